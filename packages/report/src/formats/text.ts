import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printable } from '../printable';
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

export async function renderText(view: View, options: RenderOptions): Promise<string> {
  const lines: string[][] = [];
  for (const block of view.blocks()) lines.push(await renderBlock(block, options));
  const text = lines
    .flat()
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd();
  return text === '' ? '' : `${text}\n`;
}

async function renderBlock(block: Block, options: RenderOptions): Promise<string[]> {
  switch (block.kind) {
    case 'gap':
      return [''];
    case 'heading':
      return [
        '',
        paint(
          spansOf(block.text).map((span) => ({ tone: 'strong', ...span })),
          options,
        ),
      ];
    case 'line':
      return [(block.indent ? '  ' : '') + paint(block.text, options)];
    case 'excerpt':
      return renderExcerpt(block, '  ', options);
    case 'table':
      return renderTable(block, options);
  }
}

async function renderTable(
  { columns, rows, bare }: Table,
  options: RenderOptions,
): Promise<string[]> {
  const header = { cells: columns.map(({ title }): Span => ({ text: title, tone: 'dim' })) };
  const all: Table['rows'] = bare ? rows : [header, ...rows];
  const plain = all.map(({ cells }) =>
    cells.map((cell) =>
      spansOf(cell)
        .map(({ text }) => printable(text))
        .join(''),
    ),
  );
  const measure = plain.every((cells) => cells.every((text) => NARROW.test(text)))
    ? (text: string): number => text.length
    : (await import('string-width')).default;
  const sizes = plain.map((cells) => cells.map((text) => measure(text)));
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

function renderExcerpt(
  { lines, marked }: Excerpt,
  indent: string,
  options: RenderOptions,
): string[] {
  const digits = String(lines.at(-1)?.line_number).length;
  return lines.map(({ line_number: number, content }) => {
    const shown =
      content.length > MAX_SOURCE_LINE ? `${content.slice(0, MAX_SOURCE_LINE)}…` : content;
    const gutter = `${number === marked ? '>' : ' '} ${String(number).padStart(digits)} | `;
    const spans: Span[] = [
      { text: gutter, tone: 'dim' },
      { text: shown.replaceAll('\t', '    '), tone: number === marked ? 'strong' : 'dim' },
    ];
    return indent + paint(spans, options).trimEnd();
  });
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
