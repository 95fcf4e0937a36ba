import { changesSince, diffItems, type Diff, type Item, type Project } from '@todo-check/core';
import type { Context } from './context';

/** What `--since` asks for: how the items that match have changed since the merge base. */
export async function diffSince(
  context: Context,
  project: Project,
  ref: string | undefined,
  matches: (item: Item) => boolean,
): Promise<Diff | undefined> {
  if (ref === undefined) return undefined;
  const changes = await changesSince(project, ref, context.onProgress);
  context.account(changes.counts);
  return diffItems(changes, { matches });
}
