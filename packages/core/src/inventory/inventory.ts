import type { Budget } from '../config/budget';
import type { Project } from '../project';
import { collectFindings, type Findings } from './item';
import { summarize, type InventoryOptions } from './summarize';
import { addCounts, type FileCounts } from './summary';

/** The items of some packages. */
export interface Inventory extends Findings {
  /** One for each of those packages. */
  readonly budgets: readonly Budget[];
  readonly files: FileCounts;
}

export async function takeInventory(
  project: Project,
  options: InventoryOptions = {},
): Promise<Inventory> {
  const { packages = project.packages } = options;
  const summaries = (await summarize(project, options)).map(({ summary }) => summary);
  return {
    ...collectFindings(summaries, project.ownerOf),
    budgets: await Promise.all(packages.map(project.budgetOf)),
    files: addCounts(summaries),
  };
}
