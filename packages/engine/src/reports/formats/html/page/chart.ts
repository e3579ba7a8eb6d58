// The trend's columns. They are drawn in units of runs and findings and stretched to fit, so any width shows all.
import type { TrendPoint } from '../page-data.ts';
import { el, formatCount, svg } from './dom.ts';
import { findingsAt } from './runs.ts';

/** From the bottom of a column up. */
export const SERIES = [
  { tone: 'neutral', key: 'baselined' },
  { tone: 'error', key: 'errors' },
  { tone: 'warning', key: 'warnings' },
  { tone: 'info', key: 'infos' },
] as const;

/** Beyond so many, columns touch and form an area. */
const MOST_WITH_GAPS = 60;

export function columns(runs: TrendPoint[], top: number): Element {
  const gap = runs.length > MOST_WITH_GAPS ? 0 : 0.12;
  const width = 1 - 2 * gap;
  const heights = runs.map(() => 0);
  const paths = SERIES.map(({ tone, key }) => {
    const boxes = runs.map((run, index) => {
      const count = run[key] ?? 0;
      const y = top - (heights[index] = (heights[index] ?? 0) + count);
      return count > 0 ? `M${index + gap} ${y}h${width}v${count}h${-width}z` : '';
    });
    return svg('path', { class: tone, d: boxes.join('') });
  });
  const viewBox = `0 0 ${runs.length} ${top}`;
  return svg('svg', { viewBox, preserveAspectRatio: 'none', 'aria-hidden': 'true' }, ...paths);
}

/** A round, even number that no column passes. */
export function axisTop(runs: TrendPoint[]): number {
  const highest = runs.reduce((most, run) => Math.max(most, findingsAt(run)), 0);
  const step = 2 * 10 ** Math.max(String(highest).length - 2, 0);
  return Math.max(Math.ceil(highest / step), 1) * step;
}

export function axis(top: number): HTMLElement {
  const labels = [top, top / 2, 0].map((value) => el('span', {}, formatCount(value)));
  return el('div', { className: 'axis', ariaHidden: 'true' }, ...labels);
}
