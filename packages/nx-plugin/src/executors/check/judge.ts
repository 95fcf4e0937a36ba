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
  const packageOf = ({ folder, options }: CheckTask): Package =>
    options.package === undefined
      ? packageAt(site, folder)
      : findPackage(project.packages, options.package);
  const scanAll = async (): Promise<Inventory> => {
    const isWhole = tasks.some(({ options }) => options.total);
    return takeInventory(project, isWhole ? {} : { packages: [...new Set(tasks.map(packageOf))] });
  };
  // If the shared scan fails, each task scans for itself, so that the fault fails only its own.
  const shared = tasks.length > 1 ? scanAll().catch(() => undefined) : undefined;
  const shares = shared?.then((inventory) => inventory && divide(project, inventory));
  const changesOf = memoize((ref: string) => changesSince(project, ref));

  return async (task) => {
    const { max, maxNew, blockTags, expired, since, total } = task.options;
    const changes = since === undefined ? undefined : await changesOf(since);
    if (total) {
      return totalOf((await checkProject(project, { changes, inventory: await shared })).verdict);
    }
    const only = packageOf(task);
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
