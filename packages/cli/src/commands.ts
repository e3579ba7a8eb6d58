import {
  createSession,
  describeConfigAndChecks,
  escapeForTerminal,
  explain,
  HintkitError,
  initProject,
  printNotice,
  suggestGlobals,
  type SessionOptions,
} from '@hintkit/engine';
import type { Arguments } from './arguments.ts';
import type { CommandFlag } from './flags.ts';

export const COMMANDS: Record<CommandFlag, (args: Arguments) => unknown> = {
  explain: printExplanation,
  'print-config': (args) =>
    print(jsonLines(describeConfigAndChecks(args.value('print-config') ?? '', args.sessionOptions()))),
  init,
  'suggest-globals': printSuggestions,
  'install-hooks': installHooks,
  'uninstall-hooks': async () => print((await import('@hintkit/git-hooks')).uninstallHooks(process.cwd())),
};

function init(args: Arguments): void {
  const options = args.sessionOptions();
  const unconfigured = { ...options, configFile: undefined, lookup: false };
  print(
    initProject(
      targetsOrAll(args),
      options,
      undefinedNamesUnder(unconfigured, { extends: 'hintkit:recommended', templates: true }),
    ),
  );
}

async function installHooks(args: Arguments): Promise<void> {
  // A hook that ran with other settings than those given would surprise at the next commit.
  args.refuse(
    ['baseline'],
    () =>
      `The hook takes no flags. Put "baseline": ${JSON.stringify(args.value('baseline'))} in the config, which every run obeys, and install it again.`,
  );
  if (Object.keys(args.sessionOptions()).length > 1)
    printNotice(
      'The hook runs "hintkit --staged" under the config alone, without the other flags given here.',
    );
  print((await import('@hintkit/git-hooks')).installLintHook(process.cwd()));
}

function printExplanation(args: Arguments): void {
  const subject = args.value('explain') ?? '';
  const text = explain(subject) ?? explain(subject.toUpperCase());
  if (text === undefined) {
    throw new HintkitError(
      `There is no code, check or option "${subject}". Codes look like W033; --verbose shows them.`,
    );
  }
  print(text.trimEnd().split('\n'));
}

function undefinedNamesUnder(
  { configFile, lookup, prereq, exclude, excludePath, extract }: SessionOptions,
  base: object = {},
): (path: string) => Set<string> {
  const session = createSession({
    configFile,
    lookup,
    prereq,
    exclude,
    excludePath,
    extract,
    config: { ...base, undef: true },
    cache: false,
    offerFixes: false,
    onNotice: () => {},
  });
  return (path) =>
    new Set(
      session.lintFile(path).findings.flatMap(({ code, args }) => (code === 'W117' ? String(args[0]) : [])),
    );
}

function printSuggestions(args: Arguments): void {
  const options = args.sessionOptions();
  const blocks = suggestGlobals(targetsOrAll(args), options, undefinedNamesUnder(options)).map(
    ({ config, environments, globals }) => [
      config === undefined ? '// For a new .jshintrc' : `// Add to ${config}`,
      ...jsonLines({
        ...Object.fromEntries(environments.map((name) => [name, true])),
        ...(Object.keys(globals).length > 0 && { globals }),
      }),
    ],
  );
  print(
    blocks.length > 0 ? blocks.flatMap((block) => ['', ...block]).slice(1) : ['// Every name is defined.'],
  );
}

function targetsOrAll({ targets }: Arguments): string[] {
  return targets.length > 0 ? targets : ['.'];
}

function jsonLines(value: object): string[] {
  return JSON.stringify(value, null, 2).split('\n');
}

function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${escapeForTerminal(line)}\n`).join(''));
}
