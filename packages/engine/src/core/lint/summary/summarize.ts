import { remember } from '../../base/memo.ts';
import {
  LIFTED_BY_USE,
  type Call,
  type ModuleSummary,
  type Request,
  type ScriptSummary,
  type Summary,
} from '../../base/summary.ts';
import { argumentsFor } from '../../rules/calls/function-arity.ts';
import { definitionsOf, hasGlobalTopLevel } from '../../rules/links/definitions.ts';
import { foreignCalleesOf } from '../../rules/links/foreign-calls.ts';
import { mentionsOf } from '../../rules/links/global-mentions.ts';
import { requestsOf } from '../../rules/links/requests.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import type { Analysis } from '../analyze-program.ts';
import type { LintedProgram } from '../extension.ts';
import type { FindingList } from '../finding-list.ts';
import { exportsOf } from './exports.ts';
import { likelyDefinedIn, variablesIn, variablesInHandlers } from './words.ts';

const unique = (names: string[]): string[] => [...new Set(names)];

/** What was blanked for the parser, as under `ignore:start`. */
function hiddenCodeOf({ text, source }: LintedFile): string {
  if (text === source.text) return '';
  return source.text.replace(/\S+/g, (word, offset: number) => (text.startsWith(word, offset) ? '' : word));
}

/** Of code without a tree. The other scripts must not be blamed for what it may define or use. */
function guessScript(code: string): ScriptSummary {
  const defines = unique(likelyDefinedIn(code)).map((name) => ({ name, line: 0 }));
  return { defines, uses: variablesIn(code), writes: [], undeclared: [], idle: [] };
}

function scriptsOf({ analysis: { file, source }, list }: LintedProgram): ScriptSummary[] {
  if (!file) return [guessScript(source.text)];
  const hidden = hiddenCodeOf(file);
  return hidden === '' ? [readScript(file, list)] : [readScript(file, list), guessScript(hidden)];
}

function idleIn({ scopes }: LintedFile, list: FindingList): ScriptSummary['idle'] {
  const idle: ScriptSummary['idle'] = [];
  for (const { report, finding } of list.entries) {
    const slot = LIFTED_BY_USE[report.code];
    const binding = slot && scopes.program.bindings?.get(String(report[slot]));
    if (!binding) continue;
    const isAboutIt =
      binding.declarations.some(({ id }) => id.start === report.offset) ||
      scopes.at(report.offset).lookup(binding.name) === binding;
    if (isAboutIt) idle.push([binding.name, finding.line, finding.column]);
  }
  return idle;
}

function readScript(file: LintedFile, list: FindingList): ScriptSummary {
  const { unresolved, unresolvedByName } = file.scopes;
  return {
    defines: definitionsOf(file).map(({ node, ...rest }) => ({
      line: list.lineAt(node.start),
      ...rest,
    })),
    uses: [
      ...unresolvedByName.keys(),
      ...mentionsOf(file).flatMap(({ name, setter }) => (setter ? [] : name)),
      ...file.reports.flatMap(({ evaluates }) => (evaluates === undefined ? [] : variablesIn(evaluates))),
    ],
    writes: unresolved.filter(({ isWrite }) => isWrite).map(({ id }) => id.name),
    undeclared: list.entries.flatMap(({ report }) => (report.code === 'W117' ? String(report.a) : [])),
    idle: hasGlobalTopLevel(file) ? idleIn(file, list) : [],
  };
}

function requestsIn(files: LintedFile[]): Request[] {
  const requests = new Map<string, Request>();
  for (const { specifier, uses, isRequire, isOptional } of files.flatMap(requestsOf)) {
    const key = `${isRequire} ${isOptional} ${specifier}`;
    const { names } = remember(requests, key, () => ({ specifier, names: [], isRequire, isOptional }));
    for (const use of uses) if (!use.isOptional) names.push(use.name);
  }
  return Array.from(requests.values(), (request) => ({ ...request, names: unique(request.names) }));
}

function callsIn(files: LintedFile[]): Call[] {
  const calls = new Map<string, Call>();
  for (const file of files) {
    if (!file.settings.timeline.allOptions().some(({ arity }) => arity)) continue;
    for (const { callee, ...which } of foreignCalleesOf(file)) {
      const call = { ...which, ...argumentsFor(callee)! };
      calls.set(JSON.stringify(call), call);
    }
  }
  return [...calls.values()];
}

function scriptSummaryOf(programs: readonly LintedProgram[], text: string): ScriptSummary {
  const scripts = programs.flatMap(scriptsOf);
  return {
    defines: scripts.flatMap(({ defines }) => defines),
    uses: unique([...scripts.flatMap(({ uses }) => uses), ...variablesInHandlers(text)]),
    writes: unique(scripts.flatMap(({ writes }) => writes)),
    undeclared: unique(scripts.flatMap(({ undeclared }) => undeclared)),
    idle: scripts.flatMap(({ idle }) => idle),
  };
}

function moduleSummaryOf({ file }: Analysis, files: LintedFile[], text: string): ModuleSummary {
  const requests = requestsIn(files);
  // Hidden code may export anything, and of a component its compiler decides.
  return file?.text === text
    ? { requests, ...exportsOf(file) }
    : { requests, exports: [], stars: [], isOpen: true };
}

/** What other files need to know of a text, and what it needs to be told about them. */
export function summarize(programs: readonly LintedProgram[], text: string): Summary {
  const { analysis } = programs[0]!;
  const { scripts, imports } = analysis.options.config.options;
  const files = programs.flatMap((program) => program.analysis.file ?? []);
  const summary: Summary = { calls: callsIn(files) };
  if (scripts) summary.script = scriptSummaryOf(programs, text);
  if (imports) summary.module = moduleSummaryOf(analysis, files, text);
  // A copy holds no slice of the text, which would keep all of that in memory.
  return JSON.parse(JSON.stringify(summary)) as Summary;
}
