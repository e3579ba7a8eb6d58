import { extname, join, posix } from 'node:path';
import { isRecord } from '../../core/base/is-object.ts';
import { readTextIfAny, statOf } from '../../files/disk.ts';
import { parseJsonWithComments } from '../../files/json.ts';

/** One use of ESLint in the scripts of a package.json. */
export interface EslintCall {
  /** From the package's folder. */
  globs: string[];
  /** What `--ext` names. */
  extensions: string[];
  /** Flags that change the rules, which hintkit does not pass on. */
  unknownFlags: string[];
}

const CHANGES_RULES =
  /^(?:-c|--config|--rulesdir|--rule|--plugin|--parser|--parser-options|--env|--global|--ignore-pattern)$/;
const TAKES_VALUE =
  /^(?:-[fo]|--(?:ext|dir|format|output-file|max-warnings|ignore-path|cache-(?:location|strategy|file)|fix-type|concurrency|flag|resolve-plugins-relative-to|report-unused-disable-directives-severity))$/;

/** What the frameworks' wrappers lint when they are given nothing. */
const COMMANDS: [name: string, targets: string[], extensions: string[]][] = [
  ['eslint', ['.'], []],
  ['next lint', ['app', 'pages', 'components', 'lib', 'src'], ['.js', '.jsx', '.ts', '.tsx']],
  ['vue-cli-service lint', ['src', 'tests', '*.js'], ['.js', '.jsx', '.ts', '.tsx', '.vue']],
];

function readCall(command: string, folder: string): EslintCall | undefined {
  const found = COMMANDS.find(([name]) => ` ${command} `.includes(` ${name} `));
  if (!found) return undefined;
  const [name, usualTargets, usualExtensions] = found;
  const rest = ` ${command} `.split(` ${name} `)[1]!.replace(/(--[\w-]+)=/g, '$1 ');
  const words = (rest.match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((word) =>
    word.replace(/^(["'])(.*)\1$/, '$2'),
  );
  const valuesOf = (flag: string): string[] => words.filter((_, index) => words[index - 1] === flag);
  const isValue = (index: number): boolean =>
    [TAKES_VALUE, CHANGES_RULES].some((flags) => flags.test(words[index - 1] ?? ''));
  const named = [
    ...words.filter((word, index) => !/^[-$>]/.test(word) && !isValue(index)),
    ...valuesOf('--dir'),
  ];
  const extensions = valuesOf('--ext').flatMap((list) =>
    list.split(',').map((each) => each.replace(/^\.?/, '.')),
  );
  return {
    globs: (named.length > 0 ? named : usualTargets).map((target) =>
      /[*{]/.test(target) || statOf(join(folder, target))?.isFile()
        ? posix.normalize(target)
        : posix.join(target, '**'),
    ),
    extensions: extensions.length > 0 ? extensions : usualExtensions,
    unknownFlags: words.filter((word) => CHANGES_RULES.test(word)),
  };
}

/** How a package's scripts run ESLint. A config does not say that it is meant for `src` alone, and these do. */
export function eslintCallsIn(folder: string): EslintCall[] {
  const manifest = parseJsonWithComments(readTextIfAny(join(folder, 'package.json')) ?? '', 'package.json');
  const scripts = isRecord(manifest) && isRecord(manifest.scripts) ? Object.values(manifest.scripts) : [];
  return scripts
    .flatMap((script) => String(script).split(/&&|\|\|?|;/))
    .flatMap((command) => readCall(command.trim(), folder) ?? []);
}

/** Under an `.eslintrc`, a folder stands for its `.js` files, and for those that a parser was set up for. */
export function takesFromFolder({ extensions }: EslintCall, path: string, hasOwnParser: boolean): boolean {
  return extensions.length > 0
    ? extensions.includes(extname(path))
    : extname(path) === '.js' || (hasOwnParser && /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/.test(path));
}
