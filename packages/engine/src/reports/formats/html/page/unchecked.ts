// What the findings leave out: silenced code, and files that were not linted.
import type { PageFile, SourceFile } from '../page-data.ts';
import { countOf, el, note, paged, type Paging } from './dom.ts';
import { isSelected, type Filter } from './filter.ts';
import { groupByFolder, sum } from './model.ts';
import { rankedEntry } from './rankings.ts';

export function suppressionList(files: PageFile[], filter: Filter, paging: Paging): Node {
  const suppressions = files
    .filter((file) => isSelected(file, filter))
    .flatMap(({ path, suppressions }) => suppressions.map((suppression) => ({ path, ...suppression })));
  if (suppressions.length === 0) return note('No comment here silences a finding.');
  return paged(suppressions, paging, ({ path, line, directive }) =>
    el('p', { className: 'suppression' }, `${path}:${line} `, el('code', {}, directive)),
  );
}

export function unlintedRanking(unlinted: SourceFile[], filter: Filter, paging: Paging): Node {
  const inFolder = unlinted.filter(({ path }) => path.startsWith(filter.folder));
  const { parent, groups } = groupByFolder(inFolder, filter.folder, ({ path }) => path);
  const folders = groups
    .map(([folder, files]) => ({ folder, files, lines: sum(files, ({ lines }) => lines) }))
    .sort((a, b) => b.lines - a.lines);
  const most = folders[0]?.lines;
  if (most === undefined) return note('Every source file here is linted.');
  return paged(folders, paging, ({ folder, files, lines }) => {
    const entry = {
      name: folder === parent ? `${folder || './'}*` : folder,
      detail: countOf(files.length, 'file'),
    };
    return rankedEntry(entry, lines, [['neutral', lines / most]]);
  });
}
