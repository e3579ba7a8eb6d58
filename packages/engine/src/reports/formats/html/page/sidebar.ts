import type { PageData } from '../page-data.ts';
import { el, type Child, type Paging } from './dom.ts';
import type { Filter } from './filter.ts';
import type { Row } from './model.ts';
import { checkRanking, fileRanking, folderRanking } from './rankings.ts';
import { suppressionList, unlintedRanking } from './unchecked.ts';

const PAGE_SIZE = 6;

/** Where the sidebar stands beside the findings. `layout.css` has the same width. */
export const sideBySide = matchMedia('(min-width: 900px)');

export interface Sidebar {
  element: HTMLElement;
  show(filter: Filter): void;
}

type Contents = (filter: Filter, paging: Paging) => Child;

export function createSidebar({ files, unlinted }: PageData, rows: Row[]): Sidebar {
  const rankings = [
    createSection('checks', 'By check', (...view) => checkRanking(rows, ...view)),
    createSection('folders', 'By folder', (...view) => folderRanking(rows, ...view)),
    createSection('files', 'Worst files', (...view) => fileRanking(rows, ...view)),
  ];
  const sections = [
    ...(rows.length > 0 ? rankings : []),
    createSection('suppressions', 'Suppressions', (...view) => suppressionList(files, ...view)),
    createSection('unlinted', 'Lines not linted', (...view) => unlintedRanking(unlinted, ...view)),
  ];
  return {
    element: el(
      'aside',
      { className: 'panel', ariaLabel: 'Breakdown' },
      ...sections.map(({ element }) => element),
    ),
    show: (filter) => sections.forEach((section) => section.show(filter)),
  };
}

/** It stays as open and as long as the reader has made it. Above the findings it starts closed, to keep them near. */
function createSection(id: string, title: string, contents: Contents): Sidebar {
  const paging = { size: PAGE_SIZE };
  const body = el('div');
  const element = el('details', { id, open: sideBySide.matches }, el('summary', {}, title), body);
  return { element, show: (filter) => body.replaceChildren(contents(filter, paging) || '') };
}
