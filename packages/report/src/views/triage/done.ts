import type { Item } from '@todo-check/core';
import type { View } from '../../view';
import { ITEM_FIELDS, itemJson, type ItemDisplay } from '../items';
import { code, detail, line, location, recordsOf, summaryView } from '../parts';

export interface DoneResult {
  readonly item: Item;
  /** The DONE file. */
  readonly file: string;
  readonly date: string;
  /** The lines added to it. */
  readonly entry: readonly string[];
  readonly dryRun: boolean;
}

export function doneView(
  { item, file, date, entry, dryRun }: DoneResult,
  display: ItemDisplay,
): View {
  const [remove, add] = dryRun ? ['Would remove', 'add'] : ['Removed', 'added'];
  return summaryView(
    {
      dry_run: dryRun,
      item: itemJson(item, display),
      done_file: file,
      date,
      entry: entry.join('\n'),
    },
    recordsOf([...ITEM_FIELDS, 'date'], [{ ...item, date }]),
    [
      line(`${remove} the item at `, location(item), `, and ${add} to `, location({ file }), ':'),
      ...entry.map((text) => detail(code(text))),
    ],
  );
}
