import { printable } from '../printable';
import { spansOf, type RenderOptions, type Span, type Table, type View } from '../view';
import { excerptLines, measureFor, paint, plainText, renderBlocks, type Measure } from './text';

/** A border and a space on each side, with one border shared. */
const PER_COLUMN = 3;
const MIN_WRAPPED = 10;
/** Without a terminal, one very long cell should not make every line as long. */
const MAX_COLUMN = 120;

type Line = readonly Span[];

/** As text, but with a header and borders on every table, and cells wrapped to the terminal. */
export function renderTable(view: View, options: RenderOptions): Promise<string> {
  return renderBlocks(view.blocks(), options, drawGrid);
}

async function drawGrid({ columns, rows }: Table, options: RenderOptions): Promise<string[]> {
  const used = columns
    .map((column, at) => ({ ...column, at }))
    .filter(({ at }) => rows.some(({ cells }) => plainText(cells[at] ?? '') !== ''));
  const header = used.map(({ title }): Line[] => [[{ text: title, tone: 'strong' }]]);
  const body = rows.map(({ cells, excerpt }) =>
    used.map((column): Line[] => [
      spansOf(cells[column.at] ?? ''),
      ...(excerpt && column === used.at(-1) ? excerptLines(excerpt) : []),
    ]),
  );
  const all = [header, ...body];
  const texts = used.map((_, at) => all.flatMap((row) => row[at] ?? []).map(plainText));
  const measure = await measureFor(texts.flat());
  const widths = fitWidths(
    texts.map((column) => column.reduce((most, text) => Math.max(most, measure(text)), 1)),
    options.width,
  );

  const dim = (text: string): string => paint({ text, tone: 'dim' }, options);
  const rule = (left: string, middle: string, right: string): string =>
    dim(left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right);
  const bar = dim('│');
  const drawRow = (row: readonly (readonly Line[])[]): string[] => {
    const cells = widths.map((width, at) => row[at]?.flatMap((line) => wrap(line, width, measure)));
    const height = Math.max(...cells.map((lines) => lines?.length ?? 0));
    return Array.from({ length: height }, (_, depth) => {
      const padded = widths.map((width, at) => {
        const line = cells[at]?.[depth] ?? [];
        const padding = ' '.repeat(Math.max(0, width - measure(plainText(line))));
        return used[at]?.right ? padding + paint(line, options) : paint(line, options) + padding;
      });
      return `${bar} ${padded.join(` ${bar} `)} ${bar}`;
    });
  };
  return [
    rule('┌', '┬', '┐'),
    ...drawRow(header),
    rule('├', '┼', '┤'),
    ...body.flatMap(drawRow),
    rule('└', '┴', '┘'),
  ];
}

/** Narrows the widest columns, and only those, until the table fits. */
function fitWidths(natural: readonly number[], terminal: number | undefined): number[] {
  const capped = (most: number): number[] => natural.map((width) => Math.min(width, most));
  if (!terminal) return capped(MAX_COLUMN);
  const total = (most: number): number =>
    capped(most).reduce((sum, width) => sum + width + PER_COLUMN, 1);
  let most = terminal;
  while (most > MIN_WRAPPED && total(most) > terminal) most--;
  return capped(most);
}

/** Breaks after a space or a slash where it can, and else between two characters. */
function wrap(line: Line, width: number, measure: Measure): Line[] {
  if (measure(plainText(line)) <= width) return [line];
  const characters = new Intl.Segmenter();
  const pieces = line.flatMap((span) =>
    printable(span.text)
      .split(/(?<=[ /])/)
      .flatMap((word) =>
        measure(word.trimEnd()) <= width
          ? word
          : Array.from(characters.segment(word), ({ segment }) => segment),
      )
      .map((text) => ({ ...span, text })),
  );

  const lines: Span[][] = [[]];
  let filled = 0;
  for (const piece of pieces) {
    const ink = measure(piece.text.trimEnd());
    if (filled > 0 && ink > 0 && filled + ink > width) {
      lines.push([]);
      filled = 0;
    }
    const text = filled + measure(piece.text) > width ? piece.text.trimEnd() : piece.text;
    lines.at(-1)?.push({ ...piece, text });
    filled += measure(piece.text);
  }
  return lines;
}
