// Which projects a repository holds, and which scripts each wants a hook to run.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { HintkitError, isRecord, isStringList, messageOf } from '@hintkit/engine';
import { parseObject, type JsonObject } from '../json.ts';
import type { WorkTree } from './work-tree.ts';

/** The first that has a hook's list, or a script, wins. */
const CONFIG_FILES = ['package.json', '.validate.json'];
const SKIPPED_FOLDERS = ['.git', 'node_modules', 'bower_components'];
const SEARCH_DEPTH = 2;

export interface Checks {
  dir: string;
  /** The scripts to run, in order. */
  names: string[];
  commands: Map<string, string>;
  /** The project's package.json. */
  manifest: JsonObject;
}

interface Config {
  file: string;
  values: JsonObject;
}

/** The folders with a config file, the top one first. `known` ones count at any depth. */
export function findProjects(top: string, known: string[]): string[] {
  const folders = new Set([...foldersFrom(top, SEARCH_DEPTH), ...known.map((dir) => path.resolve(top, dir))]);
  return [...folders].filter((dir) => CONFIG_FILES.some((name) => existsSync(path.join(dir, name)))).sort();
}

function foldersFrom(dir: string, depth: number): string[] {
  if (depth === 0) return [dir];
  const below = subfolders(dir)
    .filter((name) => !SKIPPED_FOLDERS.includes(name))
    .map((name) => path.join(dir, name))
    // A submodule or a nested worktree has commits and hooks of its own.
    .filter((folder) => !existsSync(path.join(folder, '.git')));
  return [dir, ...below.flatMap((folder) => foldersFrom(folder, depth - 1))];
}

function subfolders(dir: string): string[] {
  try {
    return readdirSync(dir, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? [entry.name] : [],
    );
  } catch {
    // Such as a container's volume. Git cannot commit from it either.
    return [];
  }
}

export function readChecks(dir: string, hook: string, { top, branch }: WorkTree): Checks {
  const configs = readConfigs(dir, hook, dir === top);
  const lists = configs.map((config) => {
    const forBranch = branch === undefined ? undefined : listOf(config, `${hook}#${branch}`);
    return forBranch?.length ? forBranch : listOf(config, hook);
  });
  const commands = configs
    .toReversed()
    .flatMap(({ values: { scripts } }) => (isRecord(scripts) ? Object.entries(scripts) : []))
    .filter((entry): entry is [string, string] => typeof entry[1] === 'string');

  return {
    dir,
    names: lists.find((list) => list !== undefined) ?? [],
    commands: new Map(commands),
    manifest: configs[0]?.values ?? {},
  };
}

function readConfigs(dir: string, hook: string, isTop: boolean): Config[] {
  const sources = CONFIG_FILES.map((name) => {
    const file = path.join(dir, name);
    return { file, text: existsSync(file) ? readFileSync(file, 'utf8') : '{}' };
  });
  try {
    return sources.map(({ file, text }) => ({ file, values: parseObject(text, file) }));
  } catch (error) {
    // A broken fixture or template must not block commits, but a broken file must not switch its checks off.
    if (isTop || sources.some(({ text }) => text.includes(hook))) throw error;
    console.warn(`hintkit: ${messageOf(error)} It does not mention ${hook}, so it was skipped.`);
    return [];
  }
}

function listOf({ file, values }: Config, key: string): string[] | undefined {
  const list = values[key];
  if (list === undefined || isStringList(list)) return list;
  if (typeof list === 'string')
    return list
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean);
  throw new HintkitError(`'${key}' in ${file} must be a script's name or a list of names.`);
}
