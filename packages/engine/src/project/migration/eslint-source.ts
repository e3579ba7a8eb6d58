import { dirname, join, posix, resolve } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { splitLines } from '../../core/source/lines.ts';
import { readTextIfAny, type Disk } from '../../files/disk.ts';
import { compileGlob, splitNegation } from '../../files/glob.ts';
import { isWithin, portablePath } from '../../files/paths.ts';
import type { FileRules } from '../eslint/child/describe-task.ts';
import { EslintProcess } from '../eslint/eslint-process.ts';
import { findEslintSetup, isEslintInstalled, type EslintSetup } from '../eslint/find-setup.ts';
import { anchored, anyOf, unanchored } from './globs.ts';
import { eslintCallsIn, takesFromFolder, type EslintCall } from './lint-script.ts';
import type { Source, Verdict } from './source.ts';

const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;
const WHOLE_PACKAGE: EslintCall = { globs: ['**'], extensions: [], unknownFlags: [] };

/** The strings after each of some keys. Read from the text, since ESLint shows a config only as it holds for a file. */
function listsIn(text: string, keys: string): string[][] {
  const value = new RegExp(
    `\\b(?:${keys})["']?\\s*[:(]\\s*(\\[(?:${STRING.source}|[^\\]"'\`])*\\]|${STRING.source})`,
    'g',
  );
  const code = text.replace(/^\s*\/\/.*|\s\/\/ .*/gm, '');
  return [...code.matchAll(value)].map(([, list]) =>
    (list!.match(STRING) ?? []).map((each) => each.slice(1, -1)),
  );
}

export class EslintSource implements Source {
  readonly tool = 'ESLint';
  readonly names: string[] = [];
  readonly fileGlobs: string[] = [];
  readonly ignoreGlobs: string[] = [];
  readonly scopeGlobs: string[][] = [];
  readonly notes: string[] = [];
  /** The configs for which there is no ESLint to ask. */
  readonly notInstalled: string[];
  private readonly setups: EslintSetup[];
  private readonly byFolder = new Map<string, EslintSetup | undefined>();
  private readonly scopes = new Map<string, (path: string, rules: FileRules) => boolean>();

  constructor(
    private readonly disk: Disk,
    paths: string[],
  ) {
    const found = ['_', ...paths].flatMap((path) => this.setupOf(path) ?? []);
    const distinct = [...new Map(found.map((setup) => [setup.configFile, setup])).values()];
    this.setups = distinct.filter(isEslintInstalled);
    this.notInstalled = distinct
      .filter((setup) => !this.setups.includes(setup))
      .map(({ configFile }) => disk.show(configFile));
    for (const setup of this.setups) this.readGlobs(setup);
    for (const setup of this.setups) remember(this.scopes, setup.root, () => this.readScope(setup));
  }

  verdictsOf(paths: string[]): Verdict[] {
    const eslint = new EslintProcess();
    const verdicts = new Map<string, Verdict>();
    for (const setup of this.setups) {
      const own = paths.filter((path) => this.setupOf(path)?.configFile === setup.configFile);
      const absolute = own.map((path) => resolve(this.disk.cwd, path));
      const answer = eslint.start(setup, 'describe', absolute)(this.disk.show(setup.configFile));
      for (const [index, verdict] of answer.verdicts.entries())
        verdicts.set(own[index]!, verdict === 'ignored' ? verdict : answer.configs[verdict ?? -1]);
    }
    eslint.close();
    return paths.map((path) => verdicts.get(path));
  }

  isRunOn(path: string, rules: FileRules): boolean {
    return this.scopes.get(this.setupOf(path)?.root ?? '')?.(path, rules) ?? false;
  }

  private setupOf(path: string): EslintSetup | undefined {
    const folder = dirname(resolve(this.disk.cwd, path));
    return remember(this.byFolder, folder, () => findEslintSetup(this.disk, folder));
  }

  /** A config above the working folder gives no globs that would hold in it. */
  private wayTo(folder: string): string {
    return isWithin(this.disk.cwd, folder) ? portablePath(this.disk.cwd, folder) : '';
  }

  private readGlobs({ configFile, root, isFlat }: EslintSetup): void {
    const text = readTextIfAny(configFile) ?? '';
    const folder = this.wayTo(dirname(configFile));
    const place = (glob: string): string => (isFlat ? anchored : unanchored)(folder, glob);
    const lists = listsIn(text, 'files|ignores|excludedFiles').map((list) =>
      list.filter((glob) => !glob.startsWith('!')).map(place),
    );
    const ignoreFile = isFlat ? '' : (readTextIfAny(join(root, '.eslintignore')) ?? '');
    const ignored = [
      ...listsIn(text, 'ignores|globalIgnores|ignorePatterns').flat(),
      ...splitLines(ignoreFile)
        .map((line) => line.trim())
        .filter((line) => /^[^#]/.test(line)),
    ];
    this.names.push(this.disk.show(configFile));
    this.fileGlobs.push(...lists.flatMap((list) => (list.length > 1 ? [anyOf(list), ...list] : list)));
    this.ignoreGlobs.push(
      ...ignored.map(splitNegation).map(({ negated, glob }) => (negated ? '!' : '') + place(glob)),
    );
  }

  private readScope({ root, isFlat }: EslintSetup): (path: string, rules: FileRules) => boolean {
    const written = eslintCallsIn(root);
    const calls = written.length > 0 ? written : [WHOLE_PACKAGE];
    const flags = [...new Set(calls.flatMap(({ unknownFlags }) => unknownFlags))];
    if (flags.length > 0)
      this.notes.push(
        `The scripts give ESLint ${flags.join(' and ')}, which was not carried over. Move that into its config.`,
      );
    this.scopeGlobs.push(calls.flatMap(({ globs }) => globs.map((glob) => anchored(this.wayTo(root), glob))));

    const targets = calls.flatMap((call) =>
      call.globs.map((glob) => ({
        call,
        isFolder: posix.basename(glob) === '**',
        matches: compileGlob(glob, { dot: true }),
      })),
    );
    return (path, { hasOwnParser = false }) =>
      targets.some(
        ({ call, isFolder, matches }) =>
          matches(portablePath(root, resolve(this.disk.cwd, path)), root) &&
          (isFlat || !isFolder || takesFromFolder(call, path, hasOwnParser)),
      );
  }
}
