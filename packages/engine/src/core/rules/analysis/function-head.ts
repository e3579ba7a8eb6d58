import { decoratorsOf } from '../../syntax/children.ts';
import { isMethod, type FunctionNode } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';

/** Where ESLint reports on a function as a whole: at the member that it is the value of, its `=>` or its start. */
export function headOf(node: FunctionNode, { places, tokens }: LintedFile): number {
  const { parent } = node;
  if (
    isMethod(node) ||
    parent.type === 'Property' ||
    /^(?:PropertyDefinition|AccessorProperty)$/.test(parent.type)
  ) {
    const decorator = decoratorsOf(parent)?.at(-1);
    return decorator ? tokens.next(decorator.end) : parent.start;
  }
  return node.type === 'ArrowFunctionExpression' ? places.arrow(node) : node.start;
}
