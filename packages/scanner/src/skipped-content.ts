import type { PathKind } from './languages/paths';
import type { Syntax } from './lexer/lexer';
import { decode } from './text/encoding';
import { toSource } from './text/source';
import type { SkipReason } from './types';

/** How much of a file's start is searched for a generated-code header. */
export const HEADER_BYTES = 2048;
/** How much of it is searched for a zero byte, as git does. */
export const BINARY_BYTES = 8000;

const MINIFIABLE = new Set(['JavaScript', 'CSS']);

/** Why a file's content rules it out, if it does. `isSuspect` is the filter's `sniff` of it. */
export function skipReasonOf(bytes: Buffer, kind: PathKind, isSuspect: boolean): SkipReason | null {
  if (isSuspect && isBinary(bytes)) return 'binary';
  if (MINIFIABLE.has(kind.language?.name ?? '') && isMinified(bytes)) return 'minified';
  if (!isSuspect) return null;
  const raw = bytes.toString('latin1', 0, HEADER_BYTES);
  if (!SAYS_GENERATED.test(raw)) return null;
  const start = /[\r\x80-\xff]/.test(raw)
    ? toSource(decode(bytes.subarray(0, HEADER_BYTES)).text)
    : raw;
  return hasGeneratedHeader(start, kind.languageOf(start).syntax()) ? 'generated' : null;
}

function isBinary(bytes: Buffer): boolean {
  const start = bytes.length > BINARY_BYTES ? bytes.subarray(0, BINARY_BYTES) : bytes;
  if (!start.includes(0)) return false;
  // Source code may have a stray zero in a string.
  const controls = start.reduce(
    (count, byte) => count + Number(byte < 9 || (byte > 13 && byte < 27)),
    0,
  );
  return controls * 100 >= start.length;
}

/** Whether a script or style sheet is mostly very long lines of dense code. */
function isMinified(bytes: Buffer): boolean {
  const middle = bytes.length >> 1;
  const lineEnd = bytes.indexOf(10, middle);
  if (lineEnd >= 0 && lineEnd < middle + 1000) return false;
  const sample = bytes.toString('latin1', middle, middle + 1000);
  if (sample.length < 1000 || sample.includes('\r')) return false;
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  if (count(/[;{}]/g) < 8 || count(/ /g) > 140) return false;
  let lines = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) lines++;
  return lines * 500 < bytes.length;
}

const GENERATED = [
  /^\W*@generated\b|<auto-?generated/im,
  /^\W*(?:(?:warning|note|notice|caution|attention|important)\W+)?(?:this (?:\w+ ){0,2}?(?:is|was|has been) (?:an? )?|(?:code|file) )(?:auto(?:matically)?|machine|programmatically)?[- ]?generated(?: (?:by|from|with|using|via|automatically|file|code)\b|[^\w ]|$| -)/im,
  /^\W*(?:auto(?:matically)?|machine)[- ]?generated (?:file|code|by|from)\b/im,
];
const SAYS_GENERATED = /generated\b/i;
const FORBIDS_EDITS =
  /\b(?:do not|don't|never|should not be|must not be) (?:\w+[- ])?(?:edit|modif)/i;
/** Scaffolding says that it was generated too, and is then kept by hand. */
const INVITES_EDITS =
  /\b(?:feel free|safe to (?:edit|modify)|(?:can|may) (?:be )?(?:safely )?(?:edit|modif)|initially|originally)|Gradle 'init'/i;

/** Whether the comments that open a file say that a program wrote it. */
function hasGeneratedHeader(start: string, syntax: Syntax): boolean {
  let header = '';
  let code = '';
  let at = 0;
  for (const comment of syntax.lex(start, Infinity)) {
    // A header may follow a shebang, a `package` line or an include guard, but no more.
    code += start.slice(at, comment.start);
    if (comment.kind === 'prose' || (code.match(/\S.*/g)?.length ?? 0) > 3) break;
    header += `${start.slice(comment.contentStart, comment.contentEnd)}\n`;
    at = comment.end;
  }
  if (INVITES_EDITS.test(header)) return false;
  return (
    GENERATED.some((pattern) => pattern.test(header)) ||
    (SAYS_GENERATED.test(header) && FORBIDS_EDITS.test(header))
  );
}
