// The report's script. It runs in the browser, and the build embeds it in the page.
import type { PageData } from '../page-data.ts';
import { el } from './dom.ts';
import { readFilter } from './filter.ts';
import { createFindingList } from './findings.ts';
import { bringIntoView, keepingFocus } from './focus.ts';
import { unpackRows } from './model.ts';
import { overview } from './overview.ts';
import { createSidebar } from './sidebar.ts';
import { createToolbar } from './toolbar.ts';
import { trendPanel } from './trend.ts';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const rows = unpackRows(data);
const sidebar = createSidebar(data, rows);
const toolbar = createToolbar();
const findings = createFindingList(rows, data.baselined);
const results = el('div', { id: 'results' }, rows.length > 0 && toolbar.element, findings.element);

function draw(): void {
  const filter = readFilter();
  for (const part of [sidebar, toolbar, findings]) part.show(filter);
}

draw();
document.body.append(
  el(
    'main',
    {},
    overview(data, rows),
    data.trend.length > 0 && trendPanel(data.trend),
    el('div', { id: 'details' }, sidebar.element, results),
  ),
);
if (Object.values(readFilter()).some(Boolean)) bringIntoView(results);

addEventListener('hashchange', () => {
  keepingFocus(draw, findings.heading);
  bringIntoView(results);
});
