import { summaryPartsOf, type ModuleSummary, type ScriptSummary, type Summary } from '../../base/summary.ts';
import { definitionsOf } from '../../rules/links/definitions.ts';
import { mentionsOf } from '../../rules/links/global-mentions.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { isString } from '../../syntax/nodes.ts';
import type { Analysis } from '../analyze-program.ts';
import type { LintedProgram } from '../extension.ts';
import type { FindingList } from '../finding-list.ts';
import { exportsOf } from './exports.ts';
import { globalSummaryOf } from './globals.ts';
import { importSummaryOf } from './imports.ts';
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
  return { defines, uses: variablesIn(code), writes: [] };
}

function scriptsOf({ analysis: { file, source }, list }: LintedProgram): ScriptSummary[] {
  if (!file) return [guessScript(source.text)];
  const hidden = hiddenCodeOf(file);
  return hidden === '' ? [readScript(file, list)] : [readScript(file, list), guessScript(hidden)];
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
  };
}

function declaredModulesIn({ tree, scopes }: LintedFile): NonNullable<ModuleSummary['declares']> {
  return tree.nodes
    .ofType('TSModuleDeclaration')
    .flatMap(({ id, end }) =>
      isString(id) ? { specifier: id.value, names: [...(scopes.at(end - 1).bindings?.keys() ?? [])] } : [],
    );
}

function scriptSummaryOf(programs: readonly LintedProgram[], text: string): ScriptSummary {
  const scripts = programs.flatMap(scriptsOf);
  return {
    defines: scripts.flatMap(({ defines }) => defines),
    uses: unique([...scripts.flatMap(({ uses }) => uses), ...variablesInHandlers(text)]),
    writes: unique(scripts.flatMap(({ writes }) => writes)),
  };
}

function moduleSummaryOf({ file }: Analysis, text: string): ModuleSummary {
  // Hidden code may export anything, and of a component its compiler decides.
  if (file?.text !== text) return { exports: [], stars: [], isOpen: true };
  const declares = declaredModulesIn(file);
  return { ...exportsOf(file), ...(declares.length > 0 && { declares }) };
}

/** What other files need to know of a text. */
export function summarize(programs: readonly LintedProgram[], text: string): Summary {
  const { analysis } = programs[0]!;
  const { script, module, globals, imports } = summaryPartsOf(analysis.options.config.options);
  return {
    ...(script && { script: scriptSummaryOf(programs, text) }),
    ...(module && { module: moduleSummaryOf(analysis, text) }),
    ...(globals && { globals: globalSummaryOf(programs) }),
    ...(imports && { imports: importSummaryOf(programs) }),
  };
}
