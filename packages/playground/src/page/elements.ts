/** An element of `index.html`. */
export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/**
 * Handles a click, but not the second of a double click: after a fix, that would land on the next finding's
 * button. A button that is `aria-disabled` does nothing, and unlike a disabled one it keeps the focus.
 */
export function onPress(button: HTMLElement, action: () => unknown): HTMLElement {
  button.addEventListener('click', ({ detail }) => {
    if (detail <= 1 && button.ariaDisabled !== 'true') action();
  });
  return button;
}
