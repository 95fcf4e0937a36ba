import {
  checkProject,
  contains,
  plural,
  repositoryLimits,
  takeInventory,
  type CheckRequest,
  type Inventory,
  type Package,
  type Project,
  type Verdict,
  type Violation,
  type Warning,
} from '@todo-check/core';
import { createDraft } from '@todo-check/hook';
import { isLeftOut } from '../budgets';
import { dependsOnDate } from './tasks';
import { findTurbo, isCached, isOurs, memberAround, ROOT_TASK, TASK, taskOf } from './workspace';
import type { Turbo } from './workspace';

interface Share {
  readonly packages: readonly Package[];
  readonly warnings: readonly Warning[];
}

/**
 * One Turborepo task's share of the check: a package, or for the root, all that the packages'
 * tasks do not cover. Every task holds the repository to its limits, because `--affected` does
 * not run the root's for an edit in a package.
 */
export async function checkTurboTask(
  project: Project,
  owner: Package,
  request: Pick<CheckRequest, 'since' | 'today' | 'onProgress'>,
): Promise<{ verdict: Verdict; inventory: Inventory }> {
  const share = await (owner.path === '.' ? uncovered(project) : covered(project, owner));
  const { max, max_per_tag, max_new } = repositoryLimits(project.config);
  const needsTotal = max !== null || max_new !== null || Object.keys(max_per_tag).length > 0;
  const inventory = await takeInventory(project, {
    packages: needsTotal ? undefined : share.packages,
    onProgress: request.onProgress,
  });
  const { verdict } = await checkProject(project, { ...request, inventory });

  const paths = new Set(share.packages.map(({ path }) => path));
  const isShared = ({ package: name, file, items }: Violation): boolean => {
    const place = file ?? items?.[0]?.file;
    return name === undefined || place === undefined || paths.has(project.ownerOf(place).path);
  };
  const violations = verdict.violations.filter(isShared);
  const packages = verdict.packages.filter(({ path }) => paths.has(path));
  return {
    inventory,
    verdict: {
      passed: violations.length === 0,
      total: packages.reduce((sum, { todo_count }) => sum + todo_count, 0),
      max: null,
      violations,
      warnings: [...verdict.warnings.filter(isShared), ...share.warnings],
      packages,
    },
  };
}

/** A package, with those inside it that Turborepo does not know. */
async function covered(project: Project, owner: Package): Promise<Share> {
  const inner = project.packages.filter((it) => it !== owner && contains(owner.path, it.path));
  const turbo = inner.length > 0 ? await openTurbo(project) : undefined;
  const hosted = inner.filter(
    ({ path }) => turbo && memberAround(turbo, path)?.path === owner.path,
  );
  return { packages: [owner, ...hosted], warnings: [] };
}

/** Worked out on each run: Turborepo silently skips a package that was added without the script. */
async function uncovered(project: Project): Promise<Share> {
  const turbo = await openTurbo(project);
  if (turbo === undefined) return { packages: project.packages, warnings: [] };
  const rootTask = turbo.members.length > 0 ? ROOT_TASK : TASK;
  const packages: Package[] = [];
  let [unscripted, stale] = [0, 0];
  for (const owner of project.packages) {
    const member = memberAround(turbo, owner.path);
    const task = member && isOurs(member.script) ? taskOf(turbo, member) : rootTask;
    const isStale = isCached(turbo, task) && (await dependsOnDate(project, owner));
    if (task === rootTask || isStale) packages.push(owner);
    if (isStale) stale++;
    const lacksScript = member?.path === owner.path && member.script === undefined;
    if (lacksScript && !isLeftOut(project, owner)) unscripted++;
  }
  const faults = [
    ...(unscripted > 0
      ? [`the "${TASK}" script is missing in ${plural(unscripted, 'package')}`]
      : []),
    ...(stale > 0 ? [`a cached result can outlive a deadline in ${plural(stale, 'package')}`] : []),
  ];
  const warnings = faults.map((fault) => ({
    rule: 'turborepo',
    message: `${fault}: run \`todo-check init\` again`,
  }));
  return { packages, warnings };
}

function openTurbo(project: Project): Promise<Turbo | undefined> {
  return findTurbo(project, createDraft(project.root, project.snapshot));
}
