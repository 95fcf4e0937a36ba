import type { PageItem } from './data';
import { button, empty, h, panel, setChildren } from './dom';
import { DUE_SOON, OVERDUE } from './facets';
import { badge, placeOf } from './marks';
import type { Store } from './store';
import { dateOf, daysUntil, dueIn, figure } from './words';

const SHOWN = 5;
/** However many have passed, the next ones are still shown. */
const KEPT_FOR_UPCOMING = 3;

interface Due {
  readonly item: PageItem;
  readonly date: string;
  readonly days: number;
}

export function deadlines(store: Store): HTMLElement {
  const links = h('p', { class: 'legend' });
  const body = h('div', { class: 'grow' });
  store.onScope(({ items }) => {
    const all = items
      .flatMap((item): Due | [] => {
        const date = item.deadline;
        return date === undefined ? [] : { item, date, days: daysUntil(date, store.data.today) };
      })
      .sort((a, b) => a.days - b.days);
    const passed = all.filter(({ days }) => days < 0);
    const upcoming = all.slice(passed.length);
    const room = SHOWN - Math.min(KEPT_FOR_UPCOMING, upcoming.length);
    const shown = [...passed.slice(0, room), ...upcoming].slice(0, SHOWN);
    const link = (count: number, words: string, deadline: string): HTMLElement | false =>
      count > 0 &&
      button({ class: 'link' }, () => store.showItems({ deadline }), `${figure(count)} ${words}`);

    setChildren(
      links,
      link(passed.length, 'overdue', OVERDUE),
      link(upcoming.filter(({ days }) => days <= 30).length, 'due soon', DUE_SOON),
    );
    setChildren(
      body,
      all.length === 0
        ? empty('No item has a deadline.')
        : h('ol', { class: 'dues' }, ...shown.map(row)),
    );
  });
  return panel('deadlines', 'Deadlines', links, body);
}

function row({ item, date, days }: Due): HTMLElement {
  const text = item.message || item.body || item.tag;
  return h(
    'li',
    {},
    h('span', { class: 'clip', title: text }, text),
    badge(dueIn(days), days < 0 ? 'bad' : days <= 30 ? 'warn' : 'quiet'),
    h('code', { class: 'clip', title: placeOf(item) }, placeOf(item)),
    h('time', { datetime: date }, dateOf(date)),
  );
}
