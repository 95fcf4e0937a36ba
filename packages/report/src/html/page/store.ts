import type { PageData, PageItem, PagePackage, Series } from './data';
import { createFacets, type FacetKey, type Facets } from './facets';

/** What the reader has chosen: a package by its path, a text to find, and a value of any facet. */
export type Choices = Readonly<Partial<Record<FacetKey | 'package' | 'text', string>>>;

/** The chosen package, or all of them. */
export interface Scope {
  readonly package: PagePackage | undefined;
  readonly series: Series;
  /** Without the suppressed ones, which only the table shows. */
  readonly items: readonly PageItem[];
}

export interface Store {
  readonly data: PageData;
  readonly facets: Facets;
  choices(): Choices;
  choose(changes: Choices): void;
  /** Replaces the table's filters, and takes the reader there. */
  showItems(filters: Choices): void;
  /** Each listener is also called at once. */
  onChoice(listener: (choices: Choices) => void): void;
  onScope(listener: (scope: Scope) => void): void;
}

/** The choices are kept after the address's `#`, so that a link or a reload keeps them. */
export function createStore(data: PageData): Store {
  const listeners: ((choices: Choices) => void)[] = [];
  const fromAddress = (): Choices =>
    Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  let choices = fromAddress();

  const replace = (next: Choices): void => {
    const given = Object.entries(next).filter(([, value]) => value);
    choices = Object.fromEntries(given);
    for (const listener of listeners) listener(choices);
    try {
      history.replaceState(null, '', `#${new URLSearchParams(given).toString()}`);
    } catch {
      // A sandboxed frame may not change its address, and the page works without.
    }
  };
  addEventListener('hashchange', () => replace(fromAddress()));

  const onChoice: Store['onChoice'] = (listener) => {
    listeners.push(listener);
    listener(choices);
  };
  return {
    data,
    facets: createFacets(data),
    choices: () => choices,
    choose: (changes) => replace({ ...choices, ...changes }),
    showItems(filters) {
      replace({ package: choices.package, ...filters });
      goTo('items');
    },
    onChoice,
    onScope(listener) {
      let shown: Choices | undefined;
      onChoice(() => {
        if (!shown || shown.package !== choices.package) listener(scopeOf(data, choices));
        shown = choices;
      });
    },
  };
}

export function goTo(panel: string): void {
  document.getElementById(`${panel}-title`)?.focus({ preventScroll: true });
  document.getElementById(panel)?.scrollIntoView();
}

/** The place of the chosen package, or -1. */
export function chosenPackage({ packages }: PageData, choices: Choices): number {
  return packages.findIndex(({ path }) => path === choices.package);
}

function scopeOf(data: PageData, choices: Choices): Scope {
  const at = chosenPackage(data, choices);
  const chosen = data.packages[at];
  return {
    package: chosen,
    series: (chosen ?? data).series,
    items: data.items.filter((item) => !item.suppressed && (!chosen || item.package === at)),
  };
}
