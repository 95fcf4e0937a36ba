import { readContexts, type Item, type Snapshot } from '@todo-check/core';
import type { ItemDisplay } from '@todo-check/report';
import type { Context } from './context';

const FULL_CONTEXT = 3;

/** Gathers what `--detail` and `-C` ask for, for items from one or more snapshots. */
export async function prepareDisplay(
  { flags: { detail } }: Context,
  lines: number | undefined,
  ...sources: (readonly [Snapshot, readonly Item[]])[]
): Promise<ItemDisplay> {
  const radius = lines ?? (detail === 'full' ? FULL_CONTEXT : undefined);
  if (radius === undefined) return { detail };
  const contexts = await Promise.all(
    sources.map(([snapshot, items]) => readContexts(snapshot, items, radius)),
  );
  return { detail, contexts: new Map(contexts.flatMap((map) => [...map])) };
}
