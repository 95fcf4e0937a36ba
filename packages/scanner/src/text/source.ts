/**
 * The lexer reads a *source*: a string with one character for each byte of clean UTF-8, which has
 * no byte-order mark, `\n` for every line end and a space for every non-breaking space. Making one
 * from a clean file is a plain copy, and only the comments that matter are ever decoded.
 */
import { isAscii, isUtf8 } from 'node:buffer';
import { hasUtf8Bom } from './encoding';

const NON_BREAKING_SPACE = Buffer.from('\u00a0');

export function isClean(bytes: Buffer): boolean {
  if (bytes.includes(13)) return false;
  if (isAscii(bytes)) return true;
  return isUtf8(bytes) && !hasUtf8Bom(bytes) && !bytes.includes(NON_BREAKING_SPACE);
}

export function cleanBytes(text: string): Buffer {
  return Buffer.from(text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' '));
}

export function toSource(text: string): string {
  return cleanBytes(text).toString('latin1');
}

export function fromSource(source: string): string {
  return /[\x80-\xff]/.test(source) ? Buffer.from(source, 'latin1').toString() : source;
}

/** Maps offsets in `toSource(text)`, asked for in rising order, to offsets in `text`. */
export function createOffsetMap(text: string): (offset: number) => number {
  let index = 0;
  let reached = 0;
  return (offset) => {
    while (reached < offset) {
      const code = text.codePointAt(index) ?? 0;
      index += code > 0xffff || (code === 13 && text[index + 1] === '\n') ? 2 : 1;
      reached += code < 0x80 || code === 0xa0 ? 1 : code < 0x800 ? 2 : code <= 0xffff ? 3 : 4;
    }
    return index;
  };
}

export function lineEnd(source: string, from: number): number {
  const end = source.indexOf('\n', from);
  return end < 0 ? source.length : end;
}

export function lineStart(source: string, from: number): number {
  return from === 0 ? 0 : source.lastIndexOf('\n', from - 1) + 1;
}

/** Whether only indentation comes before `offset` on its line. */
export function opensLine(source: string, offset: number): boolean {
  let at = offset - 1;
  while (source[at] === ' ' || source[at] === '\t') at--;
  return at < 0 || source[at] === '\n';
}

const INDENT = /[ \t]*/y;

function indentEnd(source: string, start: number): number {
  INDENT.lastIndex = start;
  return INDENT.test(source) ? INDENT.lastIndex : start;
}

/** The end of the line at `offset` and of the lines indented below it. */
export function indentedEnd(source: string, offset: number): number {
  const start = lineStart(source, offset);
  const indent = indentEnd(source, start) - start;
  let end = lineEnd(source, offset);
  for (let at = end; at < source.length;) {
    const first = indentEnd(source, at + 1);
    const next = lineEnd(source, first);
    if (first < next && first - at - 1 <= indent) break;
    if (first < next) end = next;
    at = next;
  }
  return end;
}
