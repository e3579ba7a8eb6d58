import { isAbsolute, resolve } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import { compileGlob, hasWildcards, splitBase, splitNegation, type Matcher } from '../../files/glob.ts';
import { isStringList } from '../../files/json.ts';
import { compareText, portablePath } from '../../files/paths.ts';
import type { Layer } from '../../project/config/layers.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import { isCode, isPage } from './extensions.ts';
import { filesBelow, NOT_WALKED } from './project-files.ts';
import type { Sources } from './sources.ts';

/** An entry of `scripts`, and the config that holds it. */
export interface Listed {
  pattern: string;
  layer: Layer;
}

export function scriptsListedIn({ options, layers }: FileConfig): Listed[] {
  const patternsOf = (value: unknown): unknown[] => (value ? [value].flat() : []);
  const patterns = patternsOf(options.scripts);
  const layerOf = (pattern: unknown): Layer =>
    layers.findLast((layer) => patternsOf(layer.options.scripts).includes(pattern))!;
  if (isStringList(patterns)) return patterns.map((pattern) => ({ pattern, layer: layerOf(pattern) }));
  const { source } = layerOf(patterns.find((pattern) => typeof pattern !== 'string'));
  throw new HintkitError(`${source}: "scripts" must be a list of globs, such as ["src/**/*.js"].`);
}

/** The usual globs need no library, which would take longer to load than they take to match. */
function matcherOf(glob: string): Matcher {
  const ending = /^\*\*(?:\/\*([\w.]*))?$/.exec(glob);
  if (ending) return (path) => path.endsWith(ending[1] ?? '');
  return hasWildcards(glob) ? compileGlob(glob) : (path) => path === glob;
}

class Pattern {
  readonly negated: boolean;
  readonly base: string;
  private readonly depth: number;
  private readonly matches: Matcher;

  constructor(
    readonly listed: Listed,
    sources: Sources,
  ) {
    const { negated, glob: written } = splitNegation(listed.pattern);
    const whole = resolve(listed.layer.folder, written);
    const isFolder = sources.kindOf(whole) === 'folder';
    const { base, glob } = isFolder ? { base: whole, glob: '**' } : splitBase(written, listed.layer.folder);
    this.negated = negated;
    this.base = resolve(listed.layer.folder, base);
    this.depth = glob.includes('**') ? Infinity : glob.split('/').length;
    const isMatch = matcherOf(glob);
    // `src/**` is not meant for the style sheets and pictures in there.
    this.matches = glob.endsWith('*')
      ? (path, folder) => (isCode(path) || isPage(path)) && isMatch(path, folder)
      : isMatch;
  }

  includes(path: string): boolean {
    const way = portablePath(this.base, path);
    return !NOT_WALKED.test(way) && !isAbsolute(way) && this.matches(way, this.base);
  }

  enters(folder: string): boolean {
    return portablePath(this.base, folder).split('/').length < this.depth;
  }
}

/** The files that `scripts` names. A later entry wins, so that one with `!` takes files out. */
export class ScriptList {
  private readonly patterns: Pattern[];
  private found: { files: string[]; folders: string[] } | undefined;

  constructor(
    listed: Listed[],
    private readonly sources: Sources,
    private readonly notify: (notice: string) => void,
  ) {
    this.patterns = listed.map((each) => new Pattern(each, sources));
  }

  includes(path: string): boolean {
    return this.patterns.findLast((pattern) => pattern.includes(path))?.negated === false;
  }

  /** In an order that is the same on every machine. */
  get files(): string[] {
    return (this.found ??= this.find()).files;
  }

  /** Where a new file may join them. */
  get folders(): string[] {
    return (this.found ??= this.find()).folders;
  }

  private find(): { files: string[]; folders: string[] } {
    const walks = this.patterns
      .filter(({ negated }) => !negated)
      .map((pattern) => {
        const { files, folders } = filesBelow(pattern.base, this.sources, (folder) => pattern.enters(folder));
        const matched = files.filter((file) => pattern.includes(file));
        const { listed } = pattern;
        if (matched.length === 0)
          this.notify(`${listed.layer.source}: no file matches "${listed.pattern}" in "scripts".`);
        return { matched, folders };
      });
    const hasNegation = walks.length < this.patterns.length;
    const files = [...new Set(walks.flatMap(({ matched }) => matched))].filter(
      (file) => !hasNegation || this.includes(file),
    );
    return { files: files.sort(compareText), folders: [...new Set(walks.flatMap(({ folders }) => folders))] };
  }
}
