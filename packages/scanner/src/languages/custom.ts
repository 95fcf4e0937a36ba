import { block, line, nested } from '../lexer/comments';
import type { Rule } from '../lexer/mode';
import { quoted } from '../lexer/strings';
import type { CustomLanguage } from '../types';

export function hasOwnSyntax(language: CustomLanguage): boolean {
  return (language.line ?? language.block ?? language.strings) !== undefined;
}

/** The rules of a language from the config. The longest opener wins, so `--[[` beats `--`. */
export function customRules(language: CustomLanguage): Rule[] {
  const blockRule = language.nested ? nested : block;
  const rules = [
    ...(language.block ?? []).map(([open, close]) => blockRule(open, close)),
    ...(language.line ?? []).map((marker) => line(marker)),
    ...(language.strings ?? []).map((quote) =>
      quoted(quote, { multiline: quote.length > 1 || quote === '`' }),
    ),
  ];
  const lengthOf = ({ pattern }: Rule): number => String(pattern).length;
  return rules.filter((each) => lengthOf(each) > 0).sort((a, b) => lengthOf(b) - lengthOf(a));
}
