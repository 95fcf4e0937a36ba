// The package's main entry. All that is exported here is promised for good.
import {
  checkProject,
  compileFilters,
  findPackage,
  openProject,
  takeInventory,
  type Filters,
  type PackageStatus,
  type ProjectOptions,
  type Verdict as CoreVerdict,
  type Violation as CoreViolation,
  type Warning,
} from '@todo-check/core';
import { publicItem, type ItemJson } from '@todo-check/report';

export { TodoCheckError } from '@todo-check/core';
export type { PackageStatus, Warning };

export type Item = ItemJson;

export interface Violation extends Omit<CoreViolation, 'items'> {
  readonly items?: readonly Item[];
}

export interface Verdict extends Omit<CoreVerdict, 'violations'> {
  readonly violations: readonly Violation[];
}

export interface ListOptions extends ProjectOptions, Filters {}

export interface CheckOptions extends ProjectOptions {
  readonly package?: string;
  readonly max?: number;
  readonly blockTags?: readonly string[];
  readonly maxNew?: number;
  readonly since?: string;
  readonly expired?: boolean;
  /** `YYYY-MM-DD`. Default: today in UTC. */
  readonly today?: string;
}

/** The items of the working tree, as `todo-check list` gives them. */
export async function list(
  options: ListOptions = {},
): Promise<{ items: Item[]; files_scanned: number }> {
  const project = await openProject(options);
  const filters = await compileFilters(project, options);
  const { items, files } = await takeInventory(project, filters);
  return {
    items: items.filter(filters.matches).map(publicItem),
    files_scanned: files.scanned + files.cached,
  };
}

/** The verdict of `todo-check check`. It rejects only on an error, with a `TodoCheckError`. */
export async function check(options: CheckOptions = {}): Promise<Verdict> {
  const { max, maxNew, blockTags, expired, since, today } = options;
  const project = await openProject(options, since !== undefined);
  const { verdict } = await checkProject(project, {
    package:
      options.package === undefined ? undefined : findPackage(project.packages, options.package),
    overrides: { max, max_new: maxNew, block_tags: blockTags, expired },
    since,
    today,
  });
  const violations = verdict.violations.map(({ items, ...rest }) =>
    items ? { ...rest, items: items.map(publicItem) } : rest,
  );
  return { ...verdict, violations };
}
