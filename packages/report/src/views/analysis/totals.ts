// The sentences that `stats` and `brief` share.
import type { Stats, Trend } from '@todo-check/insights';
import type { Block } from '../../view';
import { code, counted, line, toned } from '../parts';

export interface Totals {
  readonly stats: Stats;
  readonly trend: Trend | undefined;
  /** Only with `--show-ignored`. */
  readonly ignored_count: number | undefined;
}

/** `notable` holds counts to mention, by what they count, unless they are zero. */
export function totalsLine(
  { stats: { total_items: items, total_files: files }, ignored_count: ignored }: Totals,
  notable: Readonly<Record<string, number>> = {},
): Block {
  const notes = Object.entries({ ...notable, ignored }).flatMap(([name, count]) =>
    count ? `${count} ${name}` : [],
  );
  return line(
    toned(
      'strong',
      items === 0 ? 'No items' : `${counted(items, 'item')} in ${counted(files, 'file')}`,
    ),
    notes.length > 0 ? ` (${notes.join(', ')})` : '',
  );
}

export function trendLines({ trend }: Totals): Block[] {
  if (trend === undefined) return [];
  const { added, removed, base_ref } = trend;
  const net = added - removed;
  return [
    line(
      `${added} added, ${removed} removed since `,
      code(base_ref),
      toned(net > 0 ? 'bad' : 'good', ` (net ${net > 0 ? '+' : ''}${net})`),
    ),
  ];
}
