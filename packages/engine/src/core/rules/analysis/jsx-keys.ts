import { closest, isNamed, unwrap, type Node } from '../../syntax/nodes.ts';
import { flag, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { memberNameOf } from './names.ts';

export const fragmentOptions = {
  checkFragmentShorthand: flag('Reports `<>`, which cannot have a key.', (_, isNamed) => !isNamed),
};

type File = LintedFile<string, Own<typeof fragmentOptions>>;

function lacksKey(node: Node, file: File): boolean {
  if (node.type !== 'JSXElement') return node.type === 'JSXFragment' && file.own.checkFragmentShorthand;
  return !node.openingElement.attributes.some(
    (each) => each.type === 'JSXAttribute' && file.textOf(each.name) === 'key',
  );
}

/** The elements without a `key` among the values that an expression can give. */
export function keylessElementsIn(expression: Node | null, file: File): Node[] {
  if (!expression) return [];
  const node = unwrap(expression);
  if (node.type === 'LogicalExpression') return keylessElementsIn(node.right, file);
  if (node.type !== 'ConditionalExpression') return lacksKey(node, file) ? [node] : [];
  return [node.consequent, node.alternate].flatMap((branch) => keylessElementsIn(branch, file));
}

function isChildren(node: Node, { scopes }: LintedFile): boolean {
  if (node.type !== 'Identifier') return memberNameOf(node) === 'Children';
  const declared = scopes.bindingOf(node)?.declarations[0].node;
  return isNamed(declared?.type === 'ImportSpecifier' ? declared.imported : node, 'Children');
}

/** `Children.toArray` and `Children.map` make up keys. */
export function isGivenKeys(node: Node, file: LintedFile): boolean {
  const isChildrenCall = (each: Node): each is Node => {
    const callee = each.type === 'CallExpression' ? each.callee : undefined;
    if (callee?.type !== 'MemberExpression' || !(each === node || memberNameOf(callee) === 'toArray'))
      return false;
    return isChildren(callee.object, file);
  };
  return isChildrenCall(node) || closest(node, isChildrenCall) !== undefined;
}
