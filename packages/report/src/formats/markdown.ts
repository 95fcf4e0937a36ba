import { printable } from '../printable';
import {
  spansOf,
  type Block,
  type Excerpt,
  type Inline,
  type Span,
  type Table,
  type View,
} from '../view';

export function renderMarkdown(view: View): string {
  const parts = view.blocks().flatMap(renderBlock);
  return parts.length === 0 ? '' : `${parts.join('\n\n')}\n`;
}

function renderBlock(block: Block): string[] {
  switch (block.kind) {
    case 'gap':
      return [];
    case 'heading':
      return [
        `### ${renderInline(spansOf(block.text).map((span) => ({ ...span, tone: undefined })))}`,
      ];
    case 'line':
      return [
        (block.indent ? '> ' : '') +
          renderInline(block.text)
            .trim()
            .replace(/^(\d*)([-+=#.)])/, '$1\\$2'),
      ];
    case 'excerpt':
      return [renderExcerpt(block)];
    case 'table':
      return renderTable(block);
  }
}

function renderTable({ columns, rows }: Table): string[] {
  if (rows.length === 0) return [];
  // A code block cannot stand in a table.
  if (rows.some(({ excerpt }) => excerpt)) {
    return rows.flatMap(({ cells, excerpt }) => [
      cells
        .map((cell) => renderInline(cell))
        .filter((text) => text !== '')
        .join(' '),
      ...(excerpt ? [renderExcerpt(excerpt)] : []),
    ]);
  }
  const texts = rows.map(({ cells }) => cells.map((cell) => renderInline(cell, true)));
  const used = columns.map((_, at) => texts.some((cells) => cells[at] !== ''));
  const line = (cells: readonly string[]): string =>
    `| ${cells.filter((_, at) => used[at]).join(' | ')} |`;
  const header = [
    columns.map(({ title }) => escapeText(title)),
    columns.map(({ right }) => (right ? '--:' : '---')),
  ];
  return [[...header, ...texts].map(line).join('\n')];
}

function renderExcerpt({ lines }: Excerpt): string {
  const text = lines
    .map(({ line_number, content }) => `${line_number} | ${printable(content)}`)
    .join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

function renderInline(inline: Inline, inTable = false): string {
  return spansOf(inline)
    .map((span) => renderSpan(span, inTable))
    .join('');
}

function renderSpan({ text, tone, code }: Span, inTable: boolean): string {
  const safe = printable(text);
  if (safe.trim() === '') return safe;
  // In a table, a pipe ends the cell even inside a code span.
  if (code && !(inTable && safe.includes('|'))) {
    const fence = fenceFor(safe, 1);
    return fence.length === 1 ? `\`${safe}\`` : `${fence} ${safe} ${fence}`;
  }
  const escaped = escapeText(safe);
  const bold = tone === 'strong' || tone === 'bad';
  return bold ? escaped.replace(escaped.trim(), (inner) => `**${inner}**`) : escaped;
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '@': '@&#8203;',
};

/** A zero-width space after `@` keeps a name from notifying anyone. */
function escapeText(text: string): string {
  return text.replace(/[\\`*_[\]|~$&<>@]/g, (char) => ENTITIES[char] ?? `\\${char}`);
}

function fenceFor(text: string, least: number): string {
  const runs = [...text.matchAll(/`+/g)].map(([run]) => run.length + 1);
  return '`'.repeat(runs.reduce((most, length) => Math.max(most, length), least));
}
