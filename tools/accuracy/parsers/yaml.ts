import { Lexer, parseAllDocuments } from 'yaml';
import { tokenSpan, type Parser, type Span } from '../parser';

/** The lexer's tokens that stand for no text. The last comes before an unquoted scalar. */
const SIGNALS = ['\x02', '\x18', '\x1f'];

function parse(text: string): Span[] | null {
  if (parseAllDocuments(text).some(({ errors }) => errors.length > 0)) return null;
  const spans: Span[] = [];
  let at = 0;
  let previous = '';
  let inBlock = false;
  for (const token of new Lexer().lex(text)) {
    const end = at + (SIGNALS.includes(token) ? 0 : token.length);
    if (previous === '\x1f') {
      const start = at + token.search(/\S/);
      if (inBlock && start >= at) spans.push({ kind: 'string', start, end });
      inBlock = false;
    } else if (/^[|>]/.test(token)) inBlock = true;
    else spans.push(...tokenSpan(token.startsWith('#') ? 'comment' : 'string', text, at, end));
    previous = token;
    at = end;
  }
  return spans;
}

export const yaml: Parser = (texts) => Promise.resolve(texts.map(parse));
