import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printable, withoutCommands } from '../printable';
import {
  spansOf,
  type Block,
  type Excerpt,
  type Inline,
  type RenderOptions,
  type Span,
  type Table,
  type Tone,
  type View,
} from '../view';

const CODES: Record<Tone, number> = { strong: 1, dim: 2, bad: 31, good: 32, warn: 33, accent: 36 };
/** One very long cell should not push a whole column aside. */
const MAX_COLUMN = 72;
const MAX_SOURCE_LINE = 240;
/** Characters known to be one cell wide. Measuring others needs tables that are slow to load. */
const NARROW = /^[ -~█░→·…—✓✗]*$/;

export type Measure = (text: string) => number;
type TableDrawer = (table: Table, options: RenderOptions) => Promise<string[]>;

export function renderText(view: View, options: RenderOptions): Promise<string> {
  return renderBlocks(view.blocks(), options, alignColumns);
}

export async function renderBlocks(
  blocks: readonly Block[],
  options: RenderOptions,
  drawTable: TableDrawer,
): Promise<string> {
  const lines: string[][] = [];
  for (const block of blocks) {
    if (block.kind !== 'table') lines.push(renderBlock(block, options));
    else if (block.rows.length > 0) lines.push(await drawTable(block, options));
  }
  const text = lines
    .flat()
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd();
  return text === '' ? '' : `${withoutCommands(text)}\n`;
}

function renderBlock(block: Exclude<Block, Table>, options: RenderOptions): string[] {
  switch (block.kind) {
    case 'gap':
      return [''];
    case 'heading': {
      const spans = spansOf(block.text).map((span): Span => ({ tone: 'strong', ...span }));
      return ['', paint(spans, options)];
    }
    case 'line':
      return [(block.indent ? '  ' : '') + paint(block.text, options)];
    case 'excerpt':
      return renderExcerpt(block, '  ', options);
  }
}

async function alignColumns(
  { columns, rows, bare }: Table,
  options: RenderOptions,
): Promise<string[]> {
  const header = { cells: columns.map(({ title }): Span => ({ text: title, tone: 'dim' })) };
  const all: Table['rows'] = bare ? rows : [header, ...rows];
  const plain = all.map(({ cells }) => cells.map(plainText));
  const measure = await measureFor(plain.flat());
  const sizes = plain.map((cells) => cells.map(measure));
  const widths = columns.map((_, at) =>
    sizes.reduce((most, row) => Math.max(most, Math.min(MAX_COLUMN, row[at] ?? 0)), 0),
  );

  const indent = bare ? '  ' : '';
  return all.flatMap(({ cells, excerpt }, row) => {
    const padded = cells.flatMap((cell, at) => {
      if (widths[at] === 0) return [];
      const padding = ' '.repeat(Math.max(0, (widths[at] ?? 0) - (sizes[row]?.[at] ?? 0)));
      return columns[at]?.right ? padding + paint(cell, options) : paint(cell, options) + padding;
    });
    const line = indent + padded.join('  ').trimEnd();
    return excerpt ? [line, ...renderExcerpt(excerpt, `${indent}  `, options), ''] : [line];
  });
}

/** Tells how many cells of a terminal any of these texts, or a part of one, takes. */
export async function measureFor(texts: readonly string[]): Promise<Measure> {
  if (texts.every((text) => NARROW.test(text))) return (text) => text.length;
  const { default: stringWidth } = await import('string-width');
  return (text) => (NARROW.test(text) ? text.length : stringWidth(text));
}

function renderExcerpt(excerpt: Excerpt, indent: string, options: RenderOptions): string[] {
  return excerptLines(excerpt).map((spans) => indent + paint(spans, options).trimEnd());
}

export function excerptLines({ lines, marked }: Excerpt): Span[][] {
  const digits = String(lines.at(-1)?.line_number).length;
  return lines.map(({ line_number: number, content }) => {
    const shown =
      content.length > MAX_SOURCE_LINE ? `${content.slice(0, MAX_SOURCE_LINE)}…` : content;
    const gutter = `${number === marked ? '>' : ' '} ${String(number).padStart(digits)} | `;
    return [
      { text: gutter, tone: 'dim' },
      { text: shown.replaceAll('\t', '    '), tone: number === marked ? 'strong' : 'dim' },
    ];
  });
}

export function plainText(inline: Inline): string {
  return paint(inline, { color: false });
}

export function paint(
  inline: Inline,
  { color, linkRoot }: Pick<RenderOptions, 'color' | 'linkRoot'>,
): string {
  return spansOf(inline)
    .map(({ text, tone, file }) => {
      const safe = printable(text);
      if (!color || safe === '') return safe;
      const colored = tone ? `\x1b[${CODES[tone]}m${safe}\x1b[0m` : safe;
      if (linkRoot === undefined || file === undefined) return colored;
      return `\x1b]8;;${pathToFileURL(join(linkRoot, file)).href}\x1b\\${colored}\x1b]8;;\x1b\\`;
    })
    .join('');
}
