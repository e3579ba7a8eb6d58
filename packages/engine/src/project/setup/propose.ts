import type { Survey } from '../../core/api/survey-text.ts';
import { plural } from '../../core/base/plural.ts';
import { findSharedScripts, type SharedScripts } from './shared-scripts.ts';
import type { Library } from './libraries.ts';
import { needsOf } from './needs.ts';
import type { Code } from './read-code.ts';
import { sortUndeclared, usesIn, type SurveyedFile, type Use } from './undeclared.ts';

/** Some options, under the comment that says why they are there. */
export type Section = [comment: string, options: Record<string, unknown>];

export interface Proposal {
  sections: Section[];
  /** What the user should know of the choices. */
  notes: string[];
}

const MOST_LISTED = 20;

/** What these report is untidy or fragile, and mostly works. */
const SELDOM_BUGS = `W004 W018 W022 W027 W033 W060 W061 W066 W085 W107 W128
  W311 W326 W327 W337 W345 W346 W347 W606`.split(/\s+/);

/** Semicolons that are missing from more files than this were not forgotten. */
const FEW_FILES = 5;

const isAllEs5 = (files: Survey[]): boolean =>
  files.some(({ age }) => age === 'old') && !files.some(({ age }) => age === 'new');

function omitsSemicolons(files: Survey[]): boolean {
  if (files.filter(({ codes }) => codes.includes('W033')).length > FEW_FILES) return true;
  return files.reduce((lead, { semicolons }) => lead + semicolons.missing - semicolons.present, 0) > 0;
}

/** The strictest value of `unused` that the code meets, and how many names keep it from being true. */
function unusedFor(files: SurveyedFile[], scripts: SharedScripts): { unused?: true | 'vars'; count: number } {
  const unusedNames = files.flatMap((file) =>
    file.unusedNames.filter(
      ({ name, kind }) => kind !== 'global' || !scripts.files.has(file) || !scripts.used.has(name),
    ),
  );
  if (unusedNames.length === 0) return { unused: true, count: 0 };
  return {
    unused: unusedNames.every(({ kind }) => kind === 'param') ? 'vars' : undefined,
    count: unusedNames.length,
  };
}

function describeDoubts(doubtful: Use[]): string[] {
  if (doubtful.length === 0) return [];
  const rest = doubtful.length - MOST_LISTED;
  return [
    'These names are defined nowhere, so they were not declared. Mend each, or add it to "globals":',
    ...doubtful
      .slice(0, MOST_LISTED)
      .map(
        ({ name, path, line, meant }) =>
          `  ${name}  ${path}:${line}${meant ? `  Did you mean '${meant}'?` : ''}`,
      ),
    ...(rest > 0 ? [`  and ${rest} more, which a run will show.`] : []),
  ];
}

/** A config under which the files pass, but for what is wrong in them. */
export function propose(code: Code): Proposal {
  const { own, pages, libraries } = code;
  const scripts = findSharedScripts(code);
  const lintsPages = pages.some(
    (file) => scripts.files.has(file) || !file.page || (!file.page.isStatic && file.page.hasCode),
  );
  const files = lintsPages ? [...own, ...pages] : own;
  const uses = files.flatMap((file) =>
    usesIn(file, scripts.files.has(file), code.isPackage).filter(
      ({ name }) => !scripts.files.has(file) || !scripts.defined.has(name),
    ),
  );
  const definitions = [...files, ...libraries].flatMap(({ defines }): Library['defines'] => defines);
  const defined = new Set(definitions.map(({ name }) => name));
  const declared = new Set(definitions.flatMap(({ name, isBare }) => (isBare ? [] : name)));
  const sorted = sortUndeclared(uses, {
    defined,
    declared,
    libraryWords: code.libraryWords,
    printed: code.printed,
  });
  const { environments, globals } = needsOf(
    sorted.globals,
    true,
    files.some(({ importsNode }) => importsNode),
  );
  // A script may declare a name that a module uses.
  for (const name of Object.keys(globals)) globals[name] ||= defined.has(name);
  const { unused, count } = unusedFor(files, scripts);

  const asi = omitsSemicolons(files);
  const softened = SELDOM_BUGS.filter(
    (code) => !(asi && code === 'W033') && files.some(({ codes }) => codes.includes(code)),
  );

  const sections: (Section | false)[] = [
    [
      "Today's syntax, and what is almost surely wrong. Matters of taste pass.",
      { extends: 'hintkit:recommended' },
    ],
    code.hasClaimed && [
      'Lint the files that only appear to be vendored or generated.',
      { autoIgnore: false },
    ],
    isAllEs5(files) && ['The code is all ES5, so newer syntax is reported.', { esversion: 5 }],
    asi && ['The code leaves out semicolons.', { asi: true }],
    ['Report names that are never declared.', { undef: true }],
    unused === true && ['Report names that are never used.', { unused }],
    unused === 'vars' && ['Report variables that are never used; true reports parameters too.', { unused }],
    lintsPages && ["Lint the scripts in pages and in the server's templates too.", { templates: true }],
    scripts.globs.length > 0 && [
      "These scripts use each other's top-level names.",
      { scripts: scripts.globs },
    ],
    scripts.clashes.length > 0 && ['Let two scripts define one name, as some do.', { '-W220': true }],

    softened.length > 0 && [
      'The code has some of these, which are seldom bugs. They are shown, and the run passes.',
      { rules: Object.fromEntries(softened.map((code) => [code, 'warn'])) },
    ],
    environments.length > 0 && [
      'Where the code runs, going by the names that it uses.',
      Object.fromEntries(environments.map((name) => [name, true])),
    ],
    ['Other names that come from outside; true lets the code assign to one.', { globals }],
  ];
  const notes = [
    count > 0 && `Set "unused": true to see ${plural(count, 'name')} that nothing uses.`,
    scripts.clashes.length > 0 &&
      `Remove "-W220" to see ${plural(scripts.clashes.length, 'name')} that two scripts define.`,
    ...describeDoubts(sorted.doubtful),
  ];
  return {
    sections: sections.filter((section) => section !== false),
    notes: notes.filter((note) => note !== false),
  };
}
