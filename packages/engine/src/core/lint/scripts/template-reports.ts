import type { Report } from '../../base/codes.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { isInFile } from '../../source/generated.ts';
import type { ProgramSource } from '../../source/programs.ts';
import { syntaxError, syntaxProblem } from '../../syntax/syntax-error.ts';
import type { Analysis } from '../analyze-program.ts';
import { checkWrite } from './across-scripts.ts';
import type { Mentions, Visible } from './compiler.ts';
import { isOnlyForScripts } from './named-checks.ts';

/** The checks of what, in markup, is up to the markup: its layout, its quotes, its order and its strictness. */
const NOT_FOR_MARKUP = new Set([
  'comma-dangle',
  'comma-style',
  'max-depth',
  'max-len',
  'no-extra-boolean-cast',
  'no-reserved-words',
  'no-use-before-define',
  'operator-linebreak',
  'quotes',
  'semi',
  'strict',
]);

/** The parser may notice a fault only once it is in the glue, whose tokens would mean nothing to the author. */
function withoutGlue(error: Report, source: ProgramSource): Report {
  if (isInFile(source, error.offset)) return error;
  if (source.text[error.offset] === '(') return { ...error, offset: error.offset + 1 };
  const detail = 'this expression is incomplete, or its brackets do not match';
  return { ...syntaxProblem('E024', error.offset, { detail }), isFatal: error.isFatal };
}

/** A name that a block declares may be used as a tag, or be all that it declares, as in `v-for="n in 5"`. */
function isNeeded(name: string, offset: number, source: ProgramSource, used: ReadonlySet<string>): boolean {
  return (
    used.has(name) || (!isInFile(source, offset - 1) && source.text.startsWith('\n)=>', offset + name.length))
  );
}

function assignmentReportsOf(file: LintedFile, visible: Visible): Report[] {
  const known = file.reports.length;
  for (const reference of file.scopes.unresolved) {
    const binding = reference.isWrite && visible.get(reference.id.name);
    if (binding) checkWrite(reference, { binding, file }, file);
  }
  return file.reports.splice(known);
}

/** Of a template's reports, those that are about what its author wrote. `assigned` are the names to check writes to. */
export function templateReportsOf(
  { source, file, reports }: Analysis,
  assigned: Visible | undefined,
  { used }: Mentions,
): Report[] {
  return [...reports, ...(file && assigned ? assignmentReportsOf(file, assigned) : [])].flatMap((report) => {
    const { rule, offset, range, a } = report;
    if (rule === syntaxError.name) return withoutGlue(report, source);
    if (NOT_FOR_MARKUP.has(rule) || (rule === 'no-unused-vars' && isNeeded(String(a), offset, source, used)))
      return [];
    if (file && source.embedding!.format === 'vue' && isOnlyForScripts(report, file)) return [];
    // `v-if="false"` is how markup is put aside, since comments do not nest.
    if (
      rule === 'no-constant-condition' &&
      range &&
      /^(?:false|true)$/.test(source.text.slice(range.start, range.end))
    )
      return [];
    return isInFile(source, range?.start ?? offset) ? report : [];
  });
}
