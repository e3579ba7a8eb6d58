import { summaryPartsOf, type ModuleSummary, type Summary } from '../../base/summary.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { isString } from '../../syntax/nodes.ts';
import type { Analysis } from '../analyze-program.ts';
import type { LintedProgram } from '../extension.ts';
import { exportsOf } from './exports.ts';
import { globalSummaryOf } from './globals.ts';
import { importSummaryOf } from './imports.ts';
import { scriptSummaryOf } from './script.ts';
import { valueSummaryOf } from './values.ts';

function declaredModulesIn({ tree, scopes }: LintedFile): NonNullable<ModuleSummary['declares']> {
  return tree.nodes
    .ofType('TSModuleDeclaration')
    .flatMap(({ id, end }) =>
      isString(id) ? { specifier: id.value, names: [...(scopes.at(end - 1).bindings?.keys() ?? [])] } : [],
    );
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
  const { script, module, globals, imports, values } = summaryPartsOf(analysis.options.config.options);
  // A tag of the server may print anything into a template's globals.
  const hasTags = programs.some((program) => program.analysis.template?.tags.length);
  return {
    ...(script && { script: scriptSummaryOf(programs, text) }),
    ...(module && { module: moduleSummaryOf(analysis, text) }),
    ...(globals && { globals: globalSummaryOf(programs) }),
    ...(imports && { imports: importSummaryOf(programs) }),
    ...(values && { values: valueSummaryOf(programs, text, script && !hasTags) }),
  };
}
