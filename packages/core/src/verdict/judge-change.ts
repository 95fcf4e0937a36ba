import type { Changes } from '../changes/changes';
import { repositoryLimits, type Budget } from '../config/budget';
import { groupBy } from '../group';
import { placeOf, type Item } from '../inventory/item';
import { comparePlaces } from '../inventory/order';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import { inCommon, newItems } from './arrivals';
import { capsOf, chargedCount, chargedItems, statusOf, type Cap } from './charge';
import { itemViolations, itemWarnings, termViolation, type ItemRules } from './item-rules';
import type { Ledger } from './ledger';
import { overBudget, tooManyNew } from './limit-rules';
import type { Gauge } from './movement';
import type { Scope } from './scope';
import type { Verdict, Violation } from './verdict';

/** A cap that the change may have broken. Only the total can tell. */
interface Suspect {
  readonly scope: Scope;
  readonly cap: Cap;
  readonly cut: boolean;
  readonly arrivals: ReadonlySet<string>;
}

/**
 * Blames a change only for what it makes worse. There is a gauge for each parent, and in a merge
 * a thing must be worse than in all of them. `ledger` is the head's.
 */
export async function judgeChange(
  gauges: readonly [Gauge, ...Gauge[]],
  ledger: Ledger,
  today: string,
): Promise<Verdict> {
  const [{ changes, lineage }] = gauges;
  const { head } = changes;
  const parents = gauges.map((gauge) => gauge.changes);
  const budgetOf = ({ file }: Item): Budget | undefined =>
    lineage.affected.get(head.ownerOf(file))?.head;
  const repository: Scope = { package: undefined, limits: repositoryLimits(head.config) };
  const scopes = new Map<Package | undefined, Scope>([[undefined, repository]]);
  for (const owner of head.packages) {
    const budget = lineage.affected.get(owner)?.head;
    const changed = gauges.every((gauge) => gauge.lineage.affected.has(owner));
    if (budget && changed) scopes.set(owner, { package: owner, limits: budget });
  }

  const fresh = inCommon(
    parents.map((parent) => newItems(parent, budgetOf)),
    placeOf,
  );
  const freshIn = groupBy(fresh, ({ file }) => head.ownerOf(file));
  const rulesFor = ({ file }: Item): ItemRules => ({
    config: head.config,
    today,
    scopes: [scopes.get(head.ownerOf(file)) ?? repository, repository],
  });
  const violations = [
    ...(await brokenCaps(head, gauges, ledger, [...scopes.values()])),
    ...[...scopes.values()].flatMap((scope) =>
      tooManyNew(scope, scope.package ? (freshIn.get(scope.package) ?? []) : fresh),
    ),
    ...inCommon(
      parents.map((parent) => newOffences(parent, rulesFor)),
      ({ rule, file, line }) => `${rule} ${file}:${line}`,
    ),
    ...inCommon(
      parents.map((parent) => parent.added_terms),
      placeOf,
    )
      .sort(comparePlaces)
      .map((term) => termViolation(term, head.config)),
  ];

  const added = inCommon(
    parents.map((parent) => parent.added),
    placeOf,
  );
  const places = new Set(added.map(placeOf));
  const packages = ledger.loaded().map((account) => statusOf(head, account));
  return {
    passed: violations.length === 0,
    total: packages.reduce((sum, { todo_count }) => sum + todo_count, 0),
    max: packages.length === head.packages.length ? repository.limits.max : null,
    violations,
    warnings: [
      ...changes.found.warnings.filter(({ file, line }) => places.has(`${file}:${line}`)),
      ...added.flatMap((item) => itemWarnings(item, rulesFor(item))),
    ],
    packages,
  };
}

async function brokenCaps(
  head: Project,
  gauges: readonly Gauge[],
  ledger: Ledger,
  scopes: readonly Scope[],
): Promise<Violation[]> {
  const suspects = scopes.flatMap((scope) =>
    capsOf(scope.limits).flatMap((cap) => suspect(gauges, scope, cap)),
  );
  const packagesOf = ({ scope }: Suspect): readonly Package[] =>
    scope.package ? [scope.package] : head.packages;
  await ledger.load(suspects.flatMap(packagesOf));

  const violations: Violation[] = [];
  for (const suspected of suspects) {
    const { scope, cap, cut } = suspected;
    const accounts = await ledger.load(packagesOf(suspected));
    if (chargedCount(head, accounts, cap.tag) <= cap.max) continue;
    const items = chargedItems(head, accounts, cap.tag);
    const counts = cut
      ? []
      : gauges.map((gauge) => gauge.baseCount(scope.package, cap.tag, items.length));
    const before = Math.max(0, ...(await Promise.all(counts)));
    if (items.length <= before) continue;
    violations.push(overBudget({ ...suspected, items, before, moves: movesInto(gauges, scope) }));
  }
  return violations;
}

function movesInto(gauges: readonly Gauge[], { package: owner }: Scope): Set<string> {
  if (owner === undefined) return new Set();
  const moves = gauges.flatMap(({ changes: { base, pairs }, lineage }) =>
    pairs.filter(({ before }) => base.ownerOf(before.file) !== lineage.counterparts.get(owner)),
  );
  return new Set(moves.map(({ after }) => placeOf(after)));
}

function suspect(gauges: readonly Gauge[], scope: Scope, cap: Cap): Suspect[] {
  const movements = gauges.map((gauge) => gauge.measure(scope.package, cap.tag));
  const arrivals = inCommon(
    movements.map((movement) => movement.arrivals),
    placeOf,
  );
  const cut = movements.every(({ baseMax }) => cap.max < baseMax);
  // A merge differs from each parent in the other's packages and config, which are not its doing.
  const isRedefined = movements.length === 1 && movements[0]?.delta === undefined;
  const mayRise =
    isRedefined || (arrivals.length > 0 && movements.every(({ delta = 1 }) => delta > 0));
  return cut || mayRise ? [{ scope, cap, cut, arrivals: new Set(arrivals.map(placeOf)) }] : [];
}

/** The faults of new items, and those that an edit gave to old ones. */
function newOffences({ added, pairs }: Changes, rulesFor: (item: Item) => ItemRules): Violation[] {
  const passages: { before?: Item; after: Item }[] = [
    ...added.map((after) => ({ after })),
    ...pairs,
  ];
  return passages
    .sort((a, b) => comparePlaces(a.after, b.after))
    .flatMap(({ before, after }) => {
      const rules = rulesFor(after);
      const faults = itemViolations(after, rules);
      if (before === undefined || faults.length === 0) return faults;
      const old = new Set(itemViolations(before, rules).map(({ rule }) => rule));
      return faults.filter(({ rule }) => !old.has(rule));
    });
}
