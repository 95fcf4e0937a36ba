import { TodoCheckError } from '../errors';
import { groupBy } from '../group';
import { contains } from '../paths';
import type { Project } from '../project';
import type { FileRun } from '../snapshot/snapshot';
import type { Package } from '../workspace/package';

export interface OwnedRun {
  readonly run: FileRun;
  readonly owner: Package;
}

/** Past this many packages, one listing of everything is quicker than one for each. */
const FEW = 3;

/** The files of some packages, in runs that each belong to one. */
export async function listRuns(
  project: Project,
  packages: readonly Package[],
): Promise<OwnedRun[]> {
  const few = packages.length <= FEW && packages.every(({ path }) => path !== '.');
  const scopes = few ? packages.map((owner) => [owner]) : [packages];
  const listings = scopes.map(async (owners) => {
    const scope = new Set(owners);
    const runs = await runsIn(project, few ? (owners[0] as Package).path : '.');
    const owned = runs.map((run) => ({ run, owner: project.ownerOf(run.path) }));
    if (!project.past) requireFiles(project, scope, owned);
    return owned.filter(({ owner }) => scope.has(owner));
  });
  return (await Promise.all(listings)).flat();
}

async function runsIn(
  { snapshot, packages, ownerOf }: Project,
  folder: string,
): Promise<readonly FileRun[]> {
  if (snapshot.runs)
    return snapshot.runs(
      folder,
      packages.map(({ path }) => path),
    );
  const groups = groupBy(await snapshot.list(folder), ({ path }) => ownerOf(path));
  return [...groups.values()].map((files) => ({
    path: files[0]?.path ?? folder,
    records: undefined,
    files: () => files,
  }));
}

/** A declared package with no files is a misspelt path, whose budget would always pass. */
function requireFiles({ config }: Project, scope: Set<Package>, runs: readonly OwnedRun[]): void {
  const filled = new Set(runs.map(({ owner }) => owner));
  const empty = new Set([...scope].filter((owner) => !filled.has(owner)).map(({ path }) => path));
  for (const { key, path = '.', level } of config.workspace.packages) {
    if (path === '.' || !empty.has(path)) continue;
    if ([...filled].some((owner) => contains(path, owner.path))) continue;
    const { file, line } = level.originOf('path');
    const problem = `the package "${key}" is declared at ${path}, which holds no files`;
    throw new TodoCheckError(problem, { file, line });
  }
}
