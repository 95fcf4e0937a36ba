import { changesSince, compareBudgets } from '@todo-check/core';
import { compareView } from '@todo-check/report';
import { PASS, VIOLATION, type Status } from '../command';
import type { Context } from '../context';

export default async function compare(
  context: Context,
  { failOnRaise = false }: { readonly failOnRaise?: boolean },
  [ref = '']: string[],
): Promise<Status> {
  const { today, onProgress } = context;
  const project = await context.open(true);
  const changes = await changesSince(project, ref, onProgress);
  const inventory = await context.inventory(project);
  const comparison = await compareBudgets(changes, inventory, { today, failOnRaise, onProgress });
  await context.print(compareView(comparison));
  return comparison.passed ? PASS : VIOLATION;
}
