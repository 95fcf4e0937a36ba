import type { Budget } from '../config/budget';
import { TodoCheckError } from '../errors';
import { compareText } from '../paths';
import type { Project } from '../project';
import type { SnapshotFile } from '../snapshot/snapshot';
import type { Package } from '../workspace/package';
import { collectFindings, type Findings } from './item';
import { scanFiles, type Progress } from './scan-files';
import { compileSelection } from './selection';

export interface InventoryOptions {
  /** Default: all. Packages nested in these are not part of them. */
  readonly packages?: readonly Package[] | undefined;
  /** Narrows the files further. Such an inventory is for listing, not for judging. */
  readonly only?: ((path: string) => boolean) | undefined;
  readonly onProgress?: Progress | undefined;
}

export interface FileCounts {
  /** Read and searched in this run. */
  readonly scanned: number;
  readonly cached: number;
  /** By reason. */
  readonly skipped: Readonly<Record<string, number>>;
}

/** The items of some packages. */
export interface Inventory extends Findings {
  /** One for each of those packages. */
  readonly budgets: readonly Budget[];
  readonly files: FileCounts;
}

/** Past this many packages, one listing of everything is quicker than one for each. */
const FEW = 3;

export async function takeInventory(
  project: Project,
  { packages = project.packages, only, onProgress }: InventoryOptions = {},
): Promise<Inventory> {
  const few = packages.length <= FEW && packages.every(({ path }) => path !== '.');
  const scopes = few ? packages.map((owner) => [owner]) : [packages];
  const [omissionOf, listings] = await Promise.all([
    compileSelection(project, packages),
    Promise.all(scopes.map(([owner]) => project.snapshot.list(few ? owner?.path : '.'))),
  ]);

  const selected: SnapshotFile[] = [];
  const omitted: Record<string, number> = {};
  listings.forEach((files, at) => {
    const scope = new Set(scopes[at]);
    requireFiles(project, scope, files);
    for (const file of files) {
      const owner = project.ownerOf(file.path);
      if (!scope.has(owner) || only?.(file.path) === false) continue;
      const omission = omissionOf(file.path, owner);
      if (omission === undefined) selected.push(file);
      else omitted[omission] = (omitted[omission] ?? 0) + 1;
    }
  });

  const { scans, scanned, cached, skipped } = await scanFiles(project, selected, onProgress);
  const reasons = Object.entries({ ...omitted, ...skipped }).sort(([a], [b]) => compareText(a, b));
  return {
    ...collectFindings(scans, project.ownerOf),
    budgets: await Promise.all(packages.map(project.budgetOf)),
    files: { scanned, cached, skipped: Object.fromEntries(reasons) },
  };
}

/** A declared package with no files is a misspelt path, whose budget would always pass. */
function requireFiles(project: Project, scope: Set<Package>, files: readonly SnapshotFile[]): void {
  const entries = project.config.workspace.packages.filter(({ path }) => path !== undefined);
  if (entries.length === 0 || project.past) return;
  const owners = new Set(files.map(({ path }) => project.ownerOf(path).path));
  const empty = new Set([...scope].map(({ path }) => path).filter((path) => !owners.has(path)));
  for (const { key, path = '.', level } of entries) {
    if (path === '.' || !empty.has(path) || files.some((file) => file.path.startsWith(`${path}/`)))
      continue;
    const { file, line } = level.originOf('path');
    throw new TodoCheckError(`the package "${key}" is declared at ${path}, which holds no files`, {
      file,
      line,
    });
  }
}
