import { createScanner, type FileScan, type Scanner, type ScanSettings } from '@todo-check/scanner';
import type { ScanCache } from '../cache/scan-cache';
import { memoize } from '../memoize';
import type { Project } from '../project';
import type { SnapshotFile } from '../snapshot/snapshot';
import { GONE, SETTLED, VERIFIED } from './disk-job';
import { isEmpty, NOTHING, scanContent } from './scan-content';
import { countSkipped, type Summary } from './summary';

export type Progress = (done: number, total: number) => void;

/** Some files, and the summary that their scans go into. */
export interface Batch {
  readonly files: readonly SnapshotFile[];
  readonly summary: Summary;
}

interface Setting {
  readonly project: Project;
  readonly scanner: Scanner;
  readonly cache: ScanCache | undefined;
}

/** A file that the cache could not answer for. */
interface Miss extends SnapshotFile {
  readonly kind: string;
  readonly summary: Summary;
}

/** A commit that deletes or trims an oversized file has to be able to see what the file held. */
const MAX_PAST_SIZE = 256 * 2 ** 20;

const scannerFor = memoize(createScanner, new WeakMap<ScanSettings, Scanner>());

export async function scanFiles(
  project: Project,
  batches: readonly Batch[],
  cache: ScanCache | undefined,
  onProgress?: Progress,
): Promise<void> {
  const scanner = scannerFor(project.config.scan);
  const stored: Miss[] = [];
  const onDisk: Miss[] = [];
  for (const { files, summary } of batches) {
    for (const { path, id, stamp } of files) {
      const { key: kind, skipped } = scanner.kindOf(path);
      const scan = skipped || id === undefined ? undefined : cache?.get(id, kind, stamp);
      if (skipped) countSkipped(summary, skipped);
      else if (scan) record(summary, path, scan, 'cached');
      else (stamp === undefined ? stored : onDisk).push({ path, id, stamp, kind, summary });
    }
  }

  const setting = { project, scanner, cache };
  const total = stored.length + onDisk.length;
  await scanStored(setting, stored, (done) => onProgress?.(done, total));
  if (onDisk.length > 0) {
    await scanWorkingFiles(setting, onDisk, (done) => onProgress?.(stored.length + done, total));
  }
}

function record(
  summary: Summary,
  path: string,
  scan: FileScan,
  source: 'scanned' | 'cached',
): void {
  if (scan.skipped !== null) return countSkipped(summary, scan.skipped);
  summary[source]++;
  if (!isEmpty(scan)) summary.scans.push([path, scan]);
}

async function scanStored(
  { project: { snapshot, config, past }, scanner, cache }: Setting,
  files: readonly Miss[],
  onProgress: (done: number) => void,
): Promise<void> {
  const limit = past ? Math.max(config.max_file_size, MAX_PAST_SIZE) : config.max_file_size;
  let done = 0;
  await Promise.all(
    files.map(async ({ path, id, kind, summary }) => {
      const content =
        id !== undefined && snapshot.repository
          ? await snapshot.repository.readBlob(id, limit)
          : await snapshot.read(path).then((bytes) => bytes && { size: bytes.length, bytes });
      const lasts = id !== undefined && !(past && (content?.size ?? 0) > config.max_file_size);
      summary.lasts &&= lasts;
      if (content === undefined || (past && content.size > limit)) return;
      const scan = scanContent(scanner, path, content, limit);
      if (lasts) cache?.set(id, kind, undefined, scan);
      record(summary, path, scan, 'scanned');
      onProgress(++done);
    }),
  );
}

/** Git's word that a file is unchanged is taken only after the file has once been found to be so. */
async function scanWorkingFiles(
  { project: { root, config }, scanner, cache }: Setting,
  files: readonly Miss[],
  onProgress: (done: number) => void,
): Promise<void> {
  const known = files.map(({ id, kind }) => (id === undefined ? undefined : cache?.get(id, kind)));
  const job = {
    root,
    settings: config.scan,
    limit: config.max_file_size,
    paths: files.map(({ path }) => path),
    ids: cache ? files.map(({ id }) => id ?? '') : [],
    known: Uint8Array.from(known, (scan) => (scan === undefined ? 0 : 1)),
  };
  const { scanDisk } = await import('./scan-disk');
  const { scans, states } = await scanDisk(job, scanner, onProgress);

  const fresh = new Map(scans);
  files.forEach(({ path, id, kind, stamp, summary }, index) => {
    const state = states[index];
    summary.lasts &&= state === SETTLED;
    if (state === GONE) return;
    const verified = id !== undefined && (state === VERIFIED || state === SETTLED);
    const cached = verified ? known[index] : undefined;
    const scan = cached ?? fresh.get(index) ?? NOTHING;
    if (verified && cached === undefined) cache?.set(id, kind, undefined, scan);
    if (verified && state === SETTLED) cache?.set(id, kind, stamp, scan);
    record(summary, path, scan, cached === undefined ? 'scanned' : 'cached');
  });
}
