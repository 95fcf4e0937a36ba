import {
  createGauge,
  createLedger,
  judgeChange,
  resolveToday,
  stagedChanges,
  type FileCounts,
  type Progress,
  type Project,
  type ProjectOptions,
  type Verdict,
} from '@todo-check/core';

export interface StagedOptions extends ProjectOptions {
  readonly today?: string | undefined;
  readonly onProgress?: Progress | undefined;
}

export interface StagedResult {
  /** Its `packages` and `total` cover only the packages whose total was needed. */
  readonly verdict: Verdict;
  /** As the index has it. */
  readonly project: Project;
  /** Of the staged files, then of each package total. */
  readonly scans: readonly FileCounts[];
}

/** Judges the commit being made, from the index alone. */
export async function judgeStaged({
  today,
  onProgress,
  ...options
}: StagedOptions): Promise<StagedResult> {
  const day = resolveToday(today);
  const [fromHead, ...fromMerged] = await stagedChanges(options);
  const gauges = await Promise.all([
    createGauge(fromHead, onProgress),
    ...fromMerged.map((changes) => createGauge(changes, onProgress)),
  ] as const);
  const ledger = createLedger(fromHead.head, onProgress);
  return {
    verdict: await judgeChange(gauges, ledger, day),
    project: fromHead.head,
    scans: [fromHead.counts, ...ledger.scans],
  };
}
