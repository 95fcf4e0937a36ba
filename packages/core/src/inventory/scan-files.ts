import { createScanner, type FileScan, type Scanner, type ScanSettings } from '@todo-check/scanner';
import { openScanCache, type ScanCache } from '../cache/scan-cache';
import { memoize } from '../memoize';
import type { Project } from '../project';
import type { SnapshotFile } from '../snapshot/snapshot';
import { GONE, SETTLED, VERIFIED } from './disk-job';
import { isEmpty, NOTHING, scanContent } from './scan-content';

export type Progress = (done: number, total: number) => void;

export interface ScanResult {
  /** The files that hold anything. */
  readonly scans: (readonly [file: string, scan: FileScan])[];
  scanned: number;
  cached: number;
  readonly skipped: Record<string, number>;
}

interface Run {
  readonly project: Project;
  readonly scanner: Scanner;
  readonly cache: ScanCache | undefined;
  readonly record: (path: string, scan: FileScan, source: 'scanned' | 'cached') => void;
}

/** A file that the cache could not answer for. */
interface Miss extends SnapshotFile {
  readonly kind: string;
}

/** A commit that deletes or trims an oversized file has to be able to see what the file held. */
const MAX_PAST_SIZE = 256 * 2 ** 20;

const scannerFor = memoize(createScanner, new WeakMap<ScanSettings, Scanner>());

export async function scanFiles(
  project: Project,
  files: readonly SnapshotFile[],
  onProgress?: Progress,
): Promise<ScanResult> {
  const result: ScanResult = { scans: [], scanned: 0, cached: 0, skipped: {} };
  const record: Run['record'] = (path, scan, source) => {
    if (scan.skipped !== null) {
      result.skipped[scan.skipped] = (result.skipped[scan.skipped] ?? 0) + 1;
      return;
    }
    result[source]++;
    if (!isEmpty(scan)) result.scans.push([path, scan]);
  };
  const scanner = scannerFor(project.config.scan);
  const cache = openScanCache(project);

  const stored: Miss[] = [];
  const onDisk: Miss[] = [];
  for (const { path, id, stamp } of files) {
    const { key: kind, skipped } = scanner.kindOf(path);
    const scan = skipped
      ? { ...NOTHING, skipped }
      : id === undefined
        ? undefined
        : cache?.get(id, kind, stamp);
    if (scan !== undefined) record(path, scan, 'cached');
    else (stamp === undefined ? stored : onDisk).push({ path, id, stamp, kind });
  }

  const run = { project, scanner, cache, record };
  const total = stored.length + onDisk.length;
  await scanStored(run, stored, (done) => onProgress?.(done, total));
  if (onDisk.length > 0) {
    await scanWorkingFiles(run, onDisk, (done) => onProgress?.(stored.length + done, total));
  }
  cache?.save();
  return result;
}

async function scanStored(
  { project: { snapshot, config, past }, scanner, cache, record }: Run,
  files: readonly Miss[],
  onProgress: (done: number) => void,
): Promise<void> {
  const limit = past ? Math.max(config.max_file_size, MAX_PAST_SIZE) : config.max_file_size;
  let done = 0;
  await Promise.all(
    files.map(async ({ path, id, kind }) => {
      const content =
        id !== undefined && snapshot.repository
          ? await snapshot.repository.readBlob(id, limit)
          : await snapshot.read(path).then((bytes) => bytes && { size: bytes.length, bytes });
      if (content === undefined || (past && content.size > limit)) return;
      const scan = scanContent(scanner, path, content, limit);
      const usual = !past || content.size <= config.max_file_size;
      if (id !== undefined && usual) cache?.set(id, kind, undefined, scan);
      record(path, scan, 'scanned');
      onProgress(++done);
    }),
  );
}

/** Git's word that a file is unchanged is taken only after the file has once been found to be so. */
async function scanWorkingFiles(
  { project: { root, config }, scanner, cache, record }: Run,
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
  files.forEach(({ path, id, kind, stamp }, index) => {
    const state = states[index];
    if (state === GONE) return;
    const verified = id !== undefined && (state === VERIFIED || state === SETTLED);
    const cached = verified ? known[index] : undefined;
    const scan = cached ?? fresh.get(index) ?? NOTHING;
    if (verified && cached === undefined) cache?.set(id, kind, undefined, scan);
    if (verified && state === SETTLED) cache?.set(id, kind, stamp, scan);
    record(path, scan, cached === undefined ? 'scanned' : 'cached');
  });
}
