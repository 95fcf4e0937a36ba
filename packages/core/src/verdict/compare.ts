import type { BranchChanges } from '../changes/since';
import type { Budget } from '../config/budget';
import { groupBy } from '../group';
import type { Inventory } from '../inventory/inventory';
import type { Item } from '../inventory/item';
import type { Progress } from '../inventory/scan-files';
import { compareText } from '../paths';
import type { Package } from '../workspace/package';
import { newItems } from './arrivals';
import { isCharged, statusOf } from './charge';
import { judgeChange } from './judge-change';
import { createLedger } from './ledger';
import { findLoosenings, type Loosening } from './loosening';
import { createGauge } from './movement';
import type { PackageStatus, Verdict, Violation } from './verdict';

export interface PackageComparison {
  readonly name: string;
  readonly path: string;
  readonly base_count: number;
  readonly count: number;
  readonly base_max: number | null;
  readonly max: number | null;
  /** Charged items that are new, and gone. One that moves between packages is neither. */
  readonly added: number;
  readonly removed: number;
  readonly status: PackageStatus['status'] | 'removed';
  /** What happened to the package itself. */
  readonly change: 'added' | 'removed' | 'renamed' | null;
  readonly base_name: string | null;
  readonly base_path: string | null;
}

export interface Comparison extends Omit<Verdict, 'packages'> {
  readonly base_ref: string;
  readonly merge_base: string;
  readonly base_total: number;
  readonly packages: readonly PackageComparison[];
  readonly new_items: readonly Item[];
  readonly loosenings: readonly Loosening[];
  readonly new_suppressions: readonly Item[];
}

export interface CompareOptions {
  readonly today: string;
  readonly failOnRaise: boolean;
  readonly onProgress?: Progress | undefined;
}

/** `inventory` is of the whole head. */
export async function compareBudgets(
  changes: BranchChanges,
  inventory: Inventory,
  options: CompareOptions,
): Promise<Comparison> {
  const { base, head } = changes;
  const ledger = createLedger(head, options.onProgress, inventory);
  const accounts = ledger.loaded();
  const gauge = await createGauge(changes, options.onProgress);
  const { affected, counterparts, gone } = gauge.lineage;
  const rescanned = [...affected.values()].flatMap(
    (history) => (history.redefined && history.base?.package) || [],
  );
  const goneCounts = await gauge.countAtBase([...gone, ...rescanned]);

  const fresh = newItems(changes, ({ file }) => affected.get(head.ownerOf(file))?.head);
  const addedTo = groupBy(fresh, ({ file }) => head.ownerOf(file));
  const removedFrom = groupBy(changes.removed, ({ file }) => base.ownerOf(file));
  const past = async (
    then: Package | undefined,
  ): Promise<Pick<PackageComparison, 'base_max' | 'removed' | 'base_name' | 'base_path'>> => {
    const budget: Budget | undefined = then && (await base.budgetOf(then));
    const lost = (then && removedFrom.get(then)) ?? [];
    return {
      base_max: budget?.max ?? null,
      removed: lost.filter((item) => budget && isCharged(base, budget, item)).length,
      base_name: then?.name ?? null,
      base_path: then?.path ?? null,
    };
  };

  const living = accounts.map(async (account): Promise<PackageComparison> => {
    const now = account.budget.package;
    const then = counterparts.get(now);
    const { name, path, todo_count: count, max, status } = statusOf(head, account);
    const renamed = then?.name !== name || then.path !== path;
    return {
      name,
      path,
      base_count: await gauge.baseCount(now, undefined, count),
      count,
      max,
      added: addedTo.get(now)?.length ?? 0,
      ...(await past(then)),
      status,
      change: then === undefined ? 'added' : renamed ? 'renamed' : null,
    };
  });
  const dead = gone.map(async (then, at): Promise<PackageComparison> => ({
    name: then.name,
    path: then.path,
    base_count: goneCounts[at] ?? 0,
    count: 0,
    max: null,
    added: 0,
    ...(await past(then)),
    status: 'removed',
    change: 'removed',
  }));
  const order = ({ path }: PackageComparison): string => (path === '.' ? '' : path);
  const packages = (await Promise.all([...living, ...dead])).sort((a, b) =>
    compareText(order(a), order(b)),
  );

  const verdict = await judgeChange([gauge], ledger, options.today);
  const loosenings = await findLoosenings(changes, gauge.lineage);
  const violations = [
    ...verdict.violations,
    ...(options.failOnRaise ? loosenings.map(toViolation) : []),
  ];
  return {
    ...verdict,
    passed: violations.length === 0,
    base_ref: changes.base_ref,
    merge_base: changes.merge_base,
    base_total: packages.reduce((sum, row) => sum + row.base_count, 0),
    packages,
    violations,
    warnings: [...head.warnings, ...verdict.warnings],
    new_items: changes.added,
    loosenings,
    new_suppressions: changes.added_suppressions,
  };
}

function toViolation({ message, package: name, file, line }: Loosening): Violation {
  const hint = 'Put the setting back: --fail-on-raise allows no loosening.';
  return { rule: 'loosening', message, package: name, file, line, hint };
}
