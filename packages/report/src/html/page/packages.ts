import type { PagePackage } from './data';
import { button, h, panel } from './dom';
import { badge, changeMark, usageMeter, usageOf, usageTone } from './marks';
import { plot } from './plot';
import type { Store } from './store';
import { createTable, type Column } from './table';
import { counted, figure } from './words';

const SHOWN = 10;

export function packagesPanel(store: Store): HTMLElement {
  const { packages, points } = store.data;
  const ranked = packages.toSorted(
    (a, b) => gravityOf(b) - gravityOf(a) || usage(b) - usage(a) || b.charged - a.charged,
  );
  const columns = [nameColumn(store), ...BUDGET, ...(points.length > 1 ? HISTORY : [])];
  const table = createTable('Packages', columns, () => draw());
  let expanded = false;
  const more = button({ class: 'control' }, () => {
    expanded = !expanded;
    draw();
  });
  const draw = (): void => {
    const chosen = store.choices().package;
    const rows = table.sort(ranked);
    table.show(rows.filter(({ path }, at) => expanded || at < SHOWN || path === chosen));
    more.textContent = expanded ? 'Show fewer' : `Show all ${counted(packages.length, 'package')}`;
    more.ariaExpanded = String(expanded);
  };
  store.onScope(draw);

  const hint = h('p', { class: 'legend' }, 'Counted: the items that a budget charges for');
  const foot = packages.length > SHOWN && h('div', { class: 'foot' }, more);
  return panel('packages', 'Packages against their budgets', hint, table.element, foot);
}

function nameColumn(store: Store): Column<PagePackage> {
  return {
    title: 'Package',
    name: 'name',
    rank: ({ name }) => name.toLowerCase(),
    cell: ({ name, path }) => {
      const chosen = store.choices().package === path;
      const choose = (): void => {
        store.choose({ package: chosen ? '' : path });
        // This button has just been drawn anew, and the summary is what the reader came for.
        document.querySelector<HTMLElement>('.masthead select')?.focus();
        scrollTo(0, 0);
      };
      return [
        button({ class: 'link', 'aria-pressed': String(chosen) }, choose, name),
        path !== name && path !== '.' && h('code', {}, path),
      ];
    },
  };
}

const BUDGET: readonly Column<PagePackage>[] = [
  {
    title: 'Counted',
    name: 'number',
    descending: true,
    rank: ({ charged }) => charged,
    cell: ({ charged }) => [figure(charged)],
  },
  {
    title: 'Budget',
    name: 'number',
    descending: true,
    rank: ({ max }) => max ?? undefined,
    cell: ({ max }) => [max === null ? '–' : figure(max)],
  },
  {
    title: 'Use',
    name: 'use',
    descending: true,
    rank: (row) => (row.max === null ? undefined : usage(row)),
    cell: ({ charged, max }) => [max !== null && usageMeter(charged, max)],
  },
  { title: 'Status', name: 'status', descending: true, rank: gravityOf, cell: statusCell },
];

const HISTORY: readonly Column<PagePackage>[] = [
  {
    title: 'Trend',
    name: 'spark',
    cell: ({ series }) => {
      const values = series.map((tally) => tally?.charged ?? null);
      return [plot([{ kind: 'area', values }], Math.max(1, ...values.map(Number)))];
    },
  },
  {
    title: 'Change',
    name: 'number',
    descending: true,
    rank: changeOf,
    cell: (row) => [changeMark(changeOf(row))],
  },
];

function statusCell({ status, charged, max }: PagePackage): HTMLElement[] {
  if (status === 'over') {
    const excess = charged - (max ?? Infinity);
    return [badge(excess > 0 ? `over by ${figure(excess)}` : 'over on a tag', 'bad')];
  }
  if (max === null) return [badge('uncapped', 'quiet')];
  const room = charged === max ? 'at its limit' : `${figure(max - charged)} left`;
  return [badge(room, usageTone(charged, max))];
}

function gravityOf({ status }: PagePackage): number {
  return { over: 2, ok: 1, uncapped: 0 }[status];
}

function usage({ charged, max }: PagePackage): number {
  return max === null ? 0 : usageOf(charged, max);
}

function changeOf({ charged, series }: PagePackage): number {
  return charged - (series[0]?.charged ?? 0);
}
