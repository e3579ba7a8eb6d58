import { el, type Child } from '@hintkit/engine/dom';
import { byId } from './elements.ts';

/** Shows a message under the header, in place of the last. */
export function notify(...message: Child[]): void {
  const close = el('button', { ariaLabel: 'Close the message', onclick: closeNotice }, '×');
  byId('notice').replaceChildren(el('div', { className: 'notice' }, el('p', {}, ...message), close));
}

/** The focus was on one of its buttons, and goes to the control before them. */
export function closeNotice(): void {
  byId('notice').replaceChildren();
  byId('share').focus();
}
