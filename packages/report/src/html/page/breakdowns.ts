import type { PageItem } from './data';
import { button, empty, h, meter, panel, setChildren } from './dom';
import { countBy, type FacetKey } from './facets';
import { toneOf } from './marks';
import type { Store } from './store';
import { figure } from './words';

const BARS = 7;
const NO_BLAME = 'This report was made without git blame.';

/** Each with its title, and what to say when no item has a value. */
const CHARTS: readonly (readonly [FacetKey, string, string?])[] = [
  ['tag', 'By tag'],
  ['priority', 'By priority'],
  ['age', 'By age', NO_BLAME],
  ['author', 'By author', 'No item names an author.'],
  ['changedBy', 'Last changed by', NO_BLAME],
  ['file', 'Files with most items'],
];

export function breakdowns(store: Store): HTMLElement {
  const element = h('div', { class: 'breakdowns' });
  store.onScope(({ items }) => {
    element.hidden = items.length === 0;
    setChildren(element, ...CHARTS.map((chart) => breakdown(store, items, chart)));
  });
  return element;
}

function breakdown(
  store: Store,
  items: readonly PageItem[],
  [key, title, unknown = '']: (typeof CHARTS)[number],
): HTMLElement {
  const facet = store.facets[key];
  const counts = [...countBy(items, facet)];
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  if (total === 0) return panel(`by-${key}`, title, false, empty(unknown));

  const shown = facet.order ? counts : counts.slice(0, BARS);
  const most = Math.max(...shown.map(([, count]) => count));
  const bars = shown.map(([value, count]) =>
    button(
      { class: 'bar', title: value, disabled: count === 0 && '' },
      () => store.showItems({ [key]: value }),
      h('span', { class: key === 'file' ? 'clip tail' : 'clip' }, h('bdi', {}, value)),
      meter(count / most, key === 'tag' || key === 'priority' ? toneOf(value) : 'accent'),
      h('span', { class: 'number' }, figure(count)),
    ),
  );
  const remarks = [
    shown.length < counts.length && `top ${BARS} of ${figure(counts.length)}`,
    total < items.length && `${figure(items.length - total)} with none`,
  ];
  const aside = h('p', { class: 'legend' }, remarks.filter(Boolean).join(' · '));
  return panel(`by-${key}`, title, aside, h('div', { class: `bars ${key}` }, ...bars));
}
