import { comparePlaces, type Item } from '@todo-check/core';

export interface Duplicate {
  readonly item: Item;
  /** The first item with that message, by file and line. */
  readonly original: Item;
}

/** The items that repeat a message, whatever its case, spacing or tag, in order of file and line. */
export function findDuplicates(items: readonly Item[]): Duplicate[] {
  const originals = new Map<string, Item>();
  const duplicates: Duplicate[] = [];
  for (const item of items.toSorted(comparePlaces)) {
    const text = item.message.normalize().toLowerCase().replace(/\s+/g, ' ').trim();
    if (text === '') continue;
    const original = originals.get(text);
    if (original === undefined) originals.set(text, item);
    else duplicates.push({ item, original });
  }
  return duplicates;
}
