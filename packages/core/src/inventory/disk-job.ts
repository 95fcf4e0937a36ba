// Scanning files on disk, in a form that several threads can share.
import type { FileScan, Scanner, ScanSettings } from '@todo-check/scanner';
import { readForScan } from './read-file';
import { isEmpty, NOTHING, scanContent } from './scan-content';

/** What became of each file. */
export const PENDING = 0;
export const GONE = 1;
const SCANNED = 2;
/** It holds the blob that git says it does. */
export const VERIFIED = 3;
/** So it does, and it is old enough that git is sure to notice the next edit. */
export const SETTLED = 4;

/** Git compares times in whole seconds, and some file systems keep them in twos. */
const SETTLE_MS = 2000;
const BATCH = 32;

export interface DiskJob {
  readonly root: string;
  readonly settings: ScanSettings;
  readonly limit: number;
  readonly paths: readonly string[];
  /** The blob to verify each file against, or an empty string. */
  readonly ids: readonly string[];
  /** 1 where the scan of that blob is known, so that a verified file needs none. */
  readonly known: Uint8Array;
  /** Shared: the next file that no thread has taken. */
  readonly next: Int32Array;
  /** Shared: one of the states above for each file. */
  readonly states: Uint8Array;
}

/** The scans that are not empty, by the index of their file. */
export type DiskScans = [number, FileScan][];

export interface DiskScanner {
  readonly scans: DiskScans;
  scanOne(index: number): void;
  /** Takes the next few files, and gives their number. An error leaves its file pending. */
  scanBatch(): number;
}

export async function createDiskScanner(job: DiskJob, scanner: Scanner): Promise<DiskScanner> {
  const { root, limit, paths, ids, known, next, states } = job;
  const verifier = ids.some((id) => id !== '') ? await import('./digests') : undefined;
  const settledBefore = Date.now() - SETTLE_MS;
  const scans: DiskScans = [];

  const scanOne = (index: number): void => {
    const path = paths[index] as string;
    const id = ids[index] ?? '';
    const { skipped } = scanner.kindOf(path);
    if (skipped) {
      scans.push([index, { ...NOTHING, skipped }]);
      states[index] = SCANNED;
      return;
    }
    const content = readForScan(scanner, root, path, limit, id !== '');
    let state = content === undefined ? GONE : SCANNED;
    if (content?.ctime !== undefined && verifier?.holdsBlob(content.bytes, id)) {
      state = content.ctime < settledBefore ? SETTLED : VERIFIED;
    }
    if (content !== undefined && (state === SCANNED || !known[index])) {
      const scan = scanContent(scanner, path, content, limit);
      if (!isEmpty(scan)) scans.push([index, scan]);
    }
    states[index] = state;
  };

  const scanBatch = (): number => {
    const start = Math.min(Atomics.add(next, 0, BATCH), paths.length);
    const end = Math.min(start + BATCH, paths.length);
    for (let index = start; index < end; index++) {
      try {
        scanOne(index);
      } catch {
        // The main thread tries pending files again in order, so every run reports the same one.
      }
    }
    return end - start;
  };

  return { scans, scanOne, scanBatch };
}
