import type { PageData, TrendPoint } from '../page-data.ts';
import { countOf, el, formatCount, note, type Child } from './dom.ts';
import { SEVERITIES, sum, type Row } from './model.ts';
import { areComparable, findingsAt } from './runs.ts';

/** The whole run in a few figures. The filter does not change them. */
export function overview(data: PageData, rows: Row[]): HTMLElement {
  const { files, unlinted, failing, baselined, unread, trend } = data;
  const lintedLines = sum(files, ({ lines }) => lines);
  const allLines = lintedLines + sum(unlinted, ({ lines }) => lines);
  const suppressing = files.filter(({ suppressions }) => suppressions.length > 0);
  const suppressions = sum(suppressing, (file) => file.suppressions.length);
  const [previous, current] = [trend.at(-2), trend.at(-1)];
  const progress = previous && current && changeInFindings(previous, current, unread);

  return el(
    'div',
    { id: 'overview' },
    card(
      baselined > 0 ? 'New findings' : 'Findings',
      formatCount(rows.length),
      rows.length > 0 && bySeverity(rows),
      rows.length > 0 &&
        note(`${failing ? formatCount(failing) : 'None'} ${failing > 1 ? 'fail' : 'fails'} the run`),
      baselined === 0 && progress,
    ),
    baselined > 0 &&
      card(
        'All findings',
        formatCount(rows.length + baselined),
        note(`${formatCount(baselined)} in the baseline`),
        progress,
      ),
    card(
      baselined > 0 ? 'Files with new findings' : 'Files with findings',
      formatCount(files.filter(({ findings }) => findings.length > 0).length),
      note(`of ${formatCount(files.length)} linted`),
    ),
    card(
      'Lines linted',
      percentage(lintedLines, allLines),
      note(`${formatCount(lintedLines)} of ${countOf(allLines, 'line')}`),
    ),
    card(
      'Suppressions',
      formatCount(suppressions),
      note(`in ${countOf(suppressing.length, 'file')}`),
      previous && suppressions !== previous.suppressions && change(suppressions - previous.suppressions),
    ),
  );
}

function card(title: string, figure: string, ...details: Child[]): HTMLElement {
  const heading = el('h2', {}, title);
  return el('section', { className: 'panel' }, heading, el('p', { className: 'figure' }, figure), ...details);
}

function bySeverity(rows: Row[]): HTMLElement {
  const counts = SEVERITIES.map((severity) => {
    const count = rows.filter(({ kind }) => kind.severity === severity).length;
    return count > 0 && el('span', { className: `key ${severity}` }, countOf(count, severity));
  });
  return el('p', { className: 'note keys' }, ...counts);
}

function changeInFindings(previous: TrendPoint, current: TrendPoint, unread: number): HTMLElement {
  const plain = (text: string): HTMLElement => el('p', { className: 'change note' }, text);
  if (!areComparable(previous, current)) return plain('The last run did not count baselined findings');
  const difference = findingsAt(current) - findingsAt(previous);
  if (difference === 0) return plain('No change since the last run');
  if (difference > 0) return change(difference);
  // Findings also go when their files do not parse, or are left out of the run.
  const dropped = (previous.files ?? 0) - (current.files ?? 0);
  const fall = `${signed(difference)} since the last run`;
  if (unread > 0) return plain(`${fall}, but ${countOf(unread, 'file')} could not be read`);
  return dropped > 0 ? plain(`${fall}, which linted ${countOf(dropped, 'more file')}`) : change(difference);
}

function change(difference: number): HTMLElement {
  const className = `change ${difference > 0 ? 'worse' : 'better'}`;
  return el('p', { className }, `${signed(difference)} since the last run`);
}

function signed(difference: number): string {
  return `${difference > 0 ? '+' : '−'}${formatCount(Math.abs(difference))}`;
}

/** Rounded down, so that 100% means every line. */
function percentage(part: number, whole: number): string {
  return `${whole === 0 ? 100 : Math.floor((part * 1000) / whole) / 10}%`;
}
