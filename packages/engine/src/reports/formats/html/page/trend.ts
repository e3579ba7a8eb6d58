import type { TrendPoint } from '../page-data.ts';
import { axis, axisTop, columns, SERIES } from './chart.ts';
import { countOf, el, formatCount, note } from './dom.ts';
import { areComparable, findingsAt } from './runs.ts';

const RECENT_RUNS = 30;

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A column for each run. A long history starts on its latest runs. */
export function trendPanel(trend: TrendPoint[]): HTMLElement {
  const body = el('div', {}, figure(trend.slice(-RECENT_RUNS)));
  const range = el(
    'select',
    {
      ariaLabel: 'Runs to show',
      onchange: () => body.replaceChildren(figure(trend.slice(-Number(range.value)))),
    },
    el('option', { value: String(RECENT_RUNS) }, `Latest ${RECENT_RUNS}`),
    el('option', { value: String(trend.length) }, `All ${formatCount(trend.length)}`),
  );
  const heading = el('h2', {}, `Trend over ${countOf(trend.length, 'run')}`);
  const header = el('div', { className: 'ends' }, heading, trend.length > RECENT_RUNS && range);
  return el('section', { id: 'trend', className: 'panel' }, header, body);
}

/** An unseen slider lies over the columns, so that a finger, the arrow keys and a screen reader can pick a run. */
function figure(runs: TrendPoint[]): HTMLElement {
  const last = runs.length - 1;
  const top = axisTop(runs);
  const readout = el('p', { className: 'keys readout' });
  const slider = el('input', {
    type: 'range',
    max: String(last),
    ariaLabel: 'Run',
    oninput: () => pick(slider.valueAsNumber),
    onpointermove: ({ offsetX }) => pick(Math.floor((offsetX / slider.clientWidth) * runs.length)),
    onpointerleave: ({ pointerType }) => pointerType === 'mouse' && pick(last),
  });
  const plot = el(
    'div',
    { className: 'plot' },
    el('div', { className: 'picked' }),
    columns(runs, top),
    slider,
  );

  function pick(wanted: number): void {
    slider.valueAsNumber = wanted;
    const index = slider.valueAsNumber;
    const parts = describe(runs[index] as TrendPoint);
    readout.replaceChildren(...parts);
    slider.ariaValueText = parts.map(({ textContent }) => textContent).join(', ');
    plot.style.setProperty('--picked', String(index));
  }

  pick(last);
  const ends = new Set([runs[0], runs[last]].map((run) => dates.format(new Date(run?.time ?? 0))));
  const period = el('p', { className: 'ends note' }, ...[...ends].map((date) => el('span', {}, date)));
  const chart = el('div', { className: 'chart' }, axis(top), plot, period);
  chart.style.setProperty('--runs', String(runs.length));
  return el('div', {}, chart, readout, caveat(runs));
}

function describe(run: TrendPoint): HTMLElement[] {
  const counts = SERIES.flatMap(({ tone, key }) => {
    const count = run[key];
    if (!count) return [];
    const text = key === 'baselined' ? `${formatCount(count)} in the baseline` : countOf(count, tone);
    return el('span', { className: `key ${tone}` }, text);
  });
  return [
    el('b', {}, `${times.format(new Date(run.time))}: ${countOf(findingsAt(run), 'finding')}`),
    ...counts,
  ];
}

function caveat(runs: TrendPoint[]): HTMLElement | undefined {
  const withBaseline = runs.find(({ baselined }) => baselined);
  const uncounted = withBaseline && runs.findLast((run) => !areComparable(run, withBaseline));
  return (
    uncounted &&
    note(`Runs up to ${times.format(new Date(uncounted.time))} did not count baselined findings.`)
  );
}
