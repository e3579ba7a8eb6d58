import { isAbsolute, resolve } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import { remember } from '../../core/base/memo.ts';
import { isPage } from '../../core/source/templates/file-types.ts';
import { compileGlob, hasWildcards, splitBase, splitNegation, type Matcher } from '../../files/glob.ts';
import { isStringList } from '../../files/json.ts';
import { portablePath } from '../../files/paths.ts';
import type { Layer } from './layers.ts';
import type { FileConfig } from './resolver.ts';

/** A path that leads up, or through a dot-entry or installed packages. */
const OUT_OF_REACH = /(?:^|\/)(?:\.|node_modules(?:\/|$))/;

/** A folder or `src/**` is not meant for the style sheets and pictures in there. */
const isSource = (path: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx|gs)$/i.test(path) || isPage(path);

/** The usual globs need no library, which would take longer to load than they take to match. */
function matcherOf(glob: string): Matcher {
  const ending = /^\*\*(?:\/\*([\w.]*))?$/.exec(glob);
  if (ending) return (path) => path.endsWith(ending[1] ?? '');
  return hasWildcards(glob) ? compileGlob(glob) : (path) => path === glob;
}

function wayFrom(folder: string, path: string): string | undefined {
  const way = portablePath(folder, path);
  return OUT_OF_REACH.test(way) || isAbsolute(way) ? undefined : way;
}

/** An entry of `scripts`, and the config that holds it. */
export class ScriptPattern {
  readonly negated: boolean;
  /** The folder that it names, if it names one. */
  readonly whole: string;
  /** Otherwise, the folder that its matches lie below, and how far. */
  readonly base: string;
  readonly depth: number;
  private readonly matches: Matcher;

  constructor(
    readonly written: string,
    readonly layer: Layer,
  ) {
    const { negated, glob: entry } = splitNegation(written);
    const { base, glob } = splitBase(entry, layer.folder);
    this.negated = negated;
    this.whole = resolve(layer.folder, entry);
    this.base = resolve(layer.folder, base);
    this.depth = glob.includes('**') ? Infinity : glob.split('/').length;
    const isMatch = matcherOf(glob);
    this.matches = glob.endsWith('*') ? (path, folder) => isSource(path) && isMatch(path, folder) : isMatch;
  }

  includes(path: string): boolean {
    if (path.startsWith(this.whole) && wayFrom(this.whole, path)) return isSource(path);
    const way = wayFrom(this.base, path);
    return way !== undefined && this.matches(way, this.base);
  }
}

const known = new WeakMap<FileConfig, ScriptPattern[]>();

export function scriptPatternsOf(config: FileConfig): ScriptPattern[] {
  return remember(known, config, () => {
    const entriesOf = (value: unknown): unknown[] => (value ? [value].flat() : []);
    const entries = entriesOf(config.options.scripts);
    const layerOf = (entry: unknown): Layer =>
      config.layers.findLast((layer) => entriesOf(layer.options.scripts).includes(entry))!;
    if (isStringList(entries)) return entries.map((entry) => new ScriptPattern(entry, layerOf(entry)));
    const { source } = layerOf(entries.find((entry) => typeof entry !== 'string'));
    throw new HintkitError(`${source}: "scripts" must be a list of globs, such as ["src/**/*.js"].`);
  });
}

/** A later entry wins, so that one with `!` takes files out. */
export const isListed = (path: string, patterns: readonly ScriptPattern[]): boolean =>
  patterns.findLast((pattern) => pattern.includes(path))?.negated === false;
