import { takeInventory, type Inventory } from '../inventory/inventory';
import type { Progress } from '../inventory/scan-files';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import { openAccounts, type Account } from './charge';

/** A project's accounts, each scanned only when first asked for. */
export interface Ledger {
  /** Ask for all that are needed at once: each call that lacks some takes an inventory. */
  load(packages: readonly Package[]): Promise<Account[]>;
  /** Those loaded so far, in the project's order. */
  loaded(): Account[];
  readonly inventories: readonly Inventory[];
}

export function createLedger(project: Project, onProgress?: Progress, taken?: Inventory): Ledger {
  const accounts = taken ? openAccounts(project, taken) : new Map<Package, Account>();
  const inventories: Inventory[] = [];
  const pick = (packages: readonly Package[]): Account[] =>
    packages.flatMap((owner) => accounts.get(owner) ?? []);
  return {
    inventories,
    loaded: () => pick(project.packages),
    async load(packages) {
      const missing = [...new Set(packages)].filter((owner) => !accounts.has(owner));
      if (missing.length > 0) {
        const inventory = await takeInventory(project, { packages: missing, onProgress });
        inventories.push(inventory);
        for (const [owner, account] of openAccounts(project, inventory))
          accounts.set(owner, account);
      }
      return pick(packages);
    },
  };
}
