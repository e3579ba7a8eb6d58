import type { Node } from '../../syntax/nodes.ts';
import { COMPARISON } from '../../syntax/operators.ts';
import { isGlobal, isGlobalMember } from '../analysis/globals.ts';
import { memberNameOf } from '../analysis/names.ts';
import { wrapped } from '../analysis/wrappers.ts';
import { flag, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const options = {
  enforceForSwitchCase: flag('Reports NaN in a `switch`.', true),
  enforceForIndexOf: flag('Reports a search for it with `indexOf`.'),
};

const searchesFor = (value: Node): boolean =>
  value.parent.type === 'CallExpression' &&
  value.parent.arguments[0] === value &&
  /^(?:i|lastI)ndexOf$/.test(memberNameOf(value.parent.callee) ?? '');

function checkUse(use: Node, file: LintedFile<'W019' | 'W317', Own<typeof options>>): void {
  const value = wrapped(use);
  const isLast = value.parent.type === 'SequenceExpression' && value.parent.expressions.at(-1) === value;
  const { parent } = isLast ? value.parent : value;
  const isPlain = use.type === 'Identifier' && use.parent === parent;
  const isCompared =
    parent.type === 'BinaryExpression'
      ? COMPARISON.has(parent.operator) && !isPlain
      : parent.type.startsWith('Switch')
        ? file.own.enforceForSwitchCase
        : file.own.enforceForIndexOf && searchesFor(value);
  if (isCompared) file.report('W317', parent);
}

export default defineCheck({
  name: 'use-isnan',
  options,

  codes: {
    W019: {
      message: 'NaN equals nothing, not even itself; call isNaN().',
      why: '`NaN` is not equal to anything, itself included, so the comparison has only one outcome.',
      example: 'var isBad = total === NaN;',
    },
    W317: {
      group: 'bugs',
      message: 'Nothing is equal to NaN; test with Number.isNaN().',
      why: 'W019 finds a comparison with `NaN`; this finds `Number.NaN`, and either one in a `switch`.',
      example: 'const isBad = total === Number.NaN;',
    },
  },
  names: {
    NaN(id, file) {
      const { parent } = id;
      if (parent.type === 'BinaryExpression' && COMPARISON.has(parent.operator))
        file.report('W019', file.places.pivot(parent), { range: parent });
      if (isGlobal(id, 'NaN', file)) checkUse(id, file);
    },
    Number({ parent }, file) {
      if (isGlobalMember(parent, 'Number', 'NaN', file)) checkUse(parent, file);
    },
  },
});
