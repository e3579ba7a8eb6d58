import type { Finding } from '../../finding.ts';
import { remember } from '../../memo.ts';

/** A finding as the baseline knows it: by what it says and the code that it is on, never by its line. */
export interface RecordedEntry {
  code: string;
  /** The message's arguments, such as the undefined name. */
  about: string[];
  source: string;
}

/** A finding from a Checkstyle report, which does not hold the source. */
export interface ImportedEntry {
  code: string;
  line: number;
  message: string;
}

export type BaselineEntry = RecordedEntry | ImportedEntry;

/** Of a longer line, only this much around the finding counts. */
const MAX_SOURCE_LENGTH = 240;

export function toEntry({ code, args, evidence, column }: Finding): RecordedEntry {
  const start = evidence.length > MAX_SOURCE_LENGTH ? Math.max(0, column - MAX_SOURCE_LENGTH / 2) : 0;
  const source = evidence
    .slice(start, start + MAX_SOURCE_LENGTH)
    .trim()
    .replace(/\s+/g, ' ');
  // Numbers are lines and counts, which change when code is inserted.
  const about = args.filter((arg): arg is string => typeof arg === 'string' && !/^\d*$/.test(arg));
  return { code, about, source };
}

/** Pairs findings with a file's entries, each entry with one finding at most. */
export function matchEntries(findings: Finding[], entries: BaselineEntry[]): Map<Finding, BaselineEntry> {
  const waiting = new Map<string, BaselineEntry[]>();
  for (const entry of entries)
    remember(waiting, 'source' in entry ? keyOf(entry) : entry.code, () => []).push(entry);

  const matches = new Map<Finding, BaselineEntry>();
  const pair = (take: (finding: Finding) => BaselineEntry | undefined): void => {
    for (const finding of findings) {
      const entry = matches.has(finding) ? undefined : take(finding);
      if (entry) matches.set(finding, entry);
    }
  };
  const takeImported = (finding: Finding, onItsLine: boolean): BaselineEntry | undefined => {
    const candidates = (waiting.get(finding.code) ?? []) as ImportedEntry[];
    const index = candidates.findIndex(
      (entry) => (!onItsLine || entry.line === finding.line) && agrees(entry, finding),
    );
    return index === -1 ? undefined : candidates.splice(index, 1)[0];
  };
  pair((finding) => waiting.get(keyOf(toEntry(finding)))?.pop());
  pair((finding) => takeImported(finding, true));
  pair((finding) => takeImported(finding, false));
  return matches;
}

/** Spaces are left out, so that indenting or spacing a line anew makes nothing new. */
function keyOf({ code, about, source }: RecordedEntry): string {
  return [code, ...about, source.replaceAll(' ', '')].join('\n');
}

/** JSHint words its messages in its own way, but quotes the same name in them. */
function agrees({ message }: ImportedEntry, { template, args: [name] }: Finding): boolean {
  const isNamed =
    template.includes("'{a}'") && typeof name === 'string' && /^[\p{ID_Continue}$]+$/u.test(name);
  return !isNamed || !message.includes("'") || message.includes(`'${name}'`);
}
