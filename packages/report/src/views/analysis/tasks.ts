import type { Item } from '@todo-check/core';
import type { Task } from '@todo-check/insights';
import type { Span, View } from '../../view';
import { ITEM_COLUMNS, itemFinding, itemRow } from '../items';
import { code, counted, GAP, line, recordsOf, toned } from '../parts';

export interface TasksResult {
  readonly entries: readonly { readonly item: Item; readonly task: Task }[];
  /** As `--output` gave it. */
  readonly folder: string | undefined;
  readonly dryRun: boolean;
}

export function tasksView({ entries, folder, dryRun }: TasksResult): View {
  const tasks = entries.map(({ task }) => task);
  const outcome: (string | Span)[] =
    folder === undefined
      ? [toned('dim', ' (--format json prints them in full; --output <folder> writes them)')]
      : [dryRun ? ' would be written to ' : ' written to ', code(folder)];
  return {
    json: () => ({
      total: tasks.length,
      tasks,
      ...(folder !== undefined && !dryRun && { output_dir: folder }),
    }),
    records: () =>
      recordsOf(
        ['package', 'file', 'line', 'tag', 'priority', 'subject', 'description'],
        entries.map(({ item, task }) => ({ ...item, ...task })),
      ),
    findings: () => entries.map(({ item }) => itemFinding(item)),
    blocks: () => [
      {
        kind: 'table',
        bare: true,
        columns: [...ITEM_COLUMNS.slice(0, 2), { title: 'Subject' }],
        rows: entries.map(({ item, task }) => ({
          cells: [...itemRow(item).cells.slice(0, 2), task.subject],
        })),
      },
      GAP,
      tasks.length === 0 ? line('No tasks') : line(counted(tasks.length, 'task'), ...outcome),
    ],
  };
}
