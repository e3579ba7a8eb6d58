import { dirname } from 'node:path';
import { isWithin, toPosix } from '../../../files/paths.ts';

const WILDCARDS: Record<string, string | undefined> = { '/**': '(?:/[^/]+)*', '*': '[^/]*', '?': '[^/]' };

/** A tsconfig's patterns know only these three wildcards. */
function compile(patterns: string[], takesFolder: (pattern: string) => boolean): RegExp {
  const sources = patterns.map((pattern) =>
    toPosix(pattern)
      .replace(/\/\*\*(?=\/|$)|[*?]|[\\^$.+()[\]{}|]/g, (part) => WILDCARDS[part] ?? `\\${part}`)
      .concat(takesFolder(pattern) ? '(?:/|$)' : '$'),
  );
  return new RegExp(`^(?:${sources.join('|') || '(?!)'})`, 'i');
}

/** The `files`, `include` and `exclude` of a tsconfig, all absolute. */
export class FileSet {
  /** It lists nothing, and so takes whatever is in its folder. */
  readonly isImplicit: boolean;
  /** The folders that its files start from. */
  readonly roots: string[];
  private readonly listed: Set<string>;
  private readonly included: RegExp;
  private readonly excluded: RegExp;

  constructor(folder: string, files: string[] | undefined, include: string[] | undefined, exclude: string[]) {
    this.isImplicit = !files && !include;
    const patterns = this.isImplicit ? [folder] : (include ?? []);
    this.listed = new Set(files);
    this.included = compile(patterns, (pattern) => !/[*?][^\\/]*$/.test(pattern));
    this.excluded = compile(exclude, () => true);
    const entryFolders = [...this.listed].map((file) => dirname(file)).filter((each) => each !== folder);
    const patternFolders = patterns.map((pattern) => pattern.replace(/[\\/][^\\/*?]*[*?].*/, ''));
    this.roots = [...new Set([...patternFolders, ...entryFolders])];
  }

  has(path: string): boolean {
    const portable = toPosix(path);
    return this.listed.has(path) || (this.included.test(portable) && !this.excluded.test(portable));
  }

  /** A program also takes in what its files import, such as JavaScript, components and all behind `main.ts`. */
  mayReach(folder: string): boolean {
    return this.roots.some((root) => isWithin(root, folder)) && !this.excluded.test(toPosix(folder));
  }
}
