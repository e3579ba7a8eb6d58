import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const withoutModifiers = (param: Node): Node =>
  param.type === 'TSParameterProperty' ? param.parameter : param;

const isOptional = (param: Node): boolean =>
  param.type === 'AssignmentPattern' || ('optional' in param && param.optional === true);

/** ESLint points at the optional parameter, and JSHint at the required one. */
function checkOptional({ params }: FunctionNode, file: LintedFile<'W138'>): void {
  const plain = params.map(withoutModifiers);
  const lastRequired = plain.findLastIndex((param) => !isOptional(param) && param.type !== 'RestElement');
  for (const [index, param] of plain.entries())
    if (index < lastRequired && isOptional(param))
      file.report('W138', params[index]!, { detail: 'after those that are required' });
}

function checkParameters({ params }: FunctionNode, file: LintedFile<'W138'>): void {
  let isPastDefault = false;
  for (const param of params.map(withoutModifiers)) {
    if (param.type === 'AssignmentPattern') isPastDefault = true;
    else if (isPastDefault && !isOptional(param)) {
      const isExempt =
        param.type === 'RestElement' && (file.options.modern || file.source.dialect.typescript);
      if (!isExempt)
        file.report('W138', file.places.tokenBefore(param.end), {
          detail: 'before those that have a default value',
          range: param,
        });
    }
  }
}

export default defineCheck({
  name: 'default-param-last',
  group: 'taste',
  codes: {
    W138: {
      message: 'Put this parameter {detail}.',
      why: 'A caller can leave out only the last arguments, so the default is of no use.',
      example: '/* jshint esversion: 6 */\nfunction pad(width = 2, text) {}',
    },
  },
  visit: {
    ArrowFunctionExpression: checkParameters,
    FunctionDeclaration: checkParameters,
    FunctionExpression: checkParameters,
  },
  whenNamed: {
    visit: {
      ArrowFunctionExpression: checkOptional,
      FunctionDeclaration: checkOptional,
      FunctionExpression: checkOptional,
    },
  },
});
