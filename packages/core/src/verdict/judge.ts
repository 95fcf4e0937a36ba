import type { Changes } from '../changes/changes';
import { repositoryLimits, type Budget } from '../config/budget';
import type { Warning } from '../errors';
import { groupBy } from '../group';
import { placeOf, type Item } from '../inventory/item';
import type { Project } from '../project';
import type { Package } from '../workspace/package';
import { newItems } from './arrivals';
import type { Books } from './books';
import { capsOf, chargedCount, chargedItems, statusOf, type Account } from './charge';
import { itemViolations, itemWarnings, termViolation } from './item-rules';
import { overBudget, tooManyNew } from './limit-rules';
import { override, type Overrides, type Scope } from './scope';
import type { Verdict, Violation } from './verdict';

export interface JudgeOptions {
  /** Of the packages in the books. */
  readonly budgets: readonly Budget[];
  /** Judges this package alone. Otherwise the books must be of the whole project. */
  readonly package?: Package | undefined;
  /** For that package, or else for the repository. Tags are main tags. */
  readonly overrides?: Overrides | undefined;
  readonly today: string;
  /** What `max_new` is measured by. */
  readonly changes?: Changes | undefined;
}

/** Holds the items to every limit, however they came to be. */
export function judge(project: Project, books: Books, options: JudgeOptions): Verdict {
  const { package: only, overrides = {}, today, changes } = options;
  const { config } = project;
  const budgets = only
    ? options.budgets
        .filter((budget) => budget.package === only)
        .map((budget) => override(budget, overrides))
    : options.budgets;
  const accounts = books.accounts(budgets);
  const repository: Scope = only
    ? {
        package: undefined,
        limits: override(repositoryLimits(config), { expired: overrides.expired }),
      }
    : { package: undefined, limits: override(repositoryLimits(config), overrides), overrides };

  const fresh =
    changes && newItems(changes, ({ file }) => accounts.get(project.ownerOf(file))?.budget);
  const freshIn = groupBy(fresh ?? [], ({ file }) => project.ownerOf(file));
  const arrivals = fresh && new Set(fresh.map(placeOf));
  const limitViolations = (
    scope: Scope,
    within: readonly Account[],
    added: readonly Item[],
  ): Violation[] => [
    ...capsOf(scope.limits)
      .filter(({ tag, max }) => chargedCount(project, within, tag) > max)
      .map((cap) =>
        overBudget({ scope, cap, items: chargedItems(project, within, cap.tag), arrivals }),
      ),
    ...tooManyNew(scope, added),
  ];

  const suspects = books.suspects(
    new Set([...budgets, repository.limits].flatMap(({ block_tags }) => block_tags)),
  );
  const suspectsIn = groupBy(suspects.items, ({ file }) => project.ownerOf(file));
  const all = [...accounts.values()];
  const judged = all.map((account) => {
    const { budget } = account;
    const items = suspectsIn.get(budget.package) ?? [];
    const scope: Scope = { package: budget.package, limits: budget, ...(only && { overrides }) };
    const rules = { config, today, scopes: [scope, repository] };
    return {
      violations: [
        ...limitViolations(scope, [account], freshIn.get(budget.package) ?? []),
        ...items.flatMap((item) => itemViolations(item, rules)),
      ],
      warnings: items.flatMap((item) => itemWarnings(item, rules)),
    };
  });
  const inScope = ({ file = '' }: { file?: string }): boolean =>
    accounts.has(project.ownerOf(file));
  const violations = [
    ...(only ? [] : limitViolations(repository, all, fresh ?? [])),
    ...judged.flatMap((result) => result.violations),
    ...suspects.terms.filter(inScope).map((term) => termViolation(term, config)),
  ];

  const packages = all.map((account) => statusOf(project, account));
  const limitsNew = [...budgets, ...(only ? [] : [repository.limits])].some(
    ({ max_new }) => max_new !== null,
  );
  return {
    passed: violations.length === 0,
    total: packages.reduce((sum, { todo_count }) => sum + todo_count, 0),
    max: only ? (budgets[0]?.max ?? null) : repository.limits.max,
    violations,
    warnings: [
      ...project.warnings,
      ...suspects.warnings.filter(inScope),
      ...judged.flatMap((result) => result.warnings),
      ...(limitsNew && !changes ? [NOT_CHECKED] : []),
    ],
    packages,
  };
}

const NOT_CHECKED: Warning = {
  rule: 'max_new',
  message: 'max_new was not checked: it needs a ref to compare with (--since <ref>)',
};
