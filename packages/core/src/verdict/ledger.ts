import { groupBy } from '../group';
import type { Inventory } from '../inventory/inventory';
import { collectFindings } from '../inventory/item';
import type { Progress } from '../inventory/scan-files';
import { summarize } from '../inventory/summarize';
import { addCounts, type FileCounts } from '../inventory/summary';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import { openAccounts, type Account } from './charge';

/** A project's accounts, each scanned only when first asked for. */
export interface Ledger {
  /** Ask for all that are needed at once: each call that lacks some lists files. */
  load(packages: readonly Package[]): Promise<Account[]>;
  /** Those loaded so far, in the project's order. */
  loaded(): Account[];
  readonly scans: readonly FileCounts[];
}

export function createLedger(project: Project, onProgress?: Progress, taken?: Inventory): Ledger {
  const accounts = taken ? openAccounts(project, taken) : new Map<Package, Account>();
  const scans: FileCounts[] = [];
  const pick = (packages: readonly Package[]): Account[] =>
    packages.flatMap((owner) => accounts.get(owner) ?? []);
  return {
    scans,
    loaded: () => pick(project.packages),
    async load(packages) {
      const missing = [...new Set(packages)].filter((owner) => !accounts.has(owner));
      if (missing.length === 0) return pick(packages);
      const all = await summarize(project, { packages: missing, onProgress });
      scans.push(addCounts(all.map(({ summary }) => summary)));
      const owned = groupBy(all, ({ owner }) => owner);
      for (const owner of missing) {
        const summaries = (owned.get(owner) ?? []).map(({ summary }) => summary);
        accounts.set(owner, {
          budget: await project.budgetOf(owner),
          tally: summaries.flatMap((summary) => summary.tally()),
          // Only a failure lists them.
          get items() {
            return collectFindings(summaries, project.ownerOf).items;
          },
        });
      }
      return pick(packages);
    },
  };
}
