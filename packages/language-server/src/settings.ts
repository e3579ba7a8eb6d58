import { resolve } from 'node:path';
import { isRecord, type SessionOptions } from '@hintkit/engine';

/** The name under which editors keep the settings. */
export const SECTION = 'hintkit';

/** The session options that an editor may set. The rest choose files, judge runs or write to the disk. */
const NAMES = [
  'baseline',
  'config',
  'configFile',
  'exclude',
  'excludePath',
  'prereq',
  'reportUnusedDirectives',
  'rules',
] as const;

const PATHS = ['baseline', 'configFile', 'excludePath'] as const;

/** The values are checked when a session is made of them. */
export type Settings = Pick<SessionOptions, (typeof NAMES)[number]>;

/** Takes the settings from what an editor sent, with or without their section. It sends null or '' for one that is unset. */
export function readSettings(sent: unknown): Settings {
  if (!isRecord(sent)) return {};
  if (isRecord(sent[SECTION])) return readSettings(sent[SECTION]);
  return Object.fromEntries(
    NAMES.filter((name) => (sent[name] ?? '') !== '').map((name) => [name, sent[name]]),
  );
}

/** The settings for a session that runs somewhere else than in the folder that their paths start from. */
export function withPathsFrom(folder: string, settings: Settings): Settings {
  const resolved = { ...settings };
  for (const name of PATHS) {
    const path = settings[name];
    if (typeof path === 'string') resolved[name] = resolve(folder, path);
  }
  return resolved;
}
