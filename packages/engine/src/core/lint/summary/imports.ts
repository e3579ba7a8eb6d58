import { roughSpecifiersIn, type ImportSummary, type Load } from '../../base/import-summary.ts';
import { literalTextOf } from '../../rules/analysis/names.ts';
import { operandsOf } from '../../rules/analysis/same-code.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { loadingCallsOf, loadsOf } from '../../rules/modules/loads.ts';
import { isString, type Node } from '../../syntax/nodes.ts';
import type { LintedProgram } from '../extension.ts';

/** Of `./pages/${name}.js` and `'./pages/' + name`: all that lies in the folder which they start with. */
function globOf(source: Node | undefined): string[] {
  if (!source || literalTextOf(source) !== undefined) return [];
  const [first] =
    source.type === 'BinaryExpression' ? operandsOf(source, '+').sort((a, b) => a.start - b.start) : [source];
  const start =
    first!.type === 'TemplateLiteral' ? first!.quasis[0]!.value.raw : isString(first) ? first.value : '';
  return start.includes('/') ? [`${start.slice(0, start.lastIndexOf('/'))}/**`] : [];
}

/** Vite's `import.meta.glob` and webpack's `require.context`. */
function bundlerGlobsOf(file: LintedFile): string[] {
  const calls = /import\.meta|require\.context/.test(file.text)
    ? file.tree.nodes.ofType('CallExpression')
    : [];
  return calls.flatMap(({ callee, arguments: [first] }) => {
    const name =
      callee.type === 'MemberExpression' && callee.end - callee.start < 30 ? file.textOf(callee) : '';
    const items = first?.type === 'ArrayExpression' ? first.elements : [first];
    const texts = items.flatMap((item) => (item && literalTextOf(item)) ?? []);
    if (name.startsWith('import.meta.glob')) return texts.filter((text) => !text.startsWith('!'));
    return /^(?:require\.c|import\.meta\.webpackC)ontext$/.test(name)
      ? texts.map((folder) => `${folder}/**`)
      : [];
  });
}

export function importSummaryOf(programs: readonly LintedProgram[]): ImportSummary {
  const summary: ImportSummary = { loads: [], globs: [] };
  for (const { file, source } of programs.map(({ analysis }) => analysis)) {
    const loads: Load[] = file
      ? loadsOf(file).map(({ from, how, names, isStar }) => ({ from, how, names, isStar }))
      : [];
    // Code that was not parsed may take anything from the modules that it mentions.
    const unread = file?.text === source.text ? [] : roughSpecifiersIn(source.text);
    summary.loads = summary.loads.concat(
      loads,
      unread.map((from) => ({ from, how: 'type' })),
    );
    if (file)
      summary.globs.push(
        ...bundlerGlobsOf(file),
        ...loadingCallsOf(file).flatMap(([, from]) => globOf(from)),
      );
  }
  return JSON.parse(JSON.stringify(summary)) as ImportSummary;
}
