import { withScanCache, type ScanCache } from '../cache/scan-cache';
import type { Project } from '../project';
import type { FileRun } from '../snapshot/snapshot';
import type { Package } from '../workspace/package';
import { listRuns } from './runs';
import { scanFiles, type Batch, type Progress } from './scan-files';
import { compileSelection } from './selection';
import { countSkipped, emptySummary, type Summary } from './summary';

export interface InventoryOptions {
  /** Default: all. Packages nested in these are not part of them. */
  readonly packages?: readonly Package[] | undefined;
  /** Narrows the files further. Such an inventory is for listing, not for judging. */
  readonly only?: ((path: string) => boolean) | undefined;
  readonly onProgress?: Progress | undefined;
}

export interface OwnedSummary {
  readonly owner: Package;
  readonly summary: Summary;
}

/** One for each run of files: from the cache as a whole, or else file by file. */
export function summarize(project: Project, options: InventoryOptions): Promise<OwnedSummary[]> {
  return withScanCache(project, (cache) => summarizeWith(project, cache, options));
}

async function summarizeWith(
  project: Project,
  cache: ScanCache | undefined,
  { packages = project.packages, only, onProgress }: InventoryOptions,
): Promise<OwnedSummary[]> {
  const hashing = cache && !only ? await import('./digests') : undefined;
  const { omissionOf, describe } = await compileSelection(project, packages);

  const summaries: OwnedSummary[] = [];
  const batches: (Batch & { run: FileRun; digest: string | undefined })[] = [];
  for (const { run, owner } of await listRuns(project, packages)) {
    const digest = run.records && hashing?.digestOf(describe(owner), run.records);
    const known = digest === undefined ? undefined : cache?.getSummary(digest, !!run.isWatched);
    if (known) {
      summaries.push({ owner, summary: known });
      continue;
    }
    const summary = emptySummary();
    summaries.push({ owner, summary });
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
