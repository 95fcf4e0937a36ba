import { compileGlobs } from '../config/globs';
import { below, inNodeModules } from '../paths';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import { compileAttributes, type Mark } from './attributes';

export type Omission = 'excluded' | 'node_modules' | Mark;

/** Tells why a file of one of these packages is left out of the inventory, if it is. */
export async function compileSelection(
  project: Project,
  packages: readonly Package[],
): Promise<(path: string, owner: Package) => Omission | undefined> {
  const [markOf, budgets] = await Promise.all([
    compileAttributes(project.snapshot, project.root),
    Promise.all(packages.map(project.budgetOf)),
  ]);
  const excluding = budgets.filter(({ exclude }) => exclude.length > 0);
  const tests = await Promise.all(excluding.map(({ exclude }) => compileGlobs(exclude)));
  const excludes = new Map(excluding.map((budget, at) => [budget.package.path, tests[at]]));

  return (path, owner) => {
    if (inNodeModules(path)) return 'node_modules';
    if (project.isExcluded(path) || excludes.get(owner.path)?.(below(owner.path, path)))
      return 'excluded';
    return markOf(path);
  };
}
