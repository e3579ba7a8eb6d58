import { IN_CONFIG, reportsOf } from '../base/codes.ts';
import type { Finding } from '../base/finding.ts';
import { DEFAULT_MAXERR } from '../base/limits.ts';
import type { LintResult, LintSettings } from '../base/lint-types.ts';
import { remember } from '../base/memo.ts';
import type { Proposal } from '../base/questions.ts';
import { placeInFile } from '../source/generated.ts';
import type { LintedProgram } from './extension.ts';
import { tooManyErrors } from './file-finding.ts';
import { ProposedEntry, timeOf, type Entry } from './finding-list.ts';
import { summarize } from './summary/summarize.ts';
import { toFinding } from './to-finding.ts';

/** JSHint reads a page's scripts as one text, so what it judges at a text's end comes after them all. */
function inJshintOrder(programs: readonly LintedProgram[]): Entry[] {
  const names = new Map<unknown, number>();
  const turnOf = ({ report: { code, when = -1, a }, analysis }: Entry): number => {
    if (when <= analysis.source.text.length) return -1;
    // Undefined names come first, one name after another.
    return code === 'W117' ? remember(names, a, () => names.size) : Math.max(when, 2 ** 29);
  };
  return programs
    .flatMap(({ list }) => list.sorted())
    .map((entry) => ({ entry, turn: turnOf(entry) }))
    .sort((a, b) => (a.turn === b.turn ? 0 : a.turn - b.turn))
    .map(({ entry }) => entry);
}

const placeOf = ({ report: { offset }, analysis }: Entry): number =>
  offset === IN_CONFIG ? offset : placeInFile(analysis.source, offset);

/** A file's entries in JSHint's order, or under `modern` in the order of their places. */
export function entriesOf(programs: readonly LintedProgram[]): Entry[] {
  const { analysis, list } = programs[0]!;
  if (programs.length === 1) return list.sorted();
  if (!analysis.options.timeline.last.options.modern) return inJshintOrder(programs);
  return programs
    .flatMap(({ list: each }) => each.sorted())
    .map((entry) => ({ entry, place: placeOf(entry) }))
    .sort((a, b) => a.place - b.place)
    .map(({ entry }) => entry);
}

/** The entries up to the error that reaches `maxerr`. What only `rules` makes an error does not count. */
function capped(entries: Entry[]): Entry[] {
  let errors = 0;
  const last = entries.findIndex(
    (entry) =>
      !entry.report.question &&
      entry.finding.severity === 'error' &&
      !entry.finding.level &&
      ++errors >= (entry.analysis.options.timeline.at(timeOf(entry.report)).options.maxerr || DEFAULT_MAXERR),
  );
  if (last === -1) return entries;
  const {
    finding,
    analysis,
    report: { offset },
  } = entries[last]!;
  const report = reportsOf(tooManyErrors)('E043', offset);
  return [
    ...entries.slice(0, last + 1),
    { analysis, report, finding: toFinding(report, finding, finding, finding.evidence) },
  ];
}

export function resultOf(programs: readonly LintedProgram[], settings: LintSettings): LintResult {
  const entries = entriesOf(programs);
  const { text, lines } = programs[0]!.list.layout;
  const findings: Finding[] = [];
  const proposals: Proposal[] = [];
  for (const entry of settings.uncapped ? entries : capped(entries)) {
    if (entry instanceof ProposedEntry) proposals.push(entry.proposalAt(findings.length));
    else findings.push(entry.finding);
  }
  return {
    findings,
    suppressions: programs.flatMap(({ list }) => list.suppressions),
    lineCount: lines.written,
    ...(settings.isInProject && { proposals, summary: summarize(programs, text) }),
  };
}
