import { breakdowns } from './breakdowns';
import { cards } from './cards';
import type { PageData } from './data';
import { deadlines } from './deadlines';
import { button, h } from './dom';
import { itemsPanel } from './items';
import { masthead } from './masthead';
import { packagesPanel } from './packages';
import { createStore, goTo } from './store';
import { trend } from './trend';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const store = createStore(data);

document.body.append(
  button({ class: 'skip' }, () => goTo('items'), 'Skip to the items'),
  masthead(store),
  h(
    'main',
    {},
    ...data.notes.map((note) => h('p', { class: 'note' }, `Note: ${note}.`)),
    cards(store),
    h('div', { class: 'outlook' }, trend(store), deadlines(store)),
    packagesPanel(store),
    breakdowns(store),
    itemsPanel(store),
  ),
  h('footer', {}, `Made by todo-check ${data.version}`),
);
