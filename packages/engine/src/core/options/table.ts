import { LANGUAGE_NAMES } from '../source/templates/file-types.ts';

export type OptionGroup =
  'language' | 'enforcing' | 'relaxing' | 'limit' | 'environment' | 'names' | 'obsolete';

export interface OptionSpec {
  group: OptionGroup;
  summary: string;
  /** `flag` takes true, false or one of `words`; `count` a whole number or false; `other` is described by `schema`. */
  takes: 'flag' | 'count' | 'other';
  words?: readonly string[];
  /** The JSON Schema of an `other` value. */
  schema?: object;
}

const flag = <const Word extends string = never>(group: OptionGroup, summary: string, ...words: Word[]) =>
  ({ group, summary, takes: 'flag', words }) as const;
const count = (summary: string) => ({ group: 'limit', summary, takes: 'count' }) as const;
const other = (group: OptionGroup, summary: string, schema: object) =>
  ({ group, summary, takes: 'other', schema }) as const;
const obsolete = flag('obsolete', 'Accepted, and has no effect.');

const NAMES = {
  type: ['array', 'object'],
  items: { type: 'string' },
  additionalProperties: { type: ['boolean', 'string'] },
};

export const OPTION_TABLE = {
  esversion: other(
    'language',
    'The newest edition whose syntax is allowed: 3, 5 (the default), 6 and up, a year, or "latest", which implies `modern`.',
    { anyOf: [{ type: 'integer', minimum: 3 }, { const: 'latest' }] },
  ),
  modern: flag(
    'language',
    "Drops JSHint's false alarms, knows today's globals and finds what JSHint misses.",
  ),
  module: flag('language', 'The code is an ES module, so it is strict and its top level is its own.'),
  es3: flag('language', 'The same as `"esversion": 3`.'),
  es5: flag('language', 'The same as `"esversion": 5`.'),
  esnext: flag('language', 'The same as `"esversion": 6`.'),
  moz: flag('language', "Allows the ES6 syntax that Mozilla's engines had early."),
  templates: flag(
    'language',
    "Lints the scripts in pages and server templates, in the language named or else in each file's own. False reads no tags.",
    ...LANGUAGE_NAMES,
  ),
  ignoreDelimiters: other(
    'language',
    'Pairs of `start` and `end` marks; they and the text between them are skipped.',
    {
      type: 'array',
      items: {
        type: 'object',
        properties: { start: { type: 'string' }, end: { type: 'string' } },
        required: ['start', 'end'],
      },
    },
  ),

  rules: other(
    'enforcing',
    'Sets checks by name or code to "off", "warn" or "error", with their options. It outranks the options here.',
    { type: 'object' },
  ),
  arity: flag(
    'enforcing',
    'Reports a call with too many or too few arguments; with `scripts` or `imports`, across files too.',
  ),
  bitwise: flag('enforcing', 'Reports bitwise operators.'),
  bugs: flag('enforcing', 'Reports code that is almost surely wrong.'),
  camelcase: flag('enforcing', 'Reports names that are neither camelCase nor UPPER_CASE.'),
  curly: flag('enforcing', 'Requires braces around the bodies of loops and conditions.'),
  enforceall: flag('enforcing', 'Turns on most enforcing options. Without `modern` that includes `es3`.'),
  eqeqeq: flag('enforcing', 'Requires `===` and `!==`.'),
  forin: flag('enforcing', 'Requires a `for...in` loop to filter its keys.'),
  freeze: flag('enforcing', 'Reports assignments to the prototypes of built-in objects.'),
  futurehostile: flag('enforcing', 'When false, reports globals that a later edition defines.'),
  immed: flag('enforcing', 'Requires parentheses around a function that is called at once.'),
  imports: flag(
    'enforcing',
    'Reports an import or `require` of a file, or of a name in it, that does not exist.',
  ),
  latedef: flag('enforcing', 'Reports a use before the declaration; "nofunc" exempts functions.', 'nofunc'),
  leanswitch: flag('enforcing', 'Reports a `case` that only leads to `default`.'),
  newcap: flag('enforcing', 'Requires `new` with capitalised functions, and with them alone.'),
  noarg: flag('enforcing', 'Reports `arguments.callee` and `arguments.caller`.'),
  nocomma: flag('enforcing', 'Reports the comma operator.'),
  noempty: flag('enforcing', 'Reports empty blocks.'),
  nonbsp: flag('enforcing', 'Reports non-breaking spaces.'),
  nonew: flag('enforcing', 'Reports `new` whose result is dropped.'),
  noreturnawait: flag('enforcing', 'Reports a needless `return await`.'),
  plusplus: flag('enforcing', 'Reports `++` and `--`.'),
  quotmark: flag(
    'enforcing',
    'Requires one kind of quote: the one named, or with true the first used.',
    'single',
    'double',
  ),
  regexpu: flag('enforcing', 'Requires the `u` or `v` flag on regular expressions.'),
  shadow: flag(
    'enforcing',
    'True allows a name to be declared again; "outer" also reports names that hide an outer one.',
    'inner',
    'outer',
  ),
  singleGroups: flag('enforcing', 'Reports parentheses that change nothing.'),
  strict: flag(
    'enforcing',
    'Requires "use strict" in each outermost function, or with "global" in the file; "implied" takes it as given.',
    'global',
    'implied',
  ),
  suspect: flag('enforcing', 'Reports code that is often wrong or needless.'),
  trailingcomma: flag('enforcing', 'Requires a comma after the last item of an array or object literal.'),
  undef: flag(
    'enforcing',
    'Reports names that are not declared. Strict code turns it on, except under `lenient`.',
  ),
  undefkey: flag('enforcing', 'Reports reading a key that a local object literal never gets.'),
  unused: flag(
    'enforcing',
    'Reports unused names. True covers the parameters after the last used one, "strict" all, and "vars" none.',
    'vars',
    'strict',
  ),
  varstmt: flag('enforcing', 'Reports `var`.'),

  asi: flag('relaxing', 'Allows missing semicolons.'),
  boss: flag('relaxing', 'Allows an assignment as a condition or a return value.'),
  debug: flag('relaxing', 'Allows `debugger`.'),
  elision: flag('relaxing', 'Allows holes in array literals.'),
  eqnull: flag('relaxing', 'Allows `== null` under `eqeqeq`.'),
  evil: flag('relaxing', 'Allows `eval` and its relatives.'),
  expr: flag(
    'relaxing',
    'Allows a statement that only computes a value. `modern` allows `ready && start()` unless this is false.',
  ),
  funcscope: flag('relaxing', 'Allows a `var` to be used outside the block that declares it.'),
  globalstrict: flag('relaxing', 'The same as `"strict": "global"`.'),
  iterator: flag('relaxing', 'Allows `__iterator__`.'),
  lastsemic: flag('relaxing', 'Allows a missing semicolon before a `}` on the same line.'),
  laxbreak: flag(
    'relaxing',
    'Allows a line break before an operator. `modern` does so unless this is false.',
  ),
  laxcomma: flag('relaxing', 'Allows a line break before a comma.'),
  lenient: flag(
    'relaxing',
    "Lets matters of taste pass, follows each file's use of semicolons, and unless `undef` is set, reports only names that are surely undefined. ",
  ),
  loopfunc: flag('relaxing', 'Allows functions in loops to capture variables that change.'),
  multistr: flag('relaxing', 'Allows a string to go on after a backslash and a line break.'),
  notypeof: flag('relaxing', 'Allows `typeof` to be compared with any string.'),
  noyield: flag('relaxing', 'Allows a generator without `yield`.'),
  proto: flag('relaxing', 'Allows `__proto__`.'),
  scripturl: flag('relaxing', 'Allows `javascript:` URLs.'),
  sub: flag('relaxing', "Allows `a['b']` where `a.b` would do."),
  supernew: flag('relaxing', 'Allows `new function () {}` and `new` without parentheses.'),
  validthis: flag(
    'relaxing',
    'Allows `this` in a plain strict function. As a directive it goes inside the function.',
  ),
  withstmt: flag('relaxing', 'Allows `with`.'),

  indent: count('How many columns a tab counts for. Default: 4.'),
  maxcomplexity: count('The most paths through one function.'),
  maxdepth: count('The deepest nesting of blocks in one function.'),
  maxerr: count('How many errors (E codes) end the report on a file. Default: 50.'),
  maxlen: count('The longest line.'),
  maxparams: count('The most parameters of one function.'),
  maxstatements: count('The most statements in one function.'),

  browser: flag('environment', "A web page's globals."),
  browserify: flag('environment', "A web page's globals, and those of a CommonJS module."),
  couch: flag('environment', "CouchDB's globals."),
  devel: flag('environment', '`console`, `alert` and other aids to debugging.'),
  dojo: flag('environment', "Dojo's globals."),
  jasmine: flag('environment', "Jasmine's globals."),
  jquery: flag('environment', '`$` and `jQuery`.'),
  mocha: flag('environment', "Mocha's globals."),
  mootools: flag('environment', "MooTools' globals."),
  node: flag('environment', "Node's globals; the file's top level is its own."),
  nonstandard: flag('environment', '`escape` and `unescape`.'),
  phantom: flag('environment', "PhantomJS's globals; the file's top level is its own."),
  prototypejs: flag('environment', "Prototype's globals."),
  qunit: flag('environment', "QUnit's globals."),
  rhino: flag('environment', "The Rhino shell's globals."),
  shelljs: flag('environment', "ShellJS's globals, and Node's."),
  typed: flag('environment', 'The typed arrays.'),
  worker: flag('environment', "A web worker's globals."),
  wsh: flag('environment', "Windows Script Host's globals."),
  yui: flag('environment', "YUI's globals."),

  globals: other('names', 'Globals, each with true if code may assign to it. `-name` removes one.', NAMES),
  predef: other('names', 'The same as `globals`; as a list, the names are read-only.', NAMES),
  exported: other(
    'names',
    'Top-level names that other files use, so that `unused` does not report them.',
    NAMES,
  ),
  scripts: other(
    'names',
    'Globs of the files that share one global scope, so that each knows the names of the others.',
    { type: ['array', 'string'], items: { type: 'string' } },
  ),
  detect: other(
    'names',
    'Knows the names that the project, its frameworks and its test runners supply. `modern` implies it. An object turns single frameworks on or off.',
    { type: ['boolean', 'object'], additionalProperties: { type: 'boolean' } },
  ),
  autoIgnore: flag(
    'names',
    "Walks pass over what is minified, generated or vendored, and over Flow's types, and say so.",
  ),
  gitignore: flag('names', 'Walks of folders and globs skip what git ignores.'),
  eslint: flag('enforcing', "Has the project's own ESLint run those of its rules that hintkit does not."),

  gcl: obsolete,
  nomen: obsolete,
  onecase: obsolete,
  onevar: obsolete,
  passfail: obsolete,
  regexdash: obsolete,
  regexp: obsolete,
  smarttabs: obsolete,
  trailing: obsolete,
  white: obsolete,
  ignore: other('obsolete', obsolete.summary, {}),
  scope: other('obsolete', 'Sets the `scope` field of the entries in `JSHINT.errors`.', {}),
  unstable: other('obsolete', 'Accepted when empty: there are no unstable options.', { type: 'object' }),
} satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTION_TABLE;

type ValueOf<Spec> = Spec extends { takes: 'count' }
  ? number
  : Spec extends { words: (infer Word)[] }
    ? boolean | Word
    : unknown;

/** Options as they are set; one that is not set is undefined. */
export type OptionValues = { [Name in OptionName]?: ValueOf<(typeof OPTION_TABLE)[Name]> };

export function specOf(name: string): OptionSpec | undefined {
  return Object.hasOwn(OPTION_TABLE, name) ? OPTION_TABLE[name as OptionName] : undefined;
}
