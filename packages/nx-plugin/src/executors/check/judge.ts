import {
  changesSince,
  checkProject,
  findPackage,
  groupBy,
  memoize,
  takeInventory,
  type Inventory,
  type Package,
  type Project,
  type Verdict,
} from '@todo-check/core';
import { packageAt, type Site } from '../../site';
import type { CheckTask } from './options';

/** Gives the verdict of any of these tasks, from one scan and one diff for them all. */
export function createJudge(
  site: Site,
  tasks: readonly CheckTask[],
): (task: CheckTask) => Promise<Verdict> {
  const { project } = site;
  const packages = tasks.some(({ options }) => options.total || options.package !== undefined)
    ? project.packages
    : [...new Set(tasks.map(({ folder }) => packageAt(site, folder)))];
  // If the shared scan fails, each task scans for itself, so that the fault fails only its own.
  const shared =
    tasks.length > 1 ? takeInventory(project, { packages }).catch(() => undefined) : undefined;
  const shares = shared?.then((inventory) => inventory && divide(project, inventory));
  const changesOf = memoize((ref: string) => changesSince(project, ref));

  return async ({ folder, options }) => {
    const { max, maxNew, blockTags, expired, since } = options;
    const changes = since === undefined ? undefined : await changesOf(since);
    if (options.total) {
      return totalOf((await checkProject(project, { changes, inventory: await shared })).verdict);
    }
    const only =
      options.package === undefined
        ? packageAt(site, folder)
        : findPackage(project.packages, options.package);
    const { verdict } = await checkProject(project, {
      package: only,
      overrides: { max, max_new: maxNew, block_tags: blockTags, expired },
      changes,
      inventory: (await shares)?.(only),
    });
    return verdict;
  };
}

/** Spares each package's check a pass over every other package's items. */
function divide(project: Project, inventory: Inventory): (owner: Package) => Inventory {
  const owned = groupBy(inventory.items, ({ file }) => project.ownerOf(file));
  return (owner) => ({ ...inventory, items: owned.get(owner) ?? [] });
}

/** Leaves out what the packages' own tasks report. */
function totalOf(verdict: Verdict): Verdict {
  const violations = verdict.violations.filter((found) => found.package === undefined);
  const warnings = verdict.warnings.filter((found) => found.package === undefined);
  return { ...verdict, passed: violations.length === 0, violations, warnings };
}
