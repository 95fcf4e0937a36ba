// Spans as Markdown that GitHub and GitLab show as it stands: no markup, link or notification.
import { printable } from '../printable';
import { spansOf, type Inline, type Span } from '../view';

const ZERO_WIDTH = '&#8203;';
/** A zero-width space after `@` keeps a name from notifying anyone. */
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '@': `@${ZERO_WIDTH}`,
};

/** A word, less the punctuation around it. */
const WORD = /[^\s|`(.,;)"'][^\s|`]*(?<![.,;)"'])/g;
/**
 * Addresses, references to issues, and emoji codes. The hosts find these after reading the
 * Markdown, so no backslash stops them, but a code span does.
 */
const LINKED = /:\/\/|[wW]{3}\.|[#!%&]\d|(?:[A-Z]{2}[A-Z\d]{0,8}|\b[gG][hH])-\d|:[\w+-]{1,50}:/;

export function renderInline(inline: Inline, inTable = false): string {
  return join(spansOf(inline).map((span) => renderSpan(span, inTable)));
}

/** The shortest run of backticks that the text cannot close. */
export function fenceFor(text: string, least: number): string {
  const runs = [...text.matchAll(/`+/g)].map(([run]) => run.length + 1);
  return '`'.repeat(runs.reduce((most, length) => Math.max(most, length), least));
}

function renderSpan({ text, tone, code }: Span, inTable: boolean): string {
  const safe = printable(text);
  if (safe.trim() === '') return safe;
  // In a table, a pipe ends the cell even inside a code span.
  if (code && !(inTable && safe.includes('|'))) return codeSpan(safe);
  const escaped = renderProse(safe);
  const bold = tone === 'strong' || tone === 'bad';
  return bold ? escaped.replace(escaped.trim(), (inner) => `**${inner}**`) : escaped;
}

function renderProse(text: string): string {
  const parts: string[] = [];
  let done = 0;
  for (const { 0: word, index } of LINKED.test(text) ? text.matchAll(WORD) : []) {
    // With the next character, since a final dot is no part of the word.
    if (!LINKED.test(text.slice(index, index + word.length + 1))) continue;
    parts.push(escapeText(text.slice(done, index)), codeSpan(word));
    done = index + word.length;
  }
  return join([...parts, escapeText(text.slice(done))]);
}

function escapeText(text: string): string {
  return text.replace(/[\\`*_[\]|~$&<>@]/g, (char) => ENTITIES[char] ?? `\\${char}`);
}

function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  return fence.length === 1 ? `\`${text}\`` : `${fence} ${text} ${fence}`;
}

/** Two code spans, or two bold ones, that touch would be read as one. */
function join(parts: readonly string[]): string {
  const present = parts.filter((part) => part !== '');
  return present
    .map((part, at) =>
      /^[`*]/.test(part) && present[at - 1]?.endsWith(part.charAt(0)) ? ZERO_WIDTH + part : part,
    )
    .join('');
}
