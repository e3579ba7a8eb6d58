import { relative } from 'node:path';
import { unlessBroken } from '../../core/base/errors.ts';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { isModern } from '../../core/options/options.ts';
import { isPage } from '../../core/source/templates/file-types.ts';
import { Repository, type FileVersion, type IndexedFile } from '../../files/git.ts';
import { isWithin } from '../../files/paths.ts';
import { printablePath } from '../../files/raw-names.ts';
import type { Entry } from '../../files/walk.ts';
import type { Project } from '../project.ts';
import { takeShard } from './shard.ts';
import { toTargets, type Scope, type Target } from './targets.ts';

/** What a walk takes besides `.js` where the config is modern. */
const MODERN_EXTENSIONS = /\.(mjs|cjs|jsx|ts|mts|cts|tsx|vue|svelte|astro)$/;

/** Sources that become JavaScript, and that hintkit does not read, or only where the config is modern. */
const OTHER_LANGUAGES = /\.(?:(?:lit)?coffee|cjsx|civet|gjs|gts|imba|marko|mdx|riot)$/;
const COMPONENTS = /\.(?:vue|svelte|astro)$/;

/** What a config has to say for a walk to take a file whose ending is not listed. Undefined if it never does. */
function conditionFor(path: string): ((optionsOf: () => LintOptions) => boolean) | undefined {
  if (MODERN_EXTENSIONS.test(path)) return (optionsOf) => isModern(optionsOf());
  // A folder with nothing but these has never had its config read.
  if (isPage(path)) return (optionsOf) => Boolean(unlessBroken(optionsOf)?.templates);
  if (path.endsWith('.gs'))
    return (optionsOf) => Boolean(unlessBroken(() => isModern(optionsOf()) && optionsOf().scripts));
  return undefined;
}

export interface SelectedFile extends Entry {
  /** What to lint in place of the file on disk. */
  contents?: Uint8Array;
}

export interface Selection {
  /** Each once, in the order of the targets, without the ignored. */
  files: SelectedFile[];
  /** The folders that were given as targets. */
  folders: string[];
  /** The source files that the walks of folders passed over, not being able to read them. */
  unreadable: string[];
  /** Under `staged` and `since`: the targets' other files, which the change may still affect. */
  untouched?: () => Entry[];
}

/** Turns a run's files, folders and globs into the files to lint. */
export function selectFiles(project: Project, names: string[]): Selection {
  const { since, staged, shard } = project.options;
  const { cwd } = project.disk;
  project.disk.listings.clear();
  const usesGit = staged || since !== undefined;
  const unreadable = new Set<string>();
  // What git lists as changed, it does not ignore.
  const scope: Scope = { ...scopeOf(project), ...(usesGit && { skipsBelow: undefined }) };
  scope.onOtherFile = (path, root) => {
    if (isUnreadableSource(path, project) && !scope.skipsBelow?.(root)?.(path, false)) unreadable.add(path);
  };
  const targets = toTargets(usesGit && names.length === 0 ? ['.'] : names, scope);

  const named = new Set(targets.map(({ file }) => file));
  const walks = targets
    .filter(({ file }) => file === undefined)
    .sort((a, b) => b.root.length - a.root.length);
  const withWalkRoot = <File extends Entry>(file: File): File =>
    named.has(file.path)
      ? file
      : Object.assign(file, { walkRoot: walks.find(({ root }) => isWithin(root, file.path))?.root });

  const narrow = <File extends Entry>(found: File[]): File[] => {
    const unique = new Map<string, File>();
    for (const file of found)
      if (!unique.has(file.path) && !project.ignores.ruleFor(file.path)) unique.set(file.path, file);
    return takeShard([...unique.values()], shard, cwd).map(withWalkRoot);
  };
  const found = usesGit
    ? askGit(project, targets, narrow)
    : { files: narrow(targets.flatMap((target) => target.expand())) };
  for (const { path } of found.files) project.ignores.noteNearMiss(path);
  return { ...found, unreadable: [...unreadable], folders: targets.flatMap((target) => target.folder ?? []) };
}

export function parseTargets(project: Project, names: string[]): Target[] {
  return toTargets(names, scopeOf(project));
}

/** JSHint's users know that it reads no other language, and may not know that hintkit could read their components. */
function isUnreadableSource(path: string, { ignores, configs }: Project): boolean {
  if (!(OTHER_LANGUAGES.test(path) || COMPONENTS.test(path)) || ignores.ruleFor(path)) return false;
  return COMPONENTS.test(path) || Boolean(unlessBroken(() => isModern(configs.configOf(path).options)));
}

function scopeOf(project: Project): Scope {
  const endings = ['js', ...(project.options.extensions ?? [])].map(
    (name) => `.${name.trim().replace(/^\./, '')}`,
  );
  return {
    cwd: project.disk.cwd,
    isIgnored: (path, isFolder) =>
      isFolder ? project.ignores.coversFolder(path) : project.ignores.ruleFor(path) !== undefined,
    skipsBelow: (root) => project.gitFilter.below(root),
    notify: project.disk.notify,
    onListed: (folder, entries) => project.disk.listings.set(folder, entries),
    isLintable(path) {
      if (endings.some((ending) => path.endsWith(ending))) return true;
      const isAskedFor = conditionFor(path);
      if (!isAskedFor) return false;
      // The config of an ignored file is never read, so it may well be broken.
      return (
        project.ignores.ruleFor(path) !== undefined ||
        isAskedFor(() => project.configs.configOf(path).options)
      );
    },
  };
}

function askGit(
  project: Project,
  targets: Target[],
  narrow: <File extends Entry>(files: File[]) => File[],
): Pick<Selection, 'files' | 'untouched'> {
  const { since, staged } = project.options;
  const { cwd } = project.disk;
  const repository = new Repository(cwd);
  const includes = (path: string): boolean => targets.some((target) => target.includes(path));
  const pick = <File extends { path: string }>(files: File[], isIncluded = includes): (File & Entry)[] =>
    narrow(
      files
        .filter(({ path }) => isIncluded(path))
        .map((file) => ({ ...file, name: printablePath(relative(cwd, file.path)) })),
    );

  const changed: FileVersion[] = staged
    ? repository.staged(since)
    : repository.changedSince(since!).map((path) => ({ path }));
  for (const target of targets) {
    // A misspelt target must fail the run, not pass as unchanged.
    if (!target.folder && !changed.some(({ path }) => target.includes(path))) target.expand();
  }
  const picked = pick(changed);
  const contents = staged ? repository.read(picked as IndexedFile[]) : [];
  const touched = new Set(changed.map(({ path }) => path));
  // A broken config that no changed file has is not this run's business.
  const isUntouched = (path: string): boolean =>
    !touched.has(path) && Boolean(unlessBroken(() => includes(path)));
  return {
    files: picked.map(({ path, name, walkRoot }, index) => ({
      path,
      name,
      walkRoot,
      contents: contents[index],
    })),
    untouched: () =>
      pick(
        repository.tracked().map((path) => ({ path })),
        isUntouched,
      ),
  };
}
