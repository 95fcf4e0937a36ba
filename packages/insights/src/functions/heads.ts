// Reading a function's name from the statement before its body.
import { simplify, type Head } from './braces';

type NameOf = (head: Head) => string | undefined;

export const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;

/** Each pattern's first group is the name. */
export function byPatterns(...sources: string[]): NameOf {
  const patterns = sources.map((source) => new RegExp(source, 'u'));
  return ({ text }) => patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
}

const CONTROL =
  'if|else|for|foreach|while|do|switch|case|catch|try|return|throw|using|lock|fixed|await|yield|when|on';

const RETURN_TYPE = String.raw`(?::.*[\p{L}\p{N}_$)\]}"](?<!\b(?:extends|is|keyof)))?`;
const BINDING = String.raw`(?<![\p{L}\p{N}_$]|\btype |\? )(#?${NAME})(?:\??:[^=]+?)? ?[=:] ?`;
const ANONYMOUS = String.raw`(?:async ?)?(?:function ?\*?\(\)${RETURN_TYPE}|(?:\(\)${RETURN_TYPE}|${NAME}) ?=>)$`;
const MODIFIER = String.raw`(?:@[\w.]+(?:\(\))?|public|private|protected|static|override|async|get|set)`;

const scriptName = byPatterns(
  String.raw`\bfunction[ *]+(${NAME})\(\)${RETURN_TYPE}$`,
  BINDING + ANONYMOUS,
  String.raw`^(?:${MODIFIER} )*(?:\* ?)?(?!(?:if|for|while|switch|catch|with|function|return)\()(#?${NAME})\(\)${RETURN_TYPE}$`,
);
const IS_ANONYMOUS = new RegExp(`^${ANONYMOUS}`, 'u');
/** Calls that give back the function that they are given, so that it goes by their result's name. */
const wrappedName = byPatterns(
  String.raw`${BINDING}(?:\w+\.)?(?:useCallback|memo|forwardRef|observer|memoize|debounce|throttle|once)$`,
);

/** JavaScript and TypeScript. A callback has no name, and so belongs to the function around it. */
export const scriptHead: NameOf = (head) =>
  head.bracket === '(' && IS_ANONYMOUS.test(head.text)
    ? wrappedName({ ...head, text: simplify(head.outer) })
    : scriptName(head);

const ATTRIBUTE =
  /@[\w.]+(?:\(\))?|\b(?:__attribute__|__printf|__declspec|alignas)\(\)|^(?:\[\] ?)+/g;
const SUFFIX = String.raw`(?: ?(?:(?:const|volatile|noexcept|throw|override|final|try|async|sync|[A-Z_]{3,}|__\w+)\b(?:\(\))?|[&*]))*(?: ?(?:(?:throws|where|requires) .*|->.+|:.*[)}]))?(?: ?=>)?$`;
const SIGNATURE = new RegExp(
  String.raw`(?<![\p{L}\p{N}_$.~])((?:${NAME}(?:::|\.))*(?:operator ?(?:\(\)|[^(]+)|~?${NAME}))\(\)${SUFFIX}`,
  'u',
);
const NOT_A_TYPE = new RegExp(
  String.raw`\b(?:${CONTROL}|class) |=|\b(?:new|struct|union|enum|record|interface) $`,
);
const NOT_A_NAME = new RegExp(`^(?:${CONTROL}|synchronized|new|delegate|sizeof|requires)$`);
const otherName = byPatterns(
  String.raw`\bauto (${NAME}) ?= ?\[\]`,
  String.raw`^[-+]\(\) ?(${NAME})`,
  String.raw`^[\w? ]*\bget (${NAME})(?: async)?(?: ?=>)?$`,
);

/** C and its kin, where a function has no keyword: `int add(…) {`. */
export const typedHead: NameOf = (head) => {
  const text = head.text.replace(ATTRIBUTE, '').trimStart();
  const signature = SIGNATURE.exec(text);
  if (signature === null || /^[-+]/.test(text)) return otherName(head);
  const { 1: name = '', index } = signature;
  const type = text.slice(0, index);
  // With no type, it is a constructor; but inside a function, a macro that loops.
  const isDeclaration = !NOT_A_TYPE.test(type) && (type !== '' || !head.inFunction);
  return isDeclaration && !NOT_A_NAME.test(name) && head.bracket !== '(' ? name : undefined;
};
