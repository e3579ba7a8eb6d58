import type { Finding } from '../../core/base/finding.ts';
import { remember } from '../../core/base/memo.ts';
import { excerptOf, Excerpts, MAX_SOURCE_LENGTH, PUNCTUATION } from './excerpts.ts';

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

/** Indenting or spacing a line anew makes nothing new. */
const SPACES = / /g;

/** Stand in for a name in the keys of imported entries. */
const ANY_NAME = '*';
const QUOTES_NOTHING = '-';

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
  const matches = new Map<Finding, BaselineEntry>();
  const taken = new Set<BaselineEntry>();
  /** Gives each finding that has none yet an entry from the first of its keys that has one left. */
  const pair = <Entry extends BaselineEntry>(
    offered: Entry[],
    keysOfEntry: (entry: Entry) => string[],
    keysOfFinding: (finding: Finding) => string[],
  ): void => {
    const waiting = new Map<string, Entry[]>();
    for (const entry of offered.filter((each) => !taken.has(each)).reverse())
      for (const key of keysOfEntry(entry)) remember(waiting, key, () => []).push(entry);
    if (waiting.size === 0) return;

    const take = (key: string): Entry | undefined => {
      let entry = waiting.get(key)?.pop();
      while (entry && taken.has(entry)) entry = waiting.get(key)?.pop();
      return entry;
    };
    for (const finding of findings.filter((each) => !matches.has(each))) {
      let entry: Entry | undefined;
      for (const key of keysOfFinding(finding)) entry ??= take(key);
      if (!entry) continue;
      matches.set(finding, entry);
      taken.add(entry);
    }
  };

  const recorded = entries.filter((entry) => 'source' in entry);
  for (const insignificant of [SPACES, PUNCTUATION]) {
    const keysOf = (entry: RecordedEntry): string[] => [
      keyOf(entry, entry.source.replace(insignificant, '')),
    ];
    pair(recorded, keysOf, (finding) => keysOf(toEntry(finding)));
  }
  const unmatched = recorded.filter((entry) => !taken.has(entry));
  const excerpts = new Excerpts(unmatched.map(({ source }) => source));
  pair(
    unmatched,
    (entry) => [keyOf(entry, excerptOf(entry.source))],
    (finding) => excerpts.around(finding).map((excerpt) => keyOf(toEntry(finding), excerpt)),
  );
  const imported = entries.filter((entry): entry is ImportedEntry => !('source' in entry));
  for (const byLine of [true, false]) {
    const keysOf = ({ code, line }: ImportedEntry | Finding, names: string[]): string[] =>
      names.map((name) => `${code} ${byLine ? line : ''} ${name}`);
    pair(
      imported,
      (entry) => keysOf(entry, namesOffered(entry)),
      (finding) => keysOf(finding, namesWanted(finding)),
    );
  }
  return matches;
}

function keyOf({ code, about }: RecordedEntry, source: string): string {
  return [code, ...about, source].join('\n');
}

/** JSHint words its messages in its own way, but quotes the same name in them. */
function namesOffered({ message }: ImportedEntry): string[] {
  const quoted = message.includes("'") ? (message.match(/(?<=')[^']+(?=')/g) ?? []) : [QUOTES_NOTHING];
  return [ANY_NAME, ...quoted];
}

function namesWanted({ template, args: [name] }: Finding): string[] {
  const isNamed =
    template.includes("'{a}'") && typeof name === 'string' && /^[\p{ID_Continue}$]+$/u.test(name);
  return isNamed ? [name, QUOTES_NOTHING] : [ANY_NAME];
}
