import type { Node } from '../../syntax/nodes.ts';
import { flag, inPresets, unlessNamed, type Own } from '../check-options.ts';
import { insert } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isCutOffFromValue } from './return-line-break.ts';
import { closesBlock, ENDED_BY_SEMICOLON, forgetsSemicolons, takesSemicolon } from './semicolon-style.ts';

const options = {
  omitLastInOneLineBlock: flag('Allows a missing semicolon before a `}` on the same line.', ({ lastsemic }) =>
    Boolean(lastsemic),
  ),
  onlyForgotten: flag(
    'Passes over a file that is written without semicolons.',
    unlessNamed((all) => inPresets(all) && all.asi === undefined),
  ),
};

type File = LintedFile<'W033', Own<typeof options>>;

function requireSemicolon(node: Node, file: File): void {
  if (file.text[node.end - 1] !== ';' && takesSemicolon(node)) judgeOmission(node, file);
}

function judgeOmission(node: Node, file: File): void {
  const { end } = node;
  const { omitLastInOneLineBlock, onlyForgotten } = file.ownAt(end);
  if (onlyForgotten && !forgetsSemicolons(file)) return;
  if (omitLastInOneLineBlock && closesBlock(node, file)) return;
  // After a `return` that has lost its value, a semicolon would only hide the mistake.
  file.report('W033', end, {
    fix: () => (isCutOffFromValue(node, file) ? undefined : [insert(end, ';')]),
    range: { start: file.tokens.previous(end), end },
  });
}

export default defineCheck({
  name: 'semi',
  differs: true,
  option: 'asi',
  options,
  codes: {
    W033: {
      message: 'End this statement with a semicolon.',
      why: 'Without one, where the statement ends depends on how the next line starts. `asi` allows it.',
      example: 'start()',
      fix: 'Adds the semicolon.',
    },
  },
  visit: Object.fromEntries(ENDED_BY_SEMICOLON.map((type) => [type, requireSemicolon])),
});
