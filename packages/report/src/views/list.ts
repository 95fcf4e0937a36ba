import type { Item, ItemGroup } from '@todo-check/core';
import type { Block, View } from '../view';
import { ITEM_FIELDS, itemFinding, itemJson, itemTable, type ItemDisplay } from './items';
import { counted, GAP, heading, line, recordsOf, toned } from './parts';

export interface ListResult {
  readonly items: readonly Item[];
  /** The same items, if they are to be shown in groups. */
  readonly groups: readonly ItemGroup[] | undefined;
  /** How many matched before `--limit`. */
  readonly matched: number;
  /** Only with `--show-ignored`. */
  readonly ignored: readonly Item[] | undefined;
  readonly files_scanned: number;
}

export function listView(result: ListResult, display: ItemDisplay): View {
  const { items, ignored, files_scanned } = result;
  const toJson = (item: Item): object => itemJson(item, display);
  return {
    json: () => ({
      items: items.map(toJson),
      files_scanned,
      ...(ignored && { ignored_items: ignored.map(toJson) }),
    }),
    records: () => recordsOf(ITEM_FIELDS, items),
    findings: () => items.map(itemFinding),
    blocks: () => listBlocks(result, display),
  };
}

function listBlocks(
  { items, groups, matched, ignored, files_scanned }: ListResult,
  display: ItemDisplay,
): Block[] {
  const section = ({ name, items: members }: ItemGroup): Block[] => [
    heading(name, toned('dim', ` (${members.length})`)),
    itemTable(members, display),
  ];
  const files = new Set(items.map(({ file }) => file)).size;
  const shown =
    items.length < matched
      ? `${items.length} of ${counted(matched, 'item')}`
      : counted(matched, 'item');
  const summary = matched === 0 ? 'No items' : `${shown} in ${counted(files, 'file')}`;
  return [
    ...(groups?.flatMap(section) ?? [itemTable(items, display)]),
    ...(ignored?.length ? section({ name: 'Ignored', items: ignored }) : []),
    GAP,
    line(summary, toned('dim', ` (${counted(files_scanned, 'file')} scanned)`)),
  ];
}
