import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { tokenSpan, type Parser, type Span } from '../parser';

/** `content` is text with no opening marker, and `doc` a string that counts as a comment. */
type Token = [kind: Span['kind'] | 'content' | 'doc', start: number, end: number];

/** A script that reads a JSON list of texts, and writes the tokens of each, in code points. */
export function program(interpreter: string, script: string): Parser {
  return (texts) => {
    const output = execFileSync(interpreter, [fileURLToPath(new URL(script, import.meta.url))], {
      input: JSON.stringify(texts),
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    });
    const spansOf = (tokens: Token[] | null, index: number): Span[] | null => {
      const text = texts[index] ?? '';
      if (!tokens || /[\ud800-\udfff]/.test(text)) return null;
      return tokens.flatMap(([kind, start, end]): Span[] => {
        if (kind === 'content') return [{ kind: 'string', start, end }];
        if (kind !== 'doc') return tokenSpan(kind, text, start, end);
        return tokenSpan('string', text, start, end).map((span) => ({ ...span, kind: 'comment' }));
      });
    };
    return Promise.resolve((JSON.parse(output) as (Token[] | null)[]).map(spansOf));
  };
}
