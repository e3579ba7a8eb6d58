import { reportsOf, type Identity, type Report } from '../../base/codes.ts';
import { rangeAt, type Range } from '../../base/ranges.ts';
import { startingIn, type Template } from '../../source/templates/template.ts';
import type { Analysis } from '../analyze-program.ts';
import { tagsBeside } from './fit.ts';
import type { Rendering } from './renderer.ts';

export const unreadTemplate = {
  name: 'no-unread-template',
  codes: {
    W600: {
      message: 'This script was not linted, since {detail}.',
      why: 'Either it has a syntax error, or a tag of the server prints a part of its syntax, such as a bracket. `"-W600": true` in the config accepts that.',
      isFatal: true,
      isOutsideCode: true,
    },
  },
} satisfies Identity;

const QUOTED_BRACKETS = /(["'])[^"']*?[(){}[\]]/;

function isBalanced(code: string): boolean {
  return ['()', '[]', '{}'].every(([open, close]) => code.split(open!).length === code.split(close!).length);
}

/**
 * Where a tag may be why a script does not parse, the report that takes the syntax error's place. Its offset is
 * the file's.
 */
export function blameFor(
  { source, problem }: Analysis,
  rendering: Rendering,
  template: Template,
): Report | undefined {
  const script = rendering.scripts.find(({ start }) => start === source.offset);
  if (!script || !problem) return undefined;
  const { fit, start, end } = script;
  const fault = start + Math.min(problem.offset, source.text.trimEnd().length);
  const codeIn = (range: Range): string => fit.code.slice(range.start - start, range.end - start);
  const isAlone = ({ start: from, end: to }: Range): boolean =>
    /(?:^|[\n;{}])[ \t]*$/.test(codeIn({ start: Math.max(start, from - 80), end: from })) &&
    /^[ \t]*(?:[\r\n]|$)/.test(codeIn({ start: to, end: to + 80 }));
  const before = fit.shown.filter((each) => each.start <= fault);
  const isInDoubt =
    tagsBeside(fault, fit, script).some(({ tag }) => tag.prints) ||
    before.some(
      ({ tag }) =>
        tag.prints &&
        !tag.opens &&
        isAlone(tag) &&
        QUOTED_BRACKETS.test(template.text.slice(tag.start, tag.end)),
    ) ||
    startingIn(template.blocks, { start, end }).some(({ branches }) =>
      branches.some((branch) => !isBalanced(template.text.slice(branch.start, branch.end))),
    );
  if (!isInDoubt) return undefined;
  const range = rangeAt(template.tags, fault) ?? { start: fault, end: fault };
  const detail = "it does not parse here with stand-ins for the server's tags";
  return reportsOf(unreadTemplate)('W600', fault, { detail, range });
}
