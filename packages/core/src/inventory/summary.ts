import type { FileScan } from '@todo-check/scanner';
import { compareText } from '../paths';

export interface FileCounts {
  /** Read and searched in this run. */
  readonly scanned: number;
  readonly cached: number;
  /** By reason. */
  readonly skipped: Readonly<Record<string, number>>;
}

/** What came of scanning some files. It is filled in as they are scanned. */
export interface Summary {
  /** The files that hold anything. */
  readonly scans: (readonly [file: string, scan: FileScan])[];
  scanned: number;
  cached: number;
  readonly skipped: Record<string, number>;
  /** Whether git's records of the files are enough to know all this again. */
  lasts: boolean;
}

export function emptySummary(): Summary {
  return { scans: [], scanned: 0, cached: 0, skipped: {}, lasts: true };
}

export function countSkipped(
  { skipped }: Pick<Summary, 'skipped'>,
  reason: string,
  count = 1,
): void {
  skipped[reason] = (skipped[reason] ?? 0) + count;
}

export function addCounts(parts: readonly FileCounts[]): FileCounts {
  const sum = emptySummary();
  for (const { scanned, cached, skipped } of parts) {
    sum.scanned += scanned;
    sum.cached += cached;
    for (const [reason, count] of Object.entries(skipped)) countSkipped(sum, reason, count);
  }
  const reasons = Object.entries(sum.skipped).sort(([a], [b]) => compareText(a, b));
  return { scanned: sum.scanned, cached: sum.cached, skipped: Object.fromEntries(reasons) };
}
