import { insert } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import type { Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { isCutOffFromValue } from './return-line-break.ts';
import { closesBlock, ENDED_BY_SEMICOLON, forgetsSemicolons, takesSemicolon } from './semicolon-style.ts';

function requireSemicolon(node: Node, file: LintedFile<'W033'>): void {
  if (file.text[node.end - 1] !== ';' && takesSemicolon(node)) judgeOmission(node, file);
}

function judgeOmission(node: Node, file: LintedFile<'W033'>): void {
  const { end } = node;
  const { lastsemic, lenient, asi } = file.optionsAt(end);
  if (lenient && asi === undefined && !forgetsSemicolons(file)) return;
  if (lastsemic && closesBlock(node, file)) return;
  // After a `return` that has lost its value, a semicolon would only hide the mistake.
  file.report('W033', end, {
    fix: () => (isCutOffFromValue(node, file) ? undefined : [insert(end, ';')]),
    range: { start: file.tokens.previous(end), end },
  });
}

export default defineRule({
  codes: {
    W033: {
      rule: 'semi',
      message: 'End this statement with a semicolon.',
      why: 'Without one, where the statement ends depends on how the next line starts. `asi` allows it.',
      example: 'start()',
      fix: 'Adds the semicolon.',
    },
  },
  enabled: (options) => !options.asi,
  visit: Object.fromEntries(ENDED_BY_SEMICOLON.map((type) => [type, requireSemicolon])),
});
