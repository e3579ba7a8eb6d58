import { extname } from 'node:path';
import type { FileRules } from '../eslint/child/describe-task.ts';
import { examplesOf } from './globs.ts';
import type { Source, Verdict } from './source.ts';

const USUAL_EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx'];
/** What ESLint's plugins lint, and hintkit's walks pass over. */
const OTHER_LANGUAGES = ['.json', '.md', '.yaml', '.css', '.html'];

function commonestExtension(paths: string[]): string {
  const counts = new Map<string, number>();
  for (const extension of paths.map((path) => extname(path)))
    counts.set(extension, (counts.get(extension) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '.js';
}

/** What the linters say of a project's files, and of some that it may have one day: an example of each written glob. */
export class Samples {
  /** A path that no glob sets apart. */
  readonly ordinary: string;
  readonly linted: string[];
  readonly ignored: string[];
  private readonly verdicts = new Map<Source, Map<string, Verdict>>();

  constructor(sources: Source[], files: string[]) {
    const extension = commonestExtension(files);
    const known = new Set([...USUAL_EXTENSIONS, ...files.map((path) => extname(path))]);
    const examples = sources
      .flatMap(({ fileGlobs, ignoreGlobs }) => [...fileGlobs, ...ignoreGlobs])
      .flatMap((glob) => examplesOf(glob.replace(/^!/, ''), extension))
      .filter((path) => known.has(extname(path)));
    this.ordinary = `example${extension}`;
    const paths = [...new Set([this.ordinary, ...files, ...examples])];

    const asked = [...paths, ...OTHER_LANGUAGES.map((each) => `example${each}`)];
    for (const source of sources)
      this.verdicts.set(
        source,
        new Map(source.verdictsOf(asked).map((verdict, index) => [asked[index]!, verdict])),
      );
    this.ignored = paths.filter((path) => this.isIgnored(path));
    this.linted = paths.filter((path) => !this.isIgnored(path));
  }

  /** Undefined where the linter does not get to see the file. */
  rulesAt(source: Source, path: string): FileRules | undefined {
    const verdict = this.verdicts.get(source)?.get(path);
    return typeof verdict === 'object' && source.isRunOn(path, verdict) ? verdict : undefined;
  }

  configsOf(source: Source): FileRules[] {
    return [...new Set(this.linted.flatMap((path) => this.rulesAt(source, path) ?? []))];
  }

  extensionsOf(source: Source): string[] {
    return [
      ...new Set(this.linted.filter((path) => this.rulesAt(source, path)).map((path) => extname(path))),
    ].sort();
  }

  otherLanguagesOf(source: Source): string[] {
    return OTHER_LANGUAGES.filter((each) => this.rulesAt(source, `example${each}`));
  }

  private isIgnored(path: string): boolean {
    const said = [...this.verdicts.values()].flatMap((verdicts) => verdicts.get(path) ?? []);
    return said.length > 0 && said.every((verdict) => verdict === 'ignored');
  }
}
