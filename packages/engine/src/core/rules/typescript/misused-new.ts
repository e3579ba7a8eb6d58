import { isNamed, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

/** Does the signature say that it gives the class or interface whose member it is? */
function returnsOwner({ returnType }: { returnType?: NodeOf<'TSTypeAnnotation'> }, body: Node): boolean {
  const type = returnType?.typeAnnotation;
  const { id } = body.parent as NodeOf<'ClassDeclaration' | 'TSInterfaceDeclaration'>;
  return type?.type === 'TSTypeReference' && Boolean(id) && isNamed(type.typeName, id!.name);
}

export default defineCheck({
  name: 'no-misused-new',
  group: 'bugs',
  codes: {
    W344: {
      message: 'This does not declare a constructor; {detail}.',
      why: 'An interface describes objects, not the class that makes them, and a method named `new` is a plain method.',
      example: 'interface Box {\n  constructor(size: number): Box;\n}',
    },
  },
  language: 'ts',
  visit: {
    TSConstructSignatureDeclaration(node, file) {
      if (node.parent.type === 'TSInterfaceBody' && returnsOwner(node, node.parent))
        file.report('W344', node, { detail: "move it to an interface of the class's own" });
    },
    TSMethodSignature(node, file) {
      if (isNamed(node.key, 'constructor'))
        file.report('W344', node, { detail: "a type says that with 'new (…)'" });
    },
    TSEmptyBodyFunctionExpression(node, file) {
      const { parent } = node;
      if (
        parent.type === 'MethodDefinition' &&
        isNamed(parent.key, 'new') &&
        returnsOwner(node, parent.parent)
      )
        file.report('W344', parent, { detail: "a class says that with 'constructor'" });
    },
  },
});
