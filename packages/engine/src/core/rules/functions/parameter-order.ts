import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkParameters({ params }: FunctionNode, file: LintedFile<'W138'>): void {
  let isPastDefault = false;
  for (const each of params) {
    const param: Node = each.type === 'TSParameterProperty' ? each.parameter : each;
    if (param.type === 'AssignmentPattern') isPastDefault = true;
    else if (isPastDefault && !('optional' in param && param.optional)) {
      const isExempt =
        param.type === 'RestElement' && (file.options.modern || file.source.dialect.typescript);
      if (!isExempt) file.report('W138', file.places.tokenBefore(param.end), { range: param });
    }
  }
}

export default defineCheck({
  name: 'default-param-last',
  differs: true,
  group: 'taste',
  codes: {
    W138: {
      message: 'Put this parameter before those that have a default value.',
      why: 'A caller can leave out only the last arguments, so the default is of no use.',
      example: '/* jshint esversion: 6 */\nfunction pad(width = 2, text) {}',
    },
  },
  visit: {
    ArrowFunctionExpression: checkParameters,
    FunctionDeclaration: checkParameters,
    FunctionExpression: checkParameters,
  },
});
