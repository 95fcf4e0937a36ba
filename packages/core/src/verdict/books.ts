import type { Budget } from '../config/budget';
import { groupBy } from '../group';
import type { Inventory } from '../inventory/inventory';
import { collectFindings, type Findings } from '../inventory/item';
import type { OwnedSummary } from '../inventory/summarize';
import { addCounts, type FileCounts } from '../inventory/summary';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import { openAccounts, type Account } from './charge';

/** What a verdict needs of an inventory. From summaries, that spares making most of its items. */
export interface Books {
  readonly files: FileCounts;
  accounts(budgets: readonly Budget[]): Map<Package, Account>;
  /** At least those that a rule on single items can find fault with. */
  suspects(blocked: ReadonlySet<string>): Findings;
}

export function booksOfInventory(project: Project, inventory: Inventory): Books {
  return {
    files: inventory.files,
    accounts: (budgets) => openAccounts(project, { budgets, items: inventory.items }),
    suspects: () => inventory,
  };
}

export function booksOfSummaries(
  { config, ownerOf }: Project,
  owned: readonly OwnedSummary[],
): Books {
  const all = owned.map(({ summary }) => summary);
  const byOwner = groupBy(owned, ({ owner }) => owner);
  const accountOf = (budget: Budget): Account => {
    const summaries = (byOwner.get(budget.package) ?? []).map(({ summary }) => summary);
    return {
      budget,
      tally: summaries.flatMap((summary) => summary.tally()),
      get items() {
        return collectFindings(summaries, ownerOf).items;
      },
    };
  };
  return {
    files: addCounts(all),
    accounts: (budgets) => new Map(budgets.map((budget) => [budget.package, accountOf(budget)])),
    suspects(blocked) {
      const suspect = all.filter(
        (summary) =>
          config.lint || summary.isNotable() || summary.tally().some(([tag]) => blocked.has(tag)),
      );
      return collectFindings(suspect, ownerOf);
    },
  };
}
