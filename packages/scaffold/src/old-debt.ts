// Limits that today's items already break: making room for those items, and for no more.
import {
  chargedCount,
  mainTag,
  openAccounts,
  originOf,
  plural,
  repositoryLimits,
  valueAt,
  syntaxOf,
  type Account,
  type Inventory,
  type Limits,
  type Project,
} from '@todo-check/core';
import { blockTags, capTag, isLeftOut, setLimit } from './budgets';
import type { Workbench } from './workbench';

/** Blocks each tag in the packages that are free of it, and caps it in the others. */
export async function freezeTags(
  bench: Workbench,
  project: Project,
  accounts: readonly Account[],
  tags: readonly string[],
): Promise<void> {
  for (const tag of new Set(tags)) {
    let capped = 0;
    for (const account of accounts) {
      if (account.budget.block_tags.includes(tag)) continue;
      if (!holds(account, tag)) await blockTags(bench, project, account, [tag]);
      else if (account.budget.max_per_tag[tag] === undefined) {
        await capTag(bench, project, account, tag);
        capped++;
      }
    }
    if (capped === 0) continue;
    bench.notes.push(
      `${tag} is in use in ${plural(capped, 'package')}: there it is capped at today's count, not blocked.`,
    );
  }
}

/** Raises the broken limits other than a package's `max`, and turns a broken block into caps. */
export async function admitOldDebt(
  bench: Workbench,
  project: Project,
  inventory: Inventory,
): Promise<void> {
  const accounts = await accountsOf(project, inventory);
  const whole = repositoryLimits(project.config);
  for (const tag of [undefined, ...Object.keys(whole.max_per_tag)]) {
    const count = chargedCount(project, accounts, tag);
    const origin = originOf(whole, tag === undefined ? 'max' : 'max_per_tag', tag);
    const max = tag === undefined ? whole.max : whole.max_per_tag[tag];
    if (origin && count > max!) await setLimit(bench, project, origin.file, origin.key, count);
  }
  for (const account of accounts) {
    for (const [tag, max] of Object.entries(account.budget.max_per_tag)) {
      if (chargedCount(project, [account], tag) <= max) continue;
      await capTag(bench, project, account, tag);
    }
  }

  for (const tag of project.config.scan.tags) {
    const blocking = ({ budget }: Account): Limits[] =>
      [whole, budget].filter(({ block_tags }) => block_tags.includes(tag));
    const broken = accounts.filter((account) => holds(account, tag)).flatMap(blocking);
    if (broken.length === 0) continue;
    for (const level of new Set(broken.flatMap(({ levels }) => levels))) {
      await unblock(bench, project, level, tag);
    }
    const bound = new Set(
      accounts
        .filter((account) => blocking(account).length > 0)
        .map(({ budget }) => budget.package.path),
    );
    const next = await bench.preview();
    const freed = (await accountsOf(next, inventory)).filter(({ budget }) =>
      bound.has(budget.package.path),
    );
    await freezeTags(bench, next, freed, [tag]);
  }
}

/** The accounts that set-up writes to, with the budgets as `project` has them. */
export async function accountsOf(project: Project, { items }: Inventory): Promise<Account[]> {
  const packages = project.packages.filter((owner) => !isLeftOut(project, owner));
  const budgets = await Promise.all(packages.map(project.budgetOf));
  return [...openAccounts(project, { budgets, items }).values()];
}

function holds({ items }: Account, tag: string): boolean {
  return items.some((item) => item.tag === tag);
}

async function unblock(
  bench: Workbench,
  project: Project,
  level: Limits['levels'][number],
  tag: string,
): Promise<void> {
  if (!level.values.block_tags?.includes(tag)) return;
  const { file, key } = level.originOf('block_tags');
  const data = await bench.draft.data(file, syntaxOf(file));
  const rest = (valueAt(data, key) as string[]).filter(
    (spelling) => mainTag(project.config.scan, spelling) !== tag,
  );
  await setLimit(bench, project, file, key, rest);
}
