import type { PageFile } from '../page-data.ts';
import type { Row } from './model.ts';

const KEYS = ['text', 'severity', 'check', 'code', 'folder', 'file'] as const;

/** An empty member lets everything through. The filter lives in the address, so a view can be linked to. */
export type Filter = Record<(typeof KEYS)[number], string>;

export function readFilter(): Filter {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.map((key) => [key, parameters.get(key) ?? ''])) as Filter;
}

/** The address of the view with some of the filter changed. */
export function linkTo(filter: Filter, changes: Partial<Filter>): string {
  const entries = Object.entries({ ...filter, ...changes }).filter(([, value]) => value);
  // A bare `#` would scroll to the top.
  return `#${new URLSearchParams(entries).toString() || 'all'}`;
}

export function isSelected({ path }: PageFile, { folder, file }: Filter): boolean {
  return path.startsWith(folder) && (!file || path === file);
}

export function applyFilter(rows: Row[], filter: Filter): Row[] {
  const { severity, check, code } = filter;
  const words = filter.text.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (row: Row): boolean => {
    const text = (row.searchText ??= searchTextOf(row));
    return words.every((word) => text.includes(word));
  };
  return rows.filter(
    (row) =>
      (!severity || row.kind.severity === severity) &&
      (!check || row.kind.check === check) &&
      (!code || row.kind.code === code) &&
      isSelected(row.file, filter) &&
      (words.length === 0 || hasWords(row)),
  );
}

function searchTextOf({ file, kind, message, help, source }: Row): string {
  return [file.path, kind.check, kind.code, message, help, ...source.map(({ text }) => text)]
    .join(' ')
    .toLowerCase();
}
