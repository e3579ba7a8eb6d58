import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { readBytesIfAny, statOf } from '../../files/disk.ts';
import { digest } from '../../files/hash.ts';

/** What ESLint can learn of the world, each with a way to tell whether it is still so. */
const PROBES = {
  contents(path: string): string {
    if (isInstalled(path)) {
      const stats = statOf(path);
      return stats ? `${stats.size} ${stats.mtimeMs}` : '';
    }
    const bytes = readBytesIfAny(path);
    return bytes ? digest(bytes) : '';
  },
  kind: (path: string): string => String(statOf(path)?.isDirectory() ?? ''),
  entries: (path: string): string => (statOf(path)?.isDirectory() ? digest(readdirSync(path).join('/')) : ''),
  variable: (name: string): string => digest(process.env[name] ?? '\0'),
};

export type ReadKind = keyof typeof PROBES;

/** One thing that ESLint, a plugin or a config has looked at, and how it was then. */
export type Read = [kind: ReadKind, subject: string, state: string, isByRule: boolean];

export const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`);

export function stateOf(kind: ReadKind, subject: string): string {
  try {
    return PROBES[kind](subject);
  } catch {
    return 'unreadable';
  }
}

export const isCurrent = ([kind, subject, state]: Read): boolean => stateOf(kind, subject) === state;
