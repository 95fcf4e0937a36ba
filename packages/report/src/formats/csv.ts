import { printable, withoutCommands } from '../printable';
import type { Records, View } from '../view';

/** A spreadsheet evaluates a cell that starts so, whether it is quoted or not. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

export function renderCsv(view: View): string {
  const { columns, rows } = view.records();
  return withoutCommands([columns, ...rows].map(renderRow).join(''));
}

function renderRow(values: Records['rows'][number]): string {
  // Readers skip an empty line, so a lone empty cell has to be quoted.
  return `${values.map(renderCell).join(',') || '""'}\n`;
}

function renderCell(value: Records['rows'][number][number]): string {
  if (typeof value !== 'string') return String(value ?? '');
  const safe = value.split('\n').map(printable).join('\n');
  const text = FORMULA.test(safe) ? `'${safe}` : safe;
  return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
