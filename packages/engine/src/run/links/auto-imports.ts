import { basename, dirname, resolve } from 'node:path';
import { compileGlob, hasWildcards, splitBase } from '../../files/glob.ts';
import { childPath, portablePath } from '../../files/paths.ts';
import { isCode } from './extensions.ts';
import type { ModuleGraph } from './module-graph.ts';
import { filesBelow } from './project-files.ts';
import type { Sources } from './sources.ts';
import type { View } from './view.ts';

/** A folder stands for the modules in it, and for the `index` of each folder in it. */
function modulesIn(folder: string, sources: Sources): string[] {
  return [...sources.list(folder)].flatMap(([name, kind]) => {
    const path = childPath(folder, name);
    if (kind === 'file') return path;
    return [...sources.list(path).keys()].flatMap((each) =>
      each.startsWith('index.') ? childPath(path, each) : [],
    );
  });
}

function filesMatching(pattern: string, folder: string, sources: Sources): string[] {
  const { base, glob } = hasWildcards(pattern) ? splitBase(pattern, folder) : { base: pattern, glob: '' };
  const path = resolve(folder, base);
  const kind = sources.kindOf(path);
  if (kind !== 'folder') return kind ? [path] : [];
  if (glob === '') return modulesIn(path, sources);
  const { files } = filesBelow(path, sources);
  if (glob === '**') return files;
  const isMatch = compileGlob(glob);
  const matches = (each: string): boolean => isMatch(portablePath(path, each), path);
  return files.filter((file) => matches(file) || matches(dirname(file)));
}

/** The name under which a default export is imported: `use-cart.ts` and `use-cart/index.ts` give `useCart`. */
function defaultNameOf(path: string): string {
  const stem = basename(path).replace(/\.\w+$/, '');
  const name = stem === 'index' ? basename(dirname(path)) : stem;
  return name.replace(/[-_.](.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The modules whose exports a tool imports wherever they are used. */
export class AutoImports {
  private readonly files: string[];
  private readonly texts = new Map<string, string>();

  constructor(
    patterns: string[],
    folder: string,
    private readonly view: View,
    private readonly graph: ModuleGraph,
  ) {
    const all = [...new Set(patterns)].flatMap((pattern) => filesMatching(pattern, folder, view.sources));
    this.files = [...new Set(all)].filter((path) => isCode(path) && !/\.d\.\w+$/.test(path));
  }

  has(name: string): boolean {
    return this.files.some((path) => {
      if (defaultNameOf(path) === name && !this.graph.lacks(path, 'default', false)) return true;
      return this.mayExport(path, name) && !this.graph.lacks(path, name, false);
    });
  }

  /** All that are spelt out. */
  get names(): string[] {
    return this.files.flatMap((path) => {
      const exports = this.view.summaries.of(path, 'module')?.exports ?? [];
      return exports.map(({ name }) => (name === 'default' ? defaultNameOf(path) : name));
    });
  }

  /** A module that does not parse may export what it mentions, but no more. */
  private mayExport(path: string, name: string): boolean {
    const { sources, summaries } = this.view;
    const known = summaries.isAtHand(path, 'module') ? summaries.of(path, 'module') : undefined;
    if (known && !known.isOpen) return true;
    if (!this.texts.has(path)) this.texts.set(path, sources.readText(path) ?? '');
    const text = this.texts.get(path)!;
    return text.includes(name) || /\bexport\s*\*/.test(text);
  }
}
