import { withScanCache, type ScanCache } from '../cache/scan-cache';
import type { Budget } from '../config/budget';
import type { Project } from '../project';
import type { FileRun } from '../snapshot/snapshot';
import type { Package } from '../workspace/package';
import { collectFindings, type Findings } from './item';
import { listRuns } from './runs';
import { scanFiles, type Batch, type Progress } from './scan-files';
import { compileSelection } from './selection';
import { addCounts, countSkipped, emptySummary, type FileCounts, type Summary } from './summary';

export interface InventoryOptions {
  /** Default: all. Packages nested in these are not part of them. */
  readonly packages?: readonly Package[] | undefined;
  /** Narrows the files further. Such an inventory is for listing, not for judging. */
  readonly only?: ((path: string) => boolean) | undefined;
  readonly onProgress?: Progress | undefined;
}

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
  const summaries = await withScanCache(project, (cache) =>
    summarize(project, packages, cache, options),
  );
  return {
    ...collectFindings(
      summaries.flatMap(({ scans }) => scans),
      project.ownerOf,
    ),
    budgets: await Promise.all(packages.map(project.budgetOf)),
    files: addCounts(summaries),
  };
}

/** One for each run of files: from the cache as a whole, or else file by file. */
async function summarize(
  project: Project,
  packages: readonly Package[],
  cache: ScanCache | undefined,
  { only, onProgress }: InventoryOptions,
): Promise<Summary[]> {
  const hashing = cache && !only ? await import('./digests') : undefined;
  const { omissionOf, describe } = await compileSelection(project, packages);

  const summaries: Summary[] = [];
  const batches: (Batch & { run: FileRun; digest: string | undefined })[] = [];
  for (const { run, owner } of await listRuns(project, packages)) {
    const digest = run.records && hashing?.digestOf(describe(owner), run.records);
    const known = digest === undefined ? undefined : cache?.getSummary(digest, !!run.isWatched);
    const summary = known ?? emptySummary();
    summaries.push(summary);
    if (known) continue;
    const files = run.files().filter(({ path }) => {
      if (only?.(path) === false) return false;
      const omission = omissionOf(path, owner);
      if (omission !== undefined) countSkipped(summary, omission);
      return omission === undefined;
    });
    batches.push({ files, summary, run, digest });
  }

  await scanFiles(project, batches, cache, onProgress);
  for (const {
    summary,
    run: { isWatched },
    digest,
  } of batches) {
    if (digest === undefined || !summary.lasts || isWatched?.() === false) continue;
    cache?.setSummary(digest, !!isWatched, summary);
  }
  return summaries;
}
