import { budgetFileOf, combineLevels, loadBudget, type Budget } from './config/budget';
import type { Config } from './config/config';
import { compileExclusions } from './config/exclusions';
import type { PathTest } from './config/globs';
import type { Level } from './config/level';
import { loadConfig } from './config/load';
import { syntaxOf } from './config/source';
import { TodoCheckError, type Warning } from './errors';
import { memoize } from './memoize';
import { findRoot, findStart, type ProjectOptions } from './root';
import type { Snapshot } from './snapshot/snapshot';
import type { WorkingTree } from './snapshot/working-tree';
import { detectWorkspace } from './workspace/detect';
import { createOwnerLookup, findPackage } from './workspace/lookup';
import type { Package } from './workspace/package';

/** What stays the same from one snapshot of a root to the next. */
export interface Site {
  /** Absolute. */
  readonly root: string;
  /** Absolute, if the user chose one. */
  readonly configFile?: string | undefined;
  readonly cache: boolean;
}

/** A snapshot with its config and its packages. */
export interface Project extends Site {
  readonly snapshot: Snapshot;
  readonly config: Config;
  /** The package at `.` first, then by path. */
  readonly packages: readonly Package[];
  readonly warnings: readonly Warning[];
  readonly ownerOf: (file: string) => Package;
  /** Read on demand, so that no package's verdict or speed depends on another's budget file. */
  readonly budgetOf: (owner: Package) => Promise<Budget>;
  /** By the root config. A budget may exclude more. */
  readonly isExcluded: PathTest;
  /** A commit already made. No one can mend it, so what is wrong in it is no error. */
  readonly past: boolean;
}

/**
 * The working tree as it is now; open it again to see later edits.
 * `compares` says that it will be compared with a commit, which needs blob ids even with no cache.
 */
export async function openProject(
  options: ProjectOptions = {},
  compares = false,
): Promise<Project> {
  return loadProject(...(await openTree(options, compares)));
}

/**
 * `openProject`, then `work`, but begun while git is still looking for untracked files. If one of
 * those turns out to be a manifest or a budget, the work is done again, so it must change nothing.
 */
export async function withProject<T>(
  options: ProjectOptions,
  compares: boolean,
  work: (project: Project) => Promise<T>,
): Promise<T> {
  const [site, tree] = await openTree(options, compares);
  const guess = tree.guess?.();
  if (guess) {
    const attempt = loadProject(site, guess.snapshot).then(work);
    await Promise.allSettled([attempt]);
    if (await guess.wasRight()) return attempt;
  }
  return work(await loadProject(site, tree));
}

async function openTree(options: ProjectOptions, compares: boolean): Promise<[Site, WorkingTree]> {
  const start = await findStart(options);
  const root = findRoot(start);
  const { workingTree } = await import('./snapshot/working-tree');
  const tree = await workingTree(root, start.repository, start.cache || compares);
  return [{ root, configFile: start.configFile, cache: start.cache }, tree];
}

export async function loadProject(
  { root, configFile, cache }: Site,
  snapshot: Snapshot,
): Promise<Project> {
  const config = await loadConfig(snapshot, root, configFile);
  const { auto_detect: autoDetect, roots, packages: entries } = config.workspace;
  const declared = entries.flatMap(({ key, path }) =>
    path === undefined ? [] : { name: key, path },
  );
  const implied =
    config.document && syntaxOf(config.document.file) === 'toml'
      ? entries.filter(({ path }) => path === undefined).map(({ key }) => key)
      : [];
  const [workspace, isExcluded] = await Promise.all([
    detectWorkspace(snapshot, { autoDetect, roots, declared, implied }),
    compileExclusions(config),
  ]);

  // A budget file among excluded files, such as fixtures, is no one's budget.
  const packages = workspace.packages.filter(
    (found) =>
      found.path === '.' || found.kinds.join() !== 'budget' || !isExcluded(budgetFileOf(found)),
  );
  const levels = assignEntries(config, packages);
  return {
    root,
    configFile,
    cache,
    snapshot,
    config,
    packages,
    warnings: workspace.warnings,
    ownerOf: createOwnerLookup(packages),
    budgetOf: memoize((owner) => loadBudget(snapshot, config, owner, levels.get(owner.path))),
    isExcluded,
    past: false,
  };
}

/**
 * An earlier snapshot of a project. Where its config is broken, today's stands in, so that the
 * commit that mends it is not refused.
 */
export async function loadPastProject(now: Project, snapshot: Snapshot): Promise<Project> {
  const unlessBroken = async <T>(
    attempt: Promise<T>,
    fallback: () => T | Promise<T>,
  ): Promise<T> => {
    try {
      return await attempt;
    } catch (error) {
      if (!(error instanceof TodoCheckError) || error.file === undefined) throw error;
      return fallback();
    }
  };
  const then = await unlessBroken(loadProject(now, snapshot), () => now);
  const standIn = async (owner: Package): Promise<Budget> => {
    const same = now.packages.find(({ path }) => path === owner.path);
    return same
      ? { ...(await now.budgetOf(same)), package: owner }
      : combineLevels(then.config, owner, []);
  };
  return {
    ...then,
    snapshot,
    budgetOf: memoize((owner) => unlessBroken(then.budgetOf(owner), () => standIn(owner))),
    past: true,
  };
}

/** The sections of `workspace.packages`, by the path of the package that each is for. */
function assignEntries(config: Config, packages: readonly Package[]): Map<string, Level> {
  const levels = new Map<string, Level>();
  for (const entry of config.workspace.packages) {
    const refuse = (problem: string, hint?: string): TodoCheckError => {
      const { file, line } = entry.level.originOf();
      return new TodoCheckError(`in "workspace.packages": ${problem}`, { file, line, hint });
    };
    let path: string;
    try {
      path = entry.path ?? findPackage(packages, entry.key).path;
    } catch (error) {
      throw error instanceof TodoCheckError ? refuse(error.message, error.hint) : error;
    }
    const other = levels.get(path)?.originOf().key.at(-1);
    if (other !== undefined) throw refuse(`"${entry.key}" and "${other}" are both ${path}`);
    levels.set(path, entry.level);
  }
  return levels;
}
