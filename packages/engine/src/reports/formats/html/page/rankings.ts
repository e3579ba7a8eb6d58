import { el, formatCount, note, paged, type Paging } from './dom.ts';
import { applyFilter, linkTo, type Filter } from './filter.ts';
import { groupBy, groupByFolder, SEVERITIES, type Group, type Row } from './model.ts';

interface Entry {
  name: string;
  /** Smaller, after the name. */
  detail?: string;
  /** Absent for an entry that cannot be chosen. */
  href?: string;
  isChosen?: boolean;
}

// Each ranking leaves its own part out of the filter, so that the other choices stay in view.

export function checkRanking(rows: Row[], filter: Filter, paging: Paging): Node {
  const groups = groupBy(applyFilter(rows, { ...filter, check: '' }), ({ kind }) => kind.check);
  return ranking(groups, paging, ([check, members]) => ({
    name: check,
    detail: [...new Set(members.map(({ kind }) => kind.code))]
      .filter((code) => code !== check)
      .sort()
      .join(' '),
    href: linkTo(filter, { check: check === filter.check ? '' : check }),
    isChosen: check === filter.check,
  }));
}

export function folderRanking(rows: Row[], filter: Filter, paging: Paging): Node {
  const matching = applyFilter(rows, { ...filter, file: '' });
  const { parent, groups } = groupByFolder(matching, filter.folder, (row) => row.file.path);
  const list = ranking(groups, paging, ([folder]) =>
    folder === parent
      ? { name: `${folder || './'}*` }
      : { name: folder, href: linkTo(filter, { folder, file: '' }) },
  );
  const above = linkTo(filter, { folder: filter.folder.replace(/[^/]*\/?$/, '') });
  return el('div', {}, filter.folder && el('a', { className: 'up', href: above }, '↑ Up one folder'), list);
}

export function fileRanking(rows: Row[], filter: Filter, paging: Paging): Node {
  const groups = groupBy(applyFilter(rows, { ...filter, file: '' }), (row) => row.file.path);
  return ranking(groups, paging, ([path]) => {
    const nameStart = path.lastIndexOf('/') + 1;
    return {
      name: path.slice(nameStart),
      detail: path.slice(0, nameStart),
      href: linkTo(filter, { file: path === filter.file ? '' : path }),
      isChosen: path === filter.file,
    };
  });
}

function ranking(groups: Group<Row>[], paging: Paging, describe: (group: Group<Row>) => Entry): Node {
  const most = groups[0]?.[1].length;
  if (most === undefined) return note('No findings.');
  return paged(groups, paging, (group) => {
    const [, rows] = group;
    const shares = SEVERITIES.map((severity): Share => [
      severity,
      rows.filter(({ kind }) => kind.severity === severity).length / most,
    ]);
    return rankedEntry(describe(group), rows.length, shares);
  });
}

/** A part of a bar: its colour's class, and its width from 0 to 1. */
type Share = [tone: string, width: number];

export function rankedEntry({ name, detail, href, isChosen }: Entry, count: number, shares: Share[]): Node {
  const segments = shares.map(([className, width]) => {
    const segment = el('span', { className });
    segment.style.width = `${width * 100}%`;
    return segment;
  });
  const label = el('span', { className: 'label' }, name, detail && el('small', {}, ` ${detail}`));
  label.title = label.textContent;
  return el(
    'a',
    { className: 'rank', ...(href && { href }), ...(isChosen && { ariaCurrent: 'true' }) },
    label,
    el('span', { className: 'count' }, formatCount(count)),
    el('span', { className: 'bar' }, ...segments),
  );
}
