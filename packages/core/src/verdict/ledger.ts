import type { Inventory } from '../inventory/inventory';
import type { Progress } from '../inventory/scan-files';
import { summarize } from '../inventory/summarize';
import type { FileCounts } from '../inventory/summary';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import { booksOfSummaries } from './books';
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
      const books = booksOfSummaries(
        project,
        await summarize(project, { packages: missing, onProgress }),
      );
      scans.push(books.files);
      const budgets = await Promise.all(missing.map(project.budgetOf));
      for (const [owner, account] of books.accounts(budgets)) accounts.set(owner, account);
      return pick(packages);
    },
  };
}
