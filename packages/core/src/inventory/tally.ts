import type { FoundItem } from '@todo-check/scanner';

/** Some items, by all that decides whether they are charged. A tag may come more than once. */
export type Tally = readonly (readonly [tag: string, linked: boolean, count: number])[];

export function tallyOf(items: readonly FoundItem[]): Tally {
  const rows = new Map<string, [string, boolean, number]>();
  for (const { tag, issue_ref, suppressed } of items) {
    if (suppressed) continue;
    const key = issue_ref === null ? tag : `${tag} #`;
    const row = rows.get(key);
    if (row) row[2]++;
    else rows.set(key, [tag, issue_ref !== null, 1]);
  }
  return [...rows.values()];
}
