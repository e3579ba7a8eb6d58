import type { Identifier, Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import type { Visitor } from '../rule.ts';

/** Visits each place where one of these global types is named. */
export function visitGlobalTypes<Code extends string, Own>(
  names: readonly string[],
  handle: (name: Identifier, file: LintedFile<Code, Own>) => void,
): Visitor<Code, Own> {
  const checkName = (name: Node, file: LintedFile<Code, Own>): void => {
    if (name.type !== 'Identifier' || !names.includes(name.name)) return;
    if (!file.scopes.bindingOf(name) && !file.scopes.typeLocals.declares(name)) handle(name, file);
  };
  return {
    TSTypeReference: (node, file) => checkName(node.typeName, file),
    TSClassImplements: (node, file) => checkName(node.expression, file),
    TSInterfaceHeritage: (node, file) => checkName(node.expression, file),
  };
}
