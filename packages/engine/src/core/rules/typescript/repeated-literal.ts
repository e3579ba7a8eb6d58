import type { Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function compare(value: Node | null, type: Node | undefined, file: LintedFile<'W541'>): void {
  if (value?.type === 'Literal' && type?.type === 'TSLiteralType' && file.textOf(value) === file.textOf(type))
    file.report('W541', type);
}

export default defineCheck({
  name: 'prefer-as-const',
  group: 'opt-in',
  codes: {
    W541: {
      message: "This type repeats the value; 'as const' says the same.",
      why: 'The two have to be changed together.',
      example: "let mode = 'dark' as 'dark';",
    },
  },
  language: 'ts',
  visit: {
    TSAsExpression: (node, file) => compare(node.expression, node.typeAnnotation, file),
    TSTypeAssertion: (node, file) => compare(node.expression, node.typeAnnotation, file),
    PropertyDefinition: (node, file) => compare(node.value, node.typeAnnotation?.typeAnnotation, file),
    VariableDeclarator: (node, file) => compare(node.init, node.id.typeAnnotation?.typeAnnotation, file),
  },
});
