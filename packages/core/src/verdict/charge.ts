import type { Budget, Limits } from '../config/budget';
import { groupBy } from '../group';
import type { Inventory } from '../inventory/inventory';
import type { Item } from '../inventory/item';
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
export function isCharged({ config }: Project, budget: Budget, item: Item, tag?: string): boolean {
  if (budget.count === 'unlinked' && item.issue_ref !== null) return false;
  return tag === undefined ? !config.uncounted_tags.includes(item.tag) : item.tag === tag;
}

/** A package's budget, and all its items. */
export interface Account {
  readonly budget: Budget;
  readonly items: readonly Item[];
}

export function openAccounts(
  project: Project,
  { budgets, items }: Pick<Inventory, 'budgets' | 'items'>,
): Map<Package, Account> {
  const owned = groupBy(items, ({ file }) => project.ownerOf(file));
  return new Map(
    budgets.map((budget) => [budget.package, { budget, items: owned.get(budget.package) ?? [] }]),
  );
}

export function chargedItems(project: Project, accounts: readonly Account[], tag?: string): Item[] {
  return accounts.flatMap(({ budget, items }) =>
    items.filter((item) => isCharged(project, budget, item, tag)),
  );
}

export function statusOf(project: Project, account: Account): PackageStatus {
  const { budget } = account;
  const countOf = (tag?: string): number => chargedItems(project, [account], tag).length;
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
