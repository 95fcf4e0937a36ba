import { groupItems, sortItems, type Filters, type GroupKey, type SortKey } from '@todo-check/core';
import { listView } from '@todo-check/report';
import type { Context } from '../context';
import { prepareDisplay } from '../display';
import { selectItems } from '../selection';

interface Options extends Filters {
  readonly limit?: number;
  readonly sort?: SortKey;
  readonly groupBy?: GroupKey;
  readonly context?: number;
}

export default async function list(
  context: Context,
  options: Options,
  paths: string[],
): Promise<void> {
  const project = await context.open();
  const {
    inventory,
    items: matched,
    ignored,
  } = await selectItems(context, project, options, paths);
  const items = sortItems(matched, options.sort ?? 'file').slice(0, options.limit);
  const byPackage = options.sort === undefined && inventory.budgets.length > 1;
  const groupBy = options.groupBy ?? (byPackage ? 'package' : undefined);
  const result = {
    items,
    groups: groupBy && groupItems(items, groupBy),
    matched: matched.length,
    ignored,
    files_scanned: inventory.files.scanned + inventory.files.cached,
  };
  const display = await prepareDisplay(context, options.context, [
    project.snapshot,
    [...items, ...(ignored ?? [])],
  ]);
  await context.print(listView(result, display));
}
