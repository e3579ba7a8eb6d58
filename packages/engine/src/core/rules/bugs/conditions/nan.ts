import type { Node } from '../../../syntax/nodes.ts';
import { isGlobal, isGlobalMember } from '../../analysis/globals.ts';
import { wrapped } from '../../analysis/wrappers.ts';
import { COMPARISON } from '../../../syntax/operators.ts';
import type { LintedFile } from '../../linted-file.ts';
import { defineRule } from '../../rule.ts';

function checkUse(use: Node, file: LintedFile<'W317'>): void {
  const value = wrapped(use);
  const isLast = value.parent.type === 'SequenceExpression' && value.parent.expressions.at(-1) === value;
  const { parent } = isLast ? value.parent : value;
  const isPlain = use.type === 'Identifier' && use.parent === parent;
  if (parent.type === 'SwitchCase' || parent.type === 'SwitchStatement') file.report('W317', parent);
  else if (parent.type === 'BinaryExpression' && COMPARISON.has(parent.operator) && !isPlain)
    file.report('W317', parent);
}

export default defineRule({
  codes: {
    W317: {
      rule: 'use-isnan',
      message: 'Nothing is equal to NaN; test with Number.isNaN().',
      why: 'W019 finds a comparison with `NaN`; this finds `Number.NaN`, and either one in a `switch`.',
      example: 'const isBad = total === Number.NaN;',
    },
  },
  enabled: (options) => options.bugs,
  names: {
    NaN(id, file) {
      if (isGlobal(id, 'NaN', file)) checkUse(id, file);
    },
    Number({ parent }, file) {
      if (isGlobalMember(parent, 'Number', 'NaN', file)) checkUse(parent, file);
    },
  },
});
