import type { Changes } from './changes/changes';
import { changesSince } from './changes/since';
import { requireTags } from './config/tags';
import type { Inventory } from './inventory/inventory';
import type { Progress } from './inventory/scan-files';
import { summarize } from './inventory/summarize';
import type { FileCounts } from './inventory/summary';
import type { Project } from './project';
import { booksOfInventory, booksOfSummaries } from './verdict/books';
import { judge } from './verdict/judge';
import type { Overrides } from './verdict/scope';
import { resolveToday } from './verdict/today';
import type { Verdict } from './verdict/verdict';
import type { Package } from './workspace/package';

export interface CheckRequest {
  /** Checks this package alone, leaving out the limits on the repository's total. */
  readonly package?: Package | undefined;
  /** For that package, or else for the repository. */
  readonly overrides?: Overrides | undefined;
  /** The ref that `max_new` is measured from. */
  readonly since?: string | undefined;
  /** Those since that ref, if already found, so that many checks can share them. */
  readonly changes?: Changes | undefined;
  readonly today?: string | undefined;
  /** One already taken that covers the package, so that many checks can share a scan. */
  readonly inventory?: Inventory | undefined;
  readonly onProgress?: Progress | undefined;
}

/** The check that the command, the executor and the library all run. */
export async function checkProject(
  project: Project,
  request: CheckRequest = {},
): Promise<{ verdict: Verdict; files: FileCounts }> {
  const { package: only, since, onProgress } = request;
  const today = resolveToday(request.today);
  const blocked = requireTags(
    project.config.scan,
    request.overrides?.block_tags ?? [],
    '--block-tags',
  );
  const overrides = { ...request.overrides, block_tags: blocked };
  const changes =
    request.changes ??
    (since === undefined ? undefined : await changesSince(project, since, onProgress));
  const { inventory } = request;
  const packages = only ? [only] : project.packages;
  const books = inventory
    ? booksOfInventory(project, inventory)
    : booksOfSummaries(project, await summarize(project, { packages, onProgress }));
  const budgets = inventory?.budgets ?? (await Promise.all(packages.map(project.budgetOf)));
  return {
    verdict: judge(project, books, { budgets, package: only, overrides, today, changes }),
    files: books.files,
  };
}
