import { spansOf, type Block, type Excerpt, type Table, type View } from '../view';
import { fenceFor, renderInline } from './markdown-inline';
import { shorten } from './shorten';
import { excerptLines, plainText } from './text';

/** GitHub refuses a comment of over 65,536 characters. The rest is for what a workflow adds. */
const MAX_COMMENT_BYTES = 64_000;

export function renderMarkdown(view: View): string {
  const blocks = view.blocks();
  const fits = (some: readonly Block[]): boolean =>
    Buffer.byteLength(renderBlocks(some)) <= MAX_COMMENT_BYTES;
  return renderBlocks(view.isComment ? shorten(blocks, fits) : blocks);
}

function renderBlocks(blocks: readonly Block[]): string {
  const parts = blocks.flatMap(renderBlock).filter((part) => part !== '');
  return parts.length === 0 ? '' : `${parts.join('\n\n')}\n`;
}

function renderBlock(block: Block): string[] {
  switch (block.kind) {
    case 'gap':
      return [];
    case 'heading': {
      const text = renderInline(spansOf(block.text).map((span) => ({ ...span, tone: undefined })));
      return [`### ${text.trim().replace(/#$/, '\\#')}`];
    }
    case 'line':
      return [(block.indent ? '> ' : '') + paragraph(renderInline(block.text))];
    case 'excerpt':
      return [renderExcerpt(block)];
    case 'table':
      return renderTable(block);
  }
}

/** Its start must not open a list or a heading, nor be a bot's `/command` or a runner's `::command`. */
function paragraph(text: string): string {
  return text.trim().replace(/^(?=[-+=#/:])|^\d+(?=[.)])/, '$&\\');
}

function renderTable({ columns, rows }: Table): string[] {
  if (rows.length === 0) return [];
  // A code block cannot stand in a table.
  if (rows.some(({ excerpt }) => excerpt)) {
    return rows.flatMap(({ cells, excerpt }) => {
      const texts = cells.map((cell) => renderInline(cell)).filter((text) => text !== '');
      return [paragraph(texts.join(' ')), ...(excerpt ? [renderExcerpt(excerpt)] : [])];
    });
  }
  const texts = rows.map(({ cells }) =>
    columns.map((_, at) => renderInline(cells[at] ?? '', true)),
  );
  const used = columns.map((_, at) => texts.some((cells) => cells[at] !== ''));
  if (!used.includes(true)) return [];
  const line = (cells: readonly string[]): string =>
    `| ${cells.filter((_, at) => used[at]).join(' | ')} |`;
  const header = [
    columns.map(({ title }) => renderInline(title, true)),
    columns.map(({ right }) => (right ? '--:' : '---')),
  ];
  return [[...header, ...texts].map(line).join('\n')];
}

function renderExcerpt(excerpt: Excerpt): string {
  const text = excerptLines(excerpt)
    .map((spans) => plainText(spans).trimEnd())
    .join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}
