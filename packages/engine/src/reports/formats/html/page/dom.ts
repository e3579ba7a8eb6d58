// What the report's page and the playground build their elements with.
import { escapeForTerminal } from '../../../../core/base/escape.ts';

/** A string always becomes a text node, so no name or source line can be taken for markup. */
export type Child = Node | string | false | undefined;

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), children);
}

export function svg(tag: string, attributes: Record<string, string | number>, ...children: Child[]): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return fill(element, children);
}

function fill<Parent extends Element>(parent: Parent, children: Child[]): Parent {
  for (const child of children) {
    // A browser hides control characters, and obeys the marks that reorder text.
    if (child) parent.append(typeof child === 'string' ? escapeForTerminal(child) : child);
  }
  return parent;
}

export function note(...children: Child[]): HTMLElement {
  return el('p', { className: 'note' }, ...children);
}

/** Text from the reference, which sets code between backticks. */
export function prose(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? el('code', {}, part) : part));
}

export interface Paging {
  /** How many items to show. It grows with each request for more, so a list that is drawn again can keep it. */
  size: number;
}

/** Draws the first items, and doubles them on request, so that the document starts small. */
export function paged<Item>(items: Item[], paging: Paging, draw: (item: Item, index: number) => Node): Node {
  const list = el('ul');
  const more = el('button', { type: 'button', className: 'more', onclick: showMore });

  function drawRest(): void {
    for (let index = list.children.length; index < Math.min(paging.size, items.length); index++)
      list.append(el('li', {}, draw(items[index] as Item, index)));
    more.hidden = paging.size >= items.length;
    more.textContent = `Show more (${formatCount(items.length - paging.size)} left)`;
  }

  function showMore(): void {
    const firstNew = list.children.length;
    paging.size *= 2;
    drawRest();
    // The button has moved on, or is gone.
    const item = list.children[firstNew] as HTMLElement;
    (item.querySelector<HTMLElement>('a[href], button') ?? Object.assign(item, { tabIndex: -1 })).focus();
  }

  drawRest();
  return el('div', { className: 'paged' }, list, more);
}

const numbers = new Intl.NumberFormat('en');

export function formatCount(count: number): string {
  return numbers.format(count);
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
