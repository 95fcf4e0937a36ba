/** Replaces the text from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly insert: string;
}

export const LINE_BREAK = /\r\n?|\n/;

export function applySplice(text: string, { start, end, insert }: Splice): string {
  return text.slice(0, start) + insert + text.slice(end);
}

/** Where the run of `chars` that reaches `offset` starts. */
export function skipBack(text: string, offset: number, chars: RegExp): number {
  let at = offset;
  while (at > 0 && chars.test(text.charAt(at - 1))) at--;
  return at;
}

export function skipForward(text: string, offset: number, chars: RegExp): number {
  let at = offset;
  while (at < text.length && chars.test(text.charAt(at))) at++;
  return at;
}

export function lineStart(text: string, offset: number): number {
  return skipBack(text, offset, /[^\r\n]/);
}

export function lineEnd(text: string, offset: number): number {
  return skipForward(text, offset, /[^\r\n]/);
}

export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}
