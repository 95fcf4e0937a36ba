/** Offsets into a text, from the opening marker or from the first character of content. */
export interface Span {
  readonly kind: 'comment' | 'string';
  /** Where text can be added without touching a marker. */
  readonly start: number;
  readonly end: number;
}

/** An independent parser. It gives null for a text that it cannot parse. */
export type Parser = (texts: readonly string[], extension: string) => Promise<(Span[] | null)[]>;

const COMMENT_OPENER =
  /^(?:\/\/[/!]?|\/\*(?:[*!](?!\/))?|#+|--(?:\[=*\[)?|<!--|<#|\(\*|=[a-z].*\n)/;
const STRING_OPENER = /^(?:[@$\w]{0,3}#*(?:"""|'''|["'`])|\[=*\[)/;

/** The span of a token, less the marker that opens it. */
export function tokenSpan(kind: Span['kind'], text: string, start: number, end: number): Span[] {
  const opener = (kind === 'comment' ? COMMENT_OPENER : STRING_OPENER).exec(text.slice(start, end));
  return opener ? [{ kind, start: start + opener[0].length, end }] : [];
}
