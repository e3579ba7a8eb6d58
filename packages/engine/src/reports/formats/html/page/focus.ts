// Keeps the reader's place while a new filter replaces the lists.
import { sideBySide } from './sidebar.ts';

/** Scrolls to the start of an element, unless that is already in the upper part of the window. */
export function bringIntoView(element: HTMLElement): void {
  const { top } = element.getBoundingClientRect();
  if (top < 0 || top > innerHeight * 0.6) element.scrollIntoView();
}

/**
 * Runs `redraw`, which may remove the focused link. The focus then goes to its successor in the sidebar. Where
 * it was elsewhere, or the sidebar is about to scroll out of view, it goes to `fallback`.
 */
export function keepingFocus(redraw: () => void, fallback: HTMLElement): void {
  const focused = document.activeElement;
  const section = sideBySide.matches ? focused?.closest('details') : undefined;
  redraw();
  if (!focused || focused.isConnected) return;
  const links = [...(section?.querySelectorAll<HTMLElement>('a[href]') ?? [])];
  const successor = links.find(({ textContent }) => textContent === focused.textContent) ?? links[0];
  const inSidebar = successor ?? section?.querySelector('summary');
  (inSidebar ?? fallback).focus({ preventScroll: true });
  inSidebar?.scrollIntoView({ block: 'nearest' });
}
