import type { LintedProgram } from '../extension.ts';
import { candidatesOf, editsInFile } from './candidates.ts';
import type { LintedText } from './guard.ts';
import { sift } from './sift.ts';

/** Fixes that overlap are tried in separate rounds, each of which costs a lint. */
const MOST_ROUNDS = 10;

function addSuggestions({ analysis: { source, isValid }, list }: LintedProgram): void {
  for (const entry of isValid ? list.entries : []) {
    const suggestion = entry.report.suggest?.();
    const edits = suggestion ? editsInFile(suggestion.edits, source) : [];
    if (edits.length > 0) entry.finding.suggestion = { ...suggestion!, edits };
  }
}

/** Gives each finding whose fix passes the guard its `fix`, and each that has one its `suggestion`. */
export function offerFixes(before: LintedText, lint: (text: string) => LintedProgram[]): void {
  before.programs.forEach(addSuggestions);
  let left = candidatesOf(before.programs);
  for (let round = 0; round < MOST_ROUNDS && left.length > 0; round++) {
    const passed = sift(before, left, lint);
    if (!passed) return;
    for (const { finding, edits } of passed.fixes) finding.fix = edits;
    left = left.filter(({ finding }) => !finding.fix);
  }
}
