// The branches of a template that hold code, and the ways to pick among them.
import { lastStartingBy, type Range } from '../../base/ranges.ts';
import { isBlank, type Template } from './template.ts';

export interface Branch extends Range {
  choice: Choice;
}

/** A block of which at most one branch is output. */
export interface Choice extends Range {
  /** Those without code are left out: taking one is the same as taking none. */
  branches: Branch[];
  isOptional: boolean;
  isLoop: boolean;
  parent: Branch | undefined;
}

/** The branch that each choice takes. A choice that is not in it takes none. */
export type Selection = ReadonlyMap<Choice, Branch | undefined>;

function holdsCode({ text, scripts }: Template, branch: Range): boolean {
  const last = scripts[lastStartingBy(scripts, branch.end - 1)];
  if (!last || last.end <= branch.start) return false;
  return last.start > branch.start || !isBlank(text, branch);
}

/** Outer ones first. */
export function choicesOf(template: Template): Choice[] {
  const choices: Choice[] = [];
  const open: Choice[] = [];
  for (const { start, end, kind, branches, isExhaustive } of template.blocks) {
    const withCode = branches.filter((branch) => holdsCode(template, branch));
    if (withCode.length === 0) continue;
    while (open.length > 0 && open.at(-1)!.end <= start) open.pop();
    const outer = open.at(-1)?.branches ?? [];
    const choice: Choice = {
      ...{ start, end, branches: [], parent: outer[lastStartingBy(outer, start)] },
      isOptional: !isExhaustive || withCode.length < branches.length,
      isLoop: kind === 'loop',
    };
    choice.branches = withCode.map((branch) => ({ ...branch, choice }));
    choices.push(choice);
    open.push(choice);
  }
  return choices;
}

/** The branches, and those that they stand in. */
export function withParents(branches: Iterable<Branch>): Set<Branch> {
  const all = new Set(branches);
  for (const { choice } of all) if (choice.parent) all.add(choice.parent);
  return all;
}

/** Takes a branch of every choice, and the first of `wanted` where there is one. */
export function selectMost(choices: readonly Choice[], wanted: ReadonlySet<Branch>): Selection {
  return new Map(
    choices.map((each) => [each, each.branches.find((branch) => wanted.has(branch)) ?? each.branches[0]]),
  );
}

/** Takes the `kept` branches, and otherwise none, or else another than `unlike` does. */
export function selectLeast(
  choices: readonly Choice[],
  kept: ReadonlySet<Branch>,
  unlike: Selection,
): Selection {
  const otherOf = (choice: Choice): Branch | undefined =>
    choice.isOptional ? undefined : choice.branches.find((branch) => branch !== unlike.get(choice));
  return new Map(
    choices.map((each) => [each, each.branches.find((branch) => kept.has(branch)) ?? otherOf(each)]),
  );
}

/** What is not output under a selection, in order and without overlaps. */
export function hiddenBy(selection: Selection): Branch[] {
  const branches = [...selection].flatMap(([choice, taken]) =>
    choice.branches.filter((each) => each !== taken),
  );
  const outermost: Branch[] = [];
  for (const branch of branches.sort((a, b) => a.start - b.start))
    if (branch.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(branch);
  return outermost;
}

/** The innermost branch that holds an offset. */
export function branchAt(choices: readonly Choice[], offset: number): Branch | undefined {
  let choice = choices[lastStartingBy(choices, offset)];
  for (; choice; choice = choice.parent?.choice) {
    const branch = choice.branches[lastStartingBy(choice.branches, offset)];
    if (branch && offset <= branch.end) return branch;
  }
  return undefined;
}
