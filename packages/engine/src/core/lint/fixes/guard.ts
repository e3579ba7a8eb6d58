// The one check behind every fix. It trusts no rule: it lints the text that the edits would give, from scratch.
import type { Finding } from '../../base/finding.ts';
import { remember } from '../../base/memo.ts';
import type { Range } from '../../base/ranges.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { endsInFile, placeInFile, rangeInFile } from '../../source/generated.ts';
import type { Analysis } from '../analyze-program.ts';
import type { LintedProgram } from '../extension.ts';
import type { Entry } from '../finding-list.ts';
import type { Candidate } from './candidates.ts';
import { compareTrees, type Rewrites } from './compare-trees.ts';
import { EditedText } from './edited-text.ts';

export interface LintedText {
  text: string;
  programs: LintedProgram[];
}

export interface Trial extends LintedText {
  /** The places in the text before the edits at which they did harm. */
  faults: Range[];
}

const pointAt = (offset: number): Range => ({ start: offset, end: offset });

function parsesAsJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The declarations that are gone though something still uses their names. */
function findLostNames({ scopes: before }: LintedFile, { scopes: after }: LintedFile): Range[] {
  return [...after.unresolvedByName].flatMap(([name, uses]) =>
    uses.length > before.usesOf(name).length
      ? (before.program.bindings?.get(name)?.declarations[0].id ?? before.program.node)
      : [],
  );
}

function findChanges(
  before: Analysis,
  after: Analysis | undefined,
  edited: EditedText,
  rewrites: Rewrites,
): Range[] {
  const { text } = before.source;
  const whole = rangeInFile(before.source, { start: 0, end: text.length });
  if (!after) return [whole];
  const { source, problem, file } = after;
  if (problem) return [pointAt(edited.originOf(placeInFile(source, problem.offset)))];
  // An edit that spells `</script>`, or the quote of an attribute, moves an end and so changes the markup.
  const ends = endsInFile(before.source);
  const moved = endsInFile(source)
    .map((end) => edited.originOf(end))
    .find((end, index) => end !== ends[index]);
  if (moved !== undefined) return [pointAt(moved)];
  if (source.text === text) return [];
  if (before.isJson !== after.isJson || (before.isJson && parsesAsJson(text) && !parsesAsJson(source.text)))
    return [whole];
  const changes = compareTrees(before.file!.tree, file!.tree, rewrites);
  if (changes.length > 0) return changes.map((range) => rangeInFile(before.source, range));
  return findLostNames(before.file!, file!).map((range) => rangeInFile(before.source, range));
}

function entriesByCode(programs: readonly LintedProgram[]): Map<string, Entry[]> {
  const byCode = new Map<string, Entry[]>();
  for (const { list } of programs)
    for (const entry of list.entries) remember(byCode, entry.report.code, () => []).push(entry);
  return byCode;
}

/** A fix may move a finding and reword it, so findings are counted; their lines only tell which are the new ones. */
function findNewFindings(
  before: LintedText,
  after: readonly LintedProgram[],
  edited: EditedText,
  mended: ReadonlySet<Finding>,
): Range[] {
  const { lines } = before.programs[0]!.list;
  const known = entriesByCode(before.programs);
  return [...entriesByCode(after)].flatMap(([code, entries]) => {
    const old = known.get(code)?.filter(({ finding }) => !mended.has(finding)) ?? [];
    if (entries.length <= old.length) return [];
    const oldLines = new Set(old.map(({ finding }) => finding.line));
    const places = entries.map(({ report, analysis }) =>
      edited.originOf(placeInFile(analysis.source, report.offset)),
    );
    const fresh = places.filter((offset) => !oldLines.has(lines.lineAt(offset)));
    return (fresh.length > 0 ? fresh : places).map(pointAt);
  });
}

/**
 * Makes fixes that do not overlap. They pass if the file still has the same programs, each with the same comments
 * and the same tree but for the intended changes, and has neither their findings nor a new one.
 */
export function tryFixes(
  before: LintedText,
  fixes: readonly Candidate[],
  lint: (text: string) => LintedProgram[],
): Trial {
  const edited = new EditedText(
    before.text,
    fixes.flatMap(({ edits }) => edits),
  );
  const rewrites = new Map(
    fixes.flatMap(({ rewrite }) => (rewrite ? [[rewrite.node, rewrite.becomes]] : [])),
  );
  const programs = lint(edited.text);
  const changes = before.programs.flatMap(({ analysis }, index) =>
    findChanges(analysis, programs[index]?.analysis, edited, rewrites),
  );
  if (programs.length > before.programs.length) changes.push({ start: 0, end: before.text.length });
  const mended = new Set(fixes.map(({ finding }) => finding));
  const faults = changes.length > 0 ? changes : findNewFindings(before, programs, edited, mended);
  return { text: edited.text, programs, faults };
}
