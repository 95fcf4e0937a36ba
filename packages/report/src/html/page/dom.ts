// The page is built from nodes and never from markup, so a repository's text stays text.

export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | false | undefined>>;

export function h<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(
  attributes: Attributes,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const element = h('button', { type: 'button', ...attributes }, ...children);
  element.addEventListener('click', onClick);
  return element;
}

export function setChildren(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** Gives an element shares from 0 to 1, as custom properties that its style places it by. */
export function withShares<T extends HTMLElement>(element: T, shares: Record<string, number>): T {
  for (const [name, share] of Object.entries(shares)) {
    element.style.setProperty(`--${name}`, `${(share * 100).toFixed(2)}%`);
  }
  return element;
}

/** A titled box. `aside` stands at the other end of the title's line. */
export function panel(id: string, title: string, aside: Child, ...body: Child[]): HTMLElement {
  const heading = h('h2', { id: `${id}-title`, tabindex: -1 }, title);
  const attributes = { id, class: 'panel', 'aria-labelledby': heading.id };
  return h('section', attributes, h('header', {}, heading, aside), ...body);
}

export function meter(share: number, tone: string): HTMLElement {
  const filled = withShares(h('span'), { share: Math.min(1, share) });
  return h('span', { class: `meter ${tone}`, 'aria-hidden': 'true' }, share > 0 && filled);
}

export function empty(text: string): HTMLElement {
  return h('p', { class: 'empty' }, text);
}

function fill<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  setChildren(element, ...children);
  return element;
}
