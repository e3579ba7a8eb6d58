import type { LintSettings } from '../base/lint-types.ts';
import { remember } from '../base/memo.ts';
import { withLargeStack } from '../lint/large-stack.ts';
import { lintPrograms, type LintedProgram } from '../lint/lint-programs.ts';
import { isCommonJs } from '../rules/file-kind.ts';
import { definitionsOf } from '../rules/links/definitions.ts';
import type { LintedFile } from '../rules/linted-file.ts';
import { countSemicolons } from '../rules/statements/semicolon-style.ts';
import { findUnused } from '../rules/variables/find-unused.ts';
import { isLikelyMistake, localNamesOf, standsAlone } from '../rules/variables/likely-mistake.ts';
import { meantName } from '../rules/variables/meant-name.ts';
import { holdsStandIn } from '../source/templates/stand-ins.ts';
import { callOf, isUnary, memberOf, type Node } from '../syntax/nodes.ts';

export interface UndefinedName {
  name: string;
  /** Of its first use. */
  line: number;
  isAssigned: boolean;
  /** The code only calls it or its methods, as it does a library's. */
  isOnlyCalled: boolean;
  /** A classic script takes members from it time and again, and has no variable of that name anywhere. */
  isNamespace: boolean;
  /** Unless the project supplies it. */
  isLikelyMistake: boolean;
  /** The name that it resembles. */
  meant: string | undefined;
}

/** What a text needs from a config; `--init` and `--suggest-globals` are built on it. */
export interface Survey {
  /** `new` has syntax that came after ES5; `old` has none, and declares with `var`. */
  age: 'new' | 'old' | 'unknown';
  /** It shares its top level with other scripts, as a module does not. */
  isPlainScript: boolean;
  /** It imports one of Node's own modules. */
  importsNode: boolean;
  semicolons: { present: number; missing: number };
  /** The globals that it defines. One that it `claims` replaces any other of that name. */
  defines: { name: string; claims: boolean; isBare?: true | undefined }[];
  /** Of its findings. */
  codes: string[];
  page?: {
    isStatic: boolean;
    isDocument: boolean;
    hasCode: boolean;
    /** The names of the files that its script tags load from its own site. */
    loads: string[];
  };
  /** Names that neither the text nor the settings declare. */
  undefinedNames: UndefinedName[];
  unusedNames: { name: string; kind: 'global' | 'local' | 'param' }[];
}

const NOTHING: Survey = {
  age: 'unknown',
  isPlainScript: false,
  importsNode: false,
  semicolons: { present: 0, missing: 0 },
  defines: [],
  codes: [],
  undefinedNames: [],
  unusedNames: [],
};

const NODE_MODULE = /^(?:node:|(?:child_process|fs|http|os|path)$)/;

const isPlainScript = (file: LintedFile): boolean => !file.isModule && !isCommonJs(file);

const isPlainlyNew = ({ isModule, source, tree }: LintedFile): boolean =>
  isModule ||
  source.dialect.typescript ||
  tree.nodes.ofType('VariableDeclaration').some(({ kind }) => kind !== 'var');

function ageOf(text: string, settings: LintSettings, files: LintedFile[]): Survey['age'] {
  if (files.some(isPlainlyNew)) return 'new';
  const asES5 = lintPrograms(text, {
    ...settings,
    modules: [],
    options: { modern: true, esversion: 5, templates: settings.options?.templates },
  });
  if (asES5.some(({ analysis }) => analysis.reports.some(({ code }) => code === 'W104' || code === 'W119')))
    return 'new';
  return files.some(({ tree }) => tree.nodes.ofType('VariableDeclaration').length > 0) ? 'old' : 'unknown';
}

const startsCallee = (node: Node): boolean =>
  memberOf(node)
    ? startsCallee(node.parent)
    : callOf(node) !== undefined || node.parent.type === 'NewExpression';

function isNamespace(name: string, file: LintedFile): boolean {
  const uses = file.scopes.usesOf(name);
  if (uses.length < 2 || standsAlone(file) || localNamesOf(file).has(name)) return false;
  return uses.every(({ id }) => memberOf(id as Node) || isUnary(id.parent, 'typeof'));
}

function undefinedNamesOf({ analysis, list }: LintedProgram): UndefinedName[] {
  const { file } = analysis;
  if (!file) return [];
  const reports = file.reports.filter(
    (report) => report.code === 'W117' && !list.foreignComments.silences(report, analysis),
  );
  const places = new Set(reports.map(({ offset }) => offset));
  const names = new Map<string, UndefinedName>();
  for (const reference of file.scopes.unresolved) {
    const { name, start } = reference.id;
    if (!places.has(start)) continue;
    const found = remember(names, name, () => ({
      name,
      line: list.lineAt(start),
      isAssigned: false,
      isOnlyCalled: true,
      isNamespace: isNamespace(name, file),
      isLikelyMistake: isLikelyMistake(reference, file),
      meant: meantName(reference, file),
    }));
    found.isAssigned ||= reference.isWrite;
    found.isOnlyCalled &&= startsCallee(reference.id as Node);
  }
  return [...names.values()];
}

function unusedNamesOf({ analysis: { file }, list }: LintedProgram): Survey['unusedNames'] {
  if (!file) return [];
  const places = new Set(list.entries.flatMap(({ report }) => (report.code === 'W098' ? report.offset : [])));
  const isGlobal = (name: string, place: number): boolean =>
    isPlainScript(file) && file.scopes.at(place).lookup(name)?.scope.kind === 'program';
  return findUnused(file)
    .filter(({ place }) => places.has(place))
    .map(({ name, place, kind }) => ({
      name,
      kind: kind !== 'variable' ? 'param' : isGlobal(name, place) ? 'global' : 'local',
    }));
}

function definedBy(file: LintedFile): Survey['defines'] {
  const isOwn = (name: string): boolean =>
    !isPlainScript(file) && (file.scopes.program.bindings?.has(name) ?? false);
  return definitionsOf(file).flatMap(({ name, claims, isBare }) =>
    isOwn(name) || holdsStandIn(name) ? [] : { name, claims: claims === true, isBare },
  );
}

/** What a page adds to the survey of its scripts. */
function withPage(survey: Survey, { analysis, list }: LintedProgram): Survey {
  const { page, options } = analysis;
  if (!page) return survey;
  const { isStatic, isDocument, loads, printed } = page;
  const defines = [...survey.defines, ...printed.supplies.map((name) => ({ name, claims: false }))];
  const known = new Set([...defines, ...survey.undefinedNames].map(({ name }) => name));
  const called = page.callsBeside(options.globals).filter(({ name }) => known.size < known.add(name).size);
  const undefinedNames = called.map(({ name, start }) => ({
    ...{ name, line: list.lineAt(start), meant: undefined },
    ...{ isAssigned: false, isOnlyCalled: true, isNamespace: false, isLikelyMistake: false },
  }));
  return {
    ...survey,
    defines,
    undefinedNames: [...survey.undefinedNames, ...undefinedNames],
    page: {
      isStatic,
      isDocument,
      hasCode: called.length > 0 || loads.some(({ kind }) => kind === 'inline'),
      loads: loads.flatMap(({ address }) => address?.path.replace(/.*\//, '') ?? []),
    },
  };
}

export function surveyOnThisStack(text: string, settings: LintSettings): Survey {
  const programs = lintPrograms(text, {
    ...settings,
    // Naming a host keeps the presets from assuming any.
    options: { worker: false, ...settings.options, undef: true, unused: true },
  });
  const files = programs.flatMap(({ analysis }) => analysis.file ?? []);
  const total = (kind: keyof Survey['semicolons']): number =>
    files.reduce((sum, file) => sum + countSemicolons(file)[kind], 0);
  const survey: Survey = {
    age: ageOf(text, settings, files),
    isPlainScript: files.some((file) => isPlainScript(file) && file.tree.program.body.length > 0),
    importsNode: files.some(({ tree }) =>
      tree.nodes.ofType('ImportDeclaration').some(({ source }) => NODE_MODULE.test(source.value)),
    ),
    semicolons: { present: total('present'), missing: total('missing') },
    defines: files.flatMap(definedBy),
    codes: [...new Set(programs.flatMap(({ list }) => list.entries.map(({ report }) => report.code)))],
    undefinedNames: programs.flatMap(undefinedNamesOf),
    unusedNames: programs.flatMap(unusedNamesOf),
  };
  return withPage(survey, programs[0]!);
}

/** Finds what a text needs from a config. */
export const surveyText = withLargeStack('survey', surveyOnThisStack, () => NOTHING);
