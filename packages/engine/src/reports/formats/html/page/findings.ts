import type { FindingKind } from '../page-data.ts';
import { el, formatCount, note, paged, prose } from './dom.ts';
import { applyFilter, linkTo, type Filter } from './filter.ts';
import { groupBy, type Row, type SourceLine } from './model.ts';

const PAGE_SIZE = 100;

export interface FindingList {
  element: HTMLElement;
  heading: HTMLElement;
  show(filter: Filter): void;
}

export function createFindingList(rows: Row[], baselined: number): FindingList {
  const heading = el('h2', { tabIndex: -1, ariaLive: 'polite' });
  const body = el('div');
  const noneAtAll =
    baselined > 0 ? `No new findings. The baseline holds ${formatCount(baselined)}.` : 'No findings.';

  return {
    element: el('section', { id: 'findings', className: 'panel' }, heading, body),
    heading,
    show(filter) {
      const matching = applyFilter(rows, filter);
      const share = matching.length < rows.length ? `${formatCount(matching.length)} of ` : '';
      heading.textContent = `Findings (${share}${formatCount(rows.length)})`;
      if (matching.length === 0)
        body.replaceChildren(note(rows.length === 0 ? noneAtAll : 'No finding matches the filter.'));
      else
        body.replaceChildren(
          filter.check || filter.code ? explanations(matching) : '',
          list(matching, filter),
        );
    },
  };
}

/** One for each thing that the chosen check has found. */
function explanations(rows: Row[]): HTMLElement {
  const explain = ({ code, summary, why = '' }: FindingKind): HTMLElement =>
    el('p', {}, el('b', {}, `${code}: ${summary} `), ...prose(why));
  const groups = groupBy(rows, ({ kind }) => kind.code + kind.summary);
  return el('div', { className: 'explanations' }, ...groups.map(([, [{ kind }]]) => explain(kind)));
}

function list(rows: Row[], filter: Filter): Node {
  return paged(rows, { size: PAGE_SIZE }, (row, index) => {
    const { path } = row.file;
    const startsFile = rows[index - 1]?.file !== row.file;
    const heading = startsFile && el('h3', {}, el('a', { href: linkTo(filter, { file: path }) }, path));
    return el('div', {}, heading, finding(row, filter));
  });
}

function finding({ kind, line, column, message, help, source }: Row, filter: Filter): HTMLElement {
  const { check, code, severity } = kind;
  return el(
    'div',
    { className: `finding ${severity}` },
    el('span', { className: 'place' }, line > 0 ? `${line}:${column}` : 'config'),
    el('span', { className: 'message' }, message, help && el('span', { className: 'help' }, ` ${help}`)),
    el(
      'span',
      { className: 'about' },
      el('span', { className: 'level' }, severity),
      el('a', { className: 'check', href: linkTo(filter, { check }) }, check),
      code !== check && el('span', { className: 'code' }, code),
    ),
    source.some(({ text }) => text.trim()) && sourceLines(source),
  );
}

function sourceLines(lines: SourceLine[]): HTMLElement {
  const indent = Math.min(
    ...lines.map(({ text, start }) => (text ? Math.min(text.search(/\S|$/), start) : Infinity)),
  );
  const drawn = lines.flatMap(({ number, text, start, end }, index) => [
    index > 0 && el('br'),
    ...(index > 0 && number > (lines[index - 1]?.number ?? 0) + 1 ? ['…', el('br')] : []),
    text.slice(indent, start),
    (start < end || lines.length === 1) && el('mark', {}, text.slice(start, end)),
    text.slice(end),
  ]);
  return el('code', {}, ...drawn);
}
