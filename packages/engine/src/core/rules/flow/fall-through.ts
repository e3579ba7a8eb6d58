import { matches } from '../../base/patterns.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { flag, idioms, only, pattern } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { factsOf, rootOf } from './control-flow.ts';
import { leavesInEveryCase } from './exhaustive-switch.ts';

export const SAYS_FALLS_THROUGH = /falls?[\s-]?thr(?:ough|u)/i;

/** The only comments that JSHint takes for that. */
const ANNOUNCEMENTS = ['falls through', 'fall through'];
const JUMPS = new Set(['break', 'continue', 'return', 'throw']);

const lastOf = (statements: readonly Node[]): Node | undefined =>
  statements.findLast(({ type }) => type !== 'EmptyStatement');

/** JSHint goes by the first word of the last statement, and looks into a block only right after the colon. */
function seemsClosed(statement: Node | undefined, file: LintedFile, isFirst: boolean): boolean {
  if (!statement) return false;
  switch (statement.type) {
    case 'BlockStatement':
      return isFirst && seemsClosed(lastOf(statement.body), file, false);
    case 'LabeledStatement':
      return seemsClosed(statement.body, file, false);
    default: {
      const word = file.tokens.valueAt(statement.start);
      return JUMPS.has(word) || word === 'yield';
    }
  }
}

function isOpen(clause: NodeOf<'SwitchCase'>, file: LintedFile): boolean {
  const { type } = clause.consequent.at(-1)!;
  if (type === 'BreakStatement' || type === 'ReturnStatement') return false;
  return factsOf(rootOf(clause.parent, file), file).openCases.has(clause);
}

function fallsThrough(clause: NodeOf<'SwitchCase'>, file: LintedFile): boolean {
  const last = lastOf(clause.consequent);
  if (!last) return false;
  if (!file.options.modern) return !seemsClosed(last, file, last === clause.consequent[0]);
  return isOpen(clause, file);
}

/** Those at the end of its block count too. */
function commentsAfter(clause: NodeOf<'SwitchCase'>, next: Node, file: LintedFile): string[] {
  const last = clause.consequent.at(-1);
  const from = last?.type === 'BlockStatement' ? file.tokens.previousEnd(last.end - 1) : clause.end;
  return file.tokens.commentsIn(from, next.start).map((comment) => file.textOf(comment));
}

function isAnnounced(clause: NodeOf<'SwitchCase'>, next: Node, file: LintedFile): boolean {
  if (file.options.modern)
    return commentsAfter(clause, next, file).some((text) => SAYS_FALLS_THROUGH.test(text));
  const announces = (text: string): boolean =>
    text.startsWith('/*') && ANNOUNCEMENTS.includes(text.slice(2, -2).trim().replace(/\s/, ' '));
  return file.tokens.commentsIn(clause.end, next.start).some((comment) => announces(file.textOf(comment)));
}

/** It runs on only into a `break`, or only past a `switch` that the compiler may know to cover every value. */
function isHarmless(clause: NodeOf<'SwitchCase'>, next: NodeOf<'SwitchCase'>, file: LintedFile): boolean {
  const [first] = next.consequent;
  if (first?.type === 'BreakStatement' && !first.label) return true;
  let last = lastOf(clause.consequent);
  if (last?.type === 'BlockStatement') last = lastOf(last.body);
  return file.source.dialect.typescript && leavesInEveryCase(last);
}

export default defineCheck({
  name: 'no-fallthrough',
  options: {
    ...idioms('a case that runs on only into a `break`, or past a `switch` that may cover every value'),
    allowEmptyCase: flag('Lets a blank line or a comment follow a case without statements.'),
    commentPattern: pattern('The comment that says that it is meant.'),
    reportUnusedFallthroughComment: only(false),
  },
  codes: {
    W086: {
      message: "This runs on into the next '{a}'; add 'break', or a comment /* falls through */.",
      why: 'A forgotten `break` runs the next case too.',
      example: 'switch (size) {\n  case 1: shrink();\n  case 2: grow();\n}',
    },
  },
  visit: {
    SwitchStatement({ cases }, file) {
      cases.forEach((next, index) => {
        const clause = cases[index - 1];
        if (!clause || !fallsThrough(clause, file) || isAnnounced(clause, next, file)) return;
        if (file.own.allowIdioms && isHarmless(clause, next, file)) return;
        const a = next.test ? 'case' : 'default';
        const place = file.places.tokenBefore(next.start);
        file.report('W086', place, {
          a,
          alsoAt: next.start,
          range: { start: place, end: next.start + a.length },
        });
      });
    },
  },
  whenNamed: {
    visit: {
      SwitchCase(clause, file) {
        const { allowIdioms, allowEmptyCase, commentPattern } = file.own;
        const next = file.tokens.nodeAround(file.tokens.next(clause.end));
        if (next.type !== 'SwitchCase' || (allowIdioms && isHarmless(clause, next, file))) return;
        const hasGap = /\n.*\r?\n/.test(file.text.slice(clause.end, next.start));
        if (clause.consequent.length > 0 ? !isOpen(clause, file) : allowEmptyCase || !hasGap) return;
        const announces = (text: string): boolean =>
          commentPattern ? matches(commentPattern, text) : SAYS_FALLS_THROUGH.test(text);
        const bare = commentsAfter(clause, next, file).map((text) => text.replace(/^\/[/*]|\*\/$/g, ''));
        if (!bare.some(announces)) file.report('W086', next.start, { a: next.test ? 'case' : 'default' });
      },
    },
  },
});
