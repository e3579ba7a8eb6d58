import type { Report } from '../base/codes.ts';
import type { LintSettings } from '../base/lint-types.ts';
import { NO_FACTS } from '../base/package-facts.ts';
import type { Range } from '../base/ranges.ts';
import { applyDirectives } from '../options/apply-directives.ts';
import { configOf } from '../options/config.ts';
import { readDirectives } from '../options/directives.ts';
import { commonJsGlobals } from '../options/environments.ts';
import { FileOptions } from '../options/file-options.ts';
import { LintedFile } from '../rules/linted-file.ts';
import { markupProblem } from '../source/embedded.ts';
import { Lines } from '../source/lines.ts';
import type { ProgramSource } from '../source/programs.ts';
import { parseJson } from '../syntax/parse-json.ts';
import { Places } from '../syntax/places.ts';
import { toSyntaxReport } from '../syntax/syntax-error.ts';
import { Tokens } from '../syntax/tokens.ts';
import type { SyntaxProblem } from '../syntax/tree.ts';
import { rowsOf } from './check-table.ts';
import { isFlowSyntax } from './flow.ts';
import { findModuleSyntax, withPackageGoal } from './goal.ts';
import { parseVisible, type SkippedBlock } from './parse-visible.ts';
import { readRules } from './read-rules.ts';
import { CHECKS, switchableNameOf } from './registry.ts';
import { RuleSet } from './rule-set.ts';
import type { PageView } from './templates/page-view.ts';

export interface Analysis {
  source: ProgramSource;
  options: FileOptions;
  /** Absent when the text does not parse. */
  file: LintedFile | undefined;
  /** It has no syntax error. */
  isValid: boolean;
  problem: SyntaxProblem | undefined;
  /** Its syntax error is owed to Flow's types. */
  isFlow?: boolean;
  isJson: boolean;
  ignored: SkippedBlock[];
  reports: Report[];
  /** Of the program that stands for a page or a component: the comments of its markup. */
  markupComments?: Range[];
  /** Of the program that stands for a page. */
  page?: PageView;
  /** Of a script in a server's template, whose `source` is one rendering of it. */
  template?: {
    /** The file's tags, which no fix may touch. */
    tags: readonly Range[];
    /** Is this the first rendering that shows an offset? */
    owns(offset: number): boolean;
    /** False for a report that is owed to a stand-in, or that another rendering gives. */
    admits(report: Report): boolean;
  };
}

/** A syntax error is reported once, though a rule may have seen it too. */
function withSyntaxError(reports: Report[], problem: SyntaxProblem, text: string): Report[] {
  const error = toSyntaxReport(problem, text);
  const lines = new Lines(text);
  const line = lines.lineAt(error.offset);
  const echoes = ({ echoesParser, offset }: Report): boolean =>
    echoesParser === true && lines.lineAt(offset) === line;
  if (problem.isValidScript && reports.some((report) => report.code.startsWith('E') && echoes(report)))
    return reports;
  const isSameName = ({ echoesParser, a }: Report): boolean =>
    error.code === 'E011' && echoesParser === true && a === error.a;
  return [
    ...reports.filter((report) => report.offset !== error.offset && !echoes(report) && !isSameName(report)),
    error,
  ];
}

/** Code that runs first hands on its top-level names and its directives. */
function inherit(options: FileOptions, { file }: Analysis): void {
  if (!file) return;
  for (const name of file.scopes.program.bindings?.keys() ?? []) options.globals.add(name, true);
  for (const { id } of file.scopes.unresolved) options.globals.exported.add(id.name);
  for (const directive of readDirectives(file.text, file.tree.comments)) {
    if (file.scopes.at(directive.start).home.kind === 'program') options.inherit(directive);
  }
}

export interface Context {
  /** Analyses of the `prereq` files. */
  prereq: readonly Analysis[];
  /** What the directives in a file's earlier scripts come to. */
  earlier?: { isIgnoring: boolean; applyTo(options: FileOptions): void };
  /** Custom checks run too, so codes of any shape can be switched. */
  hasModules?: boolean;
  /** Reads ignored blocks even without `modern`, to learn what they silence. */
  readsIgnored?: boolean;
}

function optionsFor(source: ProgramSource, settings: LintSettings, context: Context): FileOptions {
  const checks = { nameOf: switchableNameOf, readRules, hasModules: context.hasModules ?? false };
  // TypeScript is compiled, so its syntax says nothing about the edition that will run.
  const fallbackEdition = source.dialect.typescript ? Infinity : 5;
  const given = /^#!.*node/.test(source.text) ? { ...settings.options, node: true } : settings.options;
  const config = configOf(given ?? {}, settings.globals ?? {}, { fallbackEdition, ...checks });
  const options = new FileOptions(config, checks);
  for (const name of source.provided ?? []) options.globals.add(name, false);
  if (source.dialect.goal === 'commonjs' && config.options.modern) options.globals.addAll(commonJsGlobals());
  for (const earlier of context.prereq) inherit(options, earlier);
  context.earlier?.applyTo(options);

  return options;
}

/** Takes one program through syntax, options and scope. It has no reports yet. */
export function readProgram(given: ProgramSource, settings: LintSettings, context: Context): Analysis {
  const options = optionsFor(given, settings, context);
  const { config } = options;
  const json = parseJson(given);
  const source: ProgramSource = json
    ? { ...given, dialect: { ...given.dialect, goal: 'json' } }
    : withPackageGoal(given, config.options, settings.packageType);
  const { readsIgnored = config.options.modern, earlier } = context;
  const { result, ignored } = json
    ? { result: json, ignored: [] }
    : parseVisible(source, config, { readsIgnored, startsIgnored: earlier?.isIgnoring ?? false });

  const { tree } = result;
  const facts = settings.package ?? NO_FACTS;
  let file: LintedFile | undefined;
  if (tree) {
    const tokens = new Tokens(tree);
    const syntax = { tree, tokens, places: new Places(tree.text, tokens) };
    applyDirectives(options, syntax, ignored);
    file = new LintedFile(source, syntax, options, settings.isInProject ?? false, facts);
  }
  const problem = result.problem ?? findModuleSyntax(tree!, source, config.options);
  return {
    source,
    options,
    file,
    isValid: !problem,
    problem,
    isFlow: !tree && config.options.modern && isFlowSyntax(problem!, source, facts),
    isJson: json !== undefined,
    ignored,
    reports: [],
  };
}

const ROWS = CHECKS.flatMap(rowsOf);
const PROGRAM_CHECKS = new RuleSet(ROWS.filter(({ rule }) => rule.json !== 'only'));
const JSON_CHECKS = new RuleSet(ROWS.filter(({ rule }) => rule.json));

/** Returns whether they ran, for which they need a tree and options that do not contradict each other. */
export function runRules({ file, options, isJson }: Analysis): boolean {
  if (!file || options.problems.some(({ code }) => code === 'E059')) return false;
  (isJson ? JSON_CHECKS : PROGRAM_CHECKS).run(file);
  return true;
}

const STARTS_AS_PAGE = /^\s*(?:<!--[^]*?-->\s*)?<(?:!doctype|html|head|body|script)\b/i;
const EXTRACT_ADVICE = 'This is HTML. To lint its scripts, give --extract=auto, or set the option extract.';

/** What the options, the parser and the rules have to say. */
export function gatherReports({ source, options, file, problem, isFlow }: Analysis): Report[] {
  if (isFlow) return [...options.problems, markupProblem('E083', problem!.offset, { a: 'Flow' })];
  if (!file) {
    const help = !source.embedding && STARTS_AS_PAGE.test(source.text) ? EXTRACT_ADVICE : undefined;
    return [...options.problems, { ...toSyntaxReport(problem!, source.text), isFatal: true, help }];
  }
  return options.problems.concat(
    problem ? withSyntaxError(file.reports, problem, source.text) : file.reports,
  );
}

/** Takes one program through all the steps. */
export function analyzeProgram(source: ProgramSource, settings: LintSettings, context: Context): Analysis {
  const analysis = readProgram(source, settings, context);
  runRules(analysis);
  analysis.reports = gatherReports(analysis);
  return analysis;
}
