import type { SessionOptions } from '@hintkit/engine';

export interface FlagSyntax {
  short?: string;
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  /** `list` takes commas and repeats; `repeated` takes repeats alone. */
  kind?: 'list' | 'repeated' | 'number';
  /** The session option that takes its value as it is. */
  option?: keyof SessionOptions;
}

export interface Flag extends FlagSyntax {
  help: string;
}

/** Every flag, under its heading in the help. */
// prettier-ignore
export const FLAG_GROUPS = {
  Config: {
    'config': { short: 'c', value: 'FILE', option: 'configFile', help: 'Use this config for every file' },
    'rule': { value: 'NAME:LEVEL', kind: 'repeated', help: 'Set a check to off, warn or error; may be repeated' },
    'prereq': { value: 'FILES', kind: 'list', option: 'prereq', help: 'Files whose top-level names all others may use' },
    'init': { help: 'Write a .jshintrc and a .jshintignore that suit the code' },
    'suggest-globals': { help: 'Print config that declares the names reported as undefined' },
    'print-config': { value: 'FILE', help: "Print a file's options, and where each comes from" },
    'explain': { value: 'CODE', help: 'Explain a code (W033), a rule (no-undef) or an option (undef)' },
  },
  'Choosing files': {
    'exclude': { value: 'GLOBS', kind: 'list', option: 'exclude', help: 'Ignore these too, as if they were in .jshintignore' },
    'exclude-path': { value: 'FILE', option: 'excludePath', help: 'Use this in place of the nearest .jshintignore' },
    'gitignore': { option: 'gitignore', help: 'In folders and globs, skip what git ignores (default with no config)' },
    'no-gitignore': { help: 'Lint what git ignores too' },
    'extra-ext': { short: 'e', value: 'EXTS', kind: 'list', option: 'extensions', help: 'More extensions to lint in folders, such as html,es6' },
    'extract': { value: 'WHEN', option: 'extract', help: 'Lint the scripts in HTML: auto, always or never (default)' },
    'filename': { value: 'FILE', help: 'Lint standard input under this file name and its config' },
    'since': { value: 'REF', option: 'since', help: 'Only files changed since a git branch or commit' },
    'staged': { option: 'staged', help: "Only staged files, as they would be committed" },
    'shard': { value: 'I/N', option: 'shard', help: 'Only one of N equal shares of the files, such as 2/8' },
  },
  Reports: {
    'reporter': { value: 'NAME', help: 'A format (see below), or the path or package of a reporter' },
    'report': { value: 'NAME:FILE', kind: 'repeated', help: 'Also write a report to a file; may be repeated' },
    'history': { value: 'FILE', help: "Keep each run's totals, for the html report's trend" },
    'merge': { help: 'Lint nothing; join the named json reports into one' },
    'source-maps': { option: 'sourceMaps', help: "Report generated code at the author's file and line" },
    'verbose': { help: "Show each finding's code" },
    'show-non-errors': { help: 'Also list undeclared and unused names, in place of --reporter' },
    'jslint-reporter': { help: 'The same as --reporter jslint' },
    'checkstyle-reporter': { help: 'The same as --reporter checkstyle' },
  },
  'Passing and failing': {
    'baseline': { value: 'FILE', option: 'baseline', help: 'Report only new findings: those not recorded in FILE' },
    'update-baseline': { option: 'updateBaseline', help: "Record the current findings in the baseline" },
    'prune-baseline': { option: 'pruneBaseline', help: 'Drop fixed findings from the baseline; add none' },
    'fail-on': { value: 'LEVEL', option: 'failOn', help: 'Fail on this or worse: error, warning, info (default); or rules, never' },
    'max-warnings': { value: 'N', kind: 'number', option: 'maxWarnings', help: 'Let up to N warnings pass, and fail on more whatever --fail-on says' },
    'max-suppressions': { value: 'N', kind: 'number', option: 'maxSuppressions', help: 'Fail when more than N comments silence findings' },
    'report-unused-directives': { option: 'reportUnusedDirectives', help: 'Report ignore comments that silence nothing' },
  },
  Fixing: {
    'fix': { option: 'fix', help: 'Make the changes that cannot alter what the code does' },
    'fix-dry-run': { help: 'Print those changes as a diff, and write nothing' },
  },
  'While you edit': {
    'watch': { short: 'w', help: 'Lint again after each change, until Ctrl+C' },
    'lsp': { help: 'Serve an editor as a language server' },
    'stdio': { help: 'The same as --lsp, which some editors add it to' },
  },
  Speed: {
    'no-cache': { help: 'Neither read nor write the result cache' },
    'cache-location': { value: 'FOLDER', option: 'cacheLocation', help: 'Keep the cache here, not in node_modules/.cache/hintkit' },
    'workers': { value: 'N', kind: 'number', option: 'workers', help: 'Lint on N threads (default: as many as pay off)' },
  },
  Other: {
    'install-hooks': { help: 'Lint the staged files before each git commit' },
    'uninstall-hooks': { help: 'Put the git hooks back as they were' },
    'help': { short: 'h', help: 'Print this help, to stderr' },
    'version': { short: 'v', help: 'Print the version' },
  },
} as const satisfies Record<string, Record<string, Flag>>;

/** What the protocol lets an editor add to a server's command line. Nobody types these, so the help leaves them out. */
const CLIENT_FLAGS = {
  'node-ipc': {},
  pipe: { value: 'NAME' },
  socket: { value: 'PORT' },
  port: { value: 'PORT' },
  clientProcessId: { value: 'PID' },
} as const satisfies Record<string, FlagSyntax>;

type Groups = typeof FLAG_GROUPS;

export type FlagName =
  { [Heading in keyof Groups]: keyof Groups[Heading] }[keyof Groups] | keyof typeof CLIENT_FLAGS;

export const FLAGS = new Map(
  [...Object.values(FLAG_GROUPS), CLIENT_FLAGS].flatMap(
    (group) => Object.entries(group) as [FlagName, FlagSyntax][],
  ),
);

/** Any of these starts the language server. */
export const SERVER_FLAGS = ['lsp', 'stdio', ...Object.keys(CLIENT_FLAGS)] as FlagName[];

/** The flags that do one job in place of linting. The first that is given wins. */
export const COMMAND_FLAGS = [
  'explain',
  'print-config',
  'init',
  'suggest-globals',
  'install-hooks',
  'uninstall-hooks',
] as const satisfies FlagName[];

export type CommandFlag = (typeof COMMAND_FLAGS)[number];

/** How a flag is written, and what it does. */
export function describeFlag([name, { short, value, help }]: [string, Flag]): [string, string] {
  return [`${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`, help];
}
