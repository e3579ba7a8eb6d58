import { reportsOf, type Report } from '../../base/codes.ts';
import { rangeAt, type Range } from '../../base/ranges.ts';
import { startingIn, type Template } from '../../source/templates/template.ts';
import type { Analysis } from '../analyze-program.ts';
import { unreadTemplate } from '../page-checks.ts';
import { slotsBeside } from './fit.ts';
import type { Rendering } from './renderer.ts';

/** As Rails names a template that another includes, at any place. */
const PARTIAL = /(?:^|[\\/])_[^\\/]+\.js\.\w+$/;

const isBalanced = (code: string): boolean =>
  ['()', '[]', '{}'].every(([open, close]) => code.split(open!).length === code.split(close!).length);

/** Does a tag stand where statements do, or alone on its line? Then it may print code of any shape. */
function standsAlone({ start, end }: Range, code: string): boolean {
  return (
    /(?:^|[\r\n;{}])[ \t]*$/.test(code.slice(Math.max(0, start - 200), start)) &&
    !/^\s*[.:,)\]]/.test(code.slice(end, end + 200))
  );
}

/**
 * Where a tag may be why a script does not parse, the report that takes the syntax error's place. Its offset is
 * the file's.
 */
export function blameFor(
  { source, problem }: Analysis,
  rendering: Rendering,
  { text, tags, blocks, page }: Template,
  filename: string,
): Report | undefined {
  const script = rendering.scripts.find(({ start }) => start === source.offset);
  if (!script || !problem) return undefined;
  const { fit, start } = script;
  const fault = start + Math.min(problem.offset, source.text.trimEnd().length);
  const printedBefore = fit.filled.filter((each) => each.slot.prints && each.start <= fault);
  const isInDoubt =
    slotsBeside(fault, fit, script).some(({ prints }) => prints) ||
    printedBefore.some((each) =>
      standsAlone({ start: each.start - start, end: each.end - start }, fit.code),
    ) ||
    // Its brackets may be closed in a branch that another condition selects along with it.
    startingIn(blocks, script).some(({ branches }) =>
      branches.some((branch) => branch.end <= fault && !isBalanced(text.slice(branch.start, branch.end))),
    );
  const isPartial = !page && PARTIAL.test(filename);
  if (!isInDoubt && !isPartial) return undefined;
  const range = rangeAt(tags, fault) ?? { start: fault, end: fault };
  const detail = isInDoubt
    ? "it does not parse here with stand-ins for the server's tags"
    : 'it does not parse apart from the script that includes it';
  return reportsOf(unreadTemplate)('W600', fault, { detail, range });
}
