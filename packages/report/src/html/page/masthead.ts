import { button, h } from './dom';
import { chosenPackage, type Store } from './store';
import { dateOf } from './words';

export function masthead(store: Store): HTMLElement {
  const { title, today, revision, filters, packages } = store.data;
  const about = h(
    'p',
    { class: 'about' },
    h('span', {}, `TODO report of ${dateOf(today)}`),
    revision && h('code', {}, revision),
    ...filters.map((filter) => h('code', {}, filter)),
  );
  return h(
    'header',
    { class: 'masthead' },
    h('div', {}, h('h1', {}, title), about),
    h('div', { class: 'controls' }, packages.length > 1 && packageChoice(store), themeSwitch()),
  );
}

function packageChoice(store: Store): HTMLElement {
  const { packages } = store.data;
  const options = packages
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(({ name, path }) => {
      const shared = packages.some((other) => other.name === name && other.path !== path);
      return h('option', { value: path }, shared ? `${name} (${path})` : name);
    });
  const all = h('option', { value: '' }, 'All packages');
  const select = h('select', { 'aria-label': 'Package' }, all, ...options);
  select.addEventListener('change', () => store.choose({ package: select.value }));
  store.onChoice((choices) => {
    select.value = packages[chosenPackage(store.data, choices)]?.path ?? '';
  });
  return select;
}

/** The page follows the system until this is pressed. */
function themeSwitch(): HTMLElement {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const { dataset } = document.documentElement;
  const isDark = (): boolean => (dataset['theme'] ? dataset['theme'] === 'dark' : system.matches);
  const label = (): void => {
    element.textContent = isDark() ? 'Light theme' : 'Dark theme';
  };
  const element = button({ class: 'control' }, () => {
    dataset['theme'] = isDark() ? 'light' : 'dark';
    label();
  });
  system.addEventListener('change', label);
  label();
  return element;
}
