import type { Edit, Rewrite } from '../../base/codes.ts';
import type { Finding } from '../../base/finding.ts';
import { lastStartingBy, type Range } from '../../base/ranges.ts';
import { editsOf } from '../../rules/edits.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { isEditable, rangeInFile } from '../../source/generated.ts';
import type { ProgramSource } from '../../source/programs.ts';
import { findServerTags } from '../../source/server-tags.ts';
import { holdsStandIn } from '../../source/templates/stand-ins.ts';
import type { LintedProgram } from '../extension.ts';

/** A fix that the guard has yet to pass. Its range and its edits are in the file's offsets. */
export interface Candidate extends Range {
  edits: Edit[];
  /** The change of the tree that it intends, if any. */
  rewrite: Rewrite | undefined;
  finding: Finding;
}

const ascend = (edits: readonly Edit[], length: number): boolean =>
  edits.every(({ start, end }, at) => (edits[at - 1]?.end ?? 0) <= start && start <= end && end <= length);

/** Text that was blanked for the parser may be part of the code beside it, which a fix would then cut apart. */
function touchesHiddenText(edits: readonly Edit[], file: LintedFile): boolean {
  if (file.text === file.source.text) return false;
  const start = file.tokens.previousEnd(edits[0]!.start);
  const end = file.tokens.next(edits.at(-1)!.end);
  return file.text.slice(start, end) !== file.source.text.slice(start, end);
}

/**
 * `{{ setup }}` happens to be JavaScript, but a semicolon in it would break the server's template. Outside a page,
 * such marks in strings and comments are most often the program's own.
 */
function serverTagsIn({ source, tokens }: LintedFile): Range[] {
  const tags = findServerTags(source.text);
  if (source.embedding?.kind === 'page') return tags;
  return tags.filter(({ start }) => {
    const node = tokens.nodeAround(start);
    return node.type === 'BlockStatement' && node.start === start;
  });
}

function reachesInto(tags: readonly Range[], { start, end }: Edit): boolean {
  return start < (tags[lastStartingBy(tags, end - 1)]?.end ?? 0);
}

/** None where they would reach into the glue of a generated program. */
export function editsInFile(edits: readonly Edit[], source: ProgramSource): Edit[] {
  const fits = edits.every((edit) => isEditable(source, edit));
  return fits ? edits.map((edit) => ({ ...rangeInFile(source, edit), text: edit.text })) : [];
}

/** A fix may not reach a tag, lie on both sides of one, or copy its stand-in. These edits are in the file's offsets. */
function touchesTag(edits: readonly Edit[], tags: readonly Range[]): boolean {
  const reach = { start: edits[0]!.start - 1, end: edits.at(-1)!.end + 1, text: '' };
  return reachesInto(tags, reach) || edits.some(({ text }) => holdsStandIn(text));
}

function candidatesIn({ analysis: { file, source, template }, list }: LintedProgram): Candidate[] {
  const fixable = list.entries.filter(({ report }) => report.fix && !report.question);
  if (!file || fixable.length === 0) return [];
  const tags = serverTagsIn(file);
  return fixable.flatMap(({ report, finding }) => {
    const fix = report.fix!() ?? [];
    const own = editsOf(fix);
    if (own.length === 0 || !ascend(own, source.text.length)) return [];
    if (touchesHiddenText(own, file) || own.some((edit) => reachesInto(tags, edit))) return [];
    const edits = editsInFile(own, source);
    if (edits.length === 0) return [];
    if (template && touchesTag(edits, template.tags)) return [];
    const rewrite = Array.isArray(fix) ? undefined : fix;
    return { start: edits[0]!.start, end: edits.at(-1)!.end, edits, rewrite, finding };
  });
}

/** In the order of the text. A file with a syntax error has none, since its meaning is not known. */
export function candidatesOf(programs: readonly LintedProgram[]): Candidate[] {
  if (!programs.every(({ analysis }) => analysis.isValid)) return [];
  return programs.flatMap(candidatesIn).sort((a, b) => a.start - b.start);
}

/** Those that can be made together. One that touches an earlier one has to wait. */
export function compatibleOf(candidates: readonly Candidate[]): Candidate[] {
  const chosen: Candidate[] = [];
  for (const each of candidates) if (each.start > (chosen.at(-1)?.end ?? -1)) chosen.push(each);
  return chosen;
}
