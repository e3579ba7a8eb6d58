import type { FindingKind, PageData, PageFile } from '../page-data.ts';

export const SEVERITIES = ['error', 'warning', 'info'] as const;

export interface SourceLine {
  number: number;
  text: string;
  /** The part of `text` that is underlined. */
  start: number;
  end: number;
}

/** A finding, unpacked. */
export interface Row {
  kind: FindingKind;
  file: PageFile;
  line: number;
  column: number;
  message: string;
  help: string;
  source: SourceLine[];
  /** Kept from the first search on. */
  searchText?: string;
}

export function unpackRows({ files, kinds, texts }: PageData): Row[] {
  return files.flatMap((file) =>
    file.findings.map(([line, column, kindIndex, messageIndex, helpIndex, ...lines]) => {
      const [message = '', help = ''] = [texts[messageIndex], texts[helpIndex]];
      const source = lines.map(([number, index, start, end]) => ({
        number,
        text: texts[index] ?? '',
        start,
        end,
      }));
      return { kind: kinds[kindIndex] as FindingKind, file, line, column, message, help, source };
    }),
  );
}

export type Group<Item> = [key: string, members: [Item, ...Item[]]];

/** The largest group comes first. */
export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Group<Item>[] {
  const groups = new Map<string, Group<Item>[1]>();
  for (const item of items) {
    const key = keyOf(item);
    const members = groups.get(key);
    if (members) members.push(item);
    else groups.set(key, [item]);
  }
  return [...groups].sort(([a, inA], [b, inB]) => inB.length - inA.length || (a < b ? -1 : 1));
}

export function sum<Item>(items: Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

/** The folder under `parent` that holds a file, or `parent` itself for a file directly in it. Folders end in `/`. */
function folderUnder(parent: string, file: string): string {
  const slash = file.indexOf('/', parent.length);
  return slash === -1 ? parent : file.slice(0, slash + 1);
}

/** Groups by folder at the first level below `parent` where there is a choice. */
export function groupByFolder<Item>(
  items: Item[],
  parent: string,
  pathOf: (item: Item) => string,
): { parent: string; groups: Group<Item>[] } {
  const groups = groupBy(items, (item) => folderUnder(parent, pathOf(item)));
  const only = groups.length === 1 ? groups[0]?.[0] : undefined;
  return only && only !== parent ? groupByFolder(items, only, pathOf) : { parent, groups };
}
