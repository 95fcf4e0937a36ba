import type { Budget, Limits } from '../config/budget';
import { groupBy } from '../group';
import type { Inventory } from '../inventory/inventory';
import type { Item } from '../inventory/item';
import { tallyOf, type Tally } from '../inventory/tally';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import type { PackageStatus } from './verdict';

/** One limit on a number of items: `max`, or with a tag, an entry of `max_per_tag`. */
export interface Cap {
  readonly tag: string | undefined;
  readonly max: number;
}

export function capsOf({ max, max_per_tag }: Limits): Cap[] {
  const perTag = Object.entries(max_per_tag).map(([tag, limit]) => ({ tag, max: limit }));
  return max === null ? perTag : [{ tag: undefined, max }, ...perTag];
}

export function maxOf(limits: Limits, tag: string | undefined): number {
  return (tag === undefined ? limits.max : limits.max_per_tag[tag]) ?? Infinity;
}

/** Whether an item counts towards `max`, or towards one tag's limit, which even a free tag does. */
export function isCharged(project: Project, budget: Budget, item: Item, tag?: string): boolean {
  return charges(project, budget, item.tag, item.issue_ref !== null, tag);
}

function charges(
  { config }: Project,
  budget: Budget,
  its: string,
  linked: boolean,
  tag?: string,
): boolean {
  if (budget.count === 'unlinked' && linked) return false;
  return tag === undefined ? !config.uncounted_tags.includes(its) : its === tag;
}

/** A package's budget, and all its items. Counting needs only the tally. */
export interface Account {
  readonly budget: Budget;
  readonly tally: Tally;
  readonly items: readonly Item[];
}

export function openAccounts(
  project: Project,
  { budgets, items }: Pick<Inventory, 'budgets' | 'items'>,
): Map<Package, Account> {
  const owned = groupBy(items, ({ file }) => project.ownerOf(file));
  return new Map(
    budgets.map((budget) => {
      const own = owned.get(budget.package) ?? [];
      return [budget.package, { budget, tally: tallyOf(own), items: own }];
    }),
  );
}

export function chargedItems(project: Project, accounts: readonly Account[], tag?: string): Item[] {
  return accounts.flatMap(({ budget, items }) =>
    items.filter((item) => isCharged(project, budget, item, tag)),
  );
}

export function chargedCount(project: Project, accounts: readonly Account[], tag?: string): number {
  let sum = 0;
  for (const { budget, tally } of accounts) {
    for (const [its, linked, count] of tally) {
      if (charges(project, budget, its, linked, tag)) sum += count;
    }
  }
  return sum;
}

export function statusOf(project: Project, account: Account): PackageStatus {
  const { budget } = account;
  const countOf = (tag?: string): number => chargedCount(project, [account], tag);
  const caps = capsOf(budget);
  const over = caps.some(({ tag, max }) => countOf(tag) > max);
  return {
    name: budget.package.name,
    path: budget.package.path,
    todo_count: countOf(),
    max: budget.max,
    status: over ? 'over' : budget.max === null ? 'uncapped' : 'ok',
  };
}

export function packageStatuses(project: Project, inventory: Inventory): PackageStatus[] {
  return [...openAccounts(project, inventory).values()].map((account) =>
    statusOf(project, account),
  );
}
