import { closest, isNamed, type Node } from '../../syntax/nodes.ts';
import { hookCallsOf } from '../analysis/hooks.ts';
import { memberNameOf } from '../analysis/names.ts';
import { defineRule } from '../rule.ts';

const EFFECTS = ['useEffect', 'useLayoutEffect', 'useInsertionEffect', 'useEffectEvent'];

const isEffect = (node: Node): node is Node =>
  node.type === 'CallExpression' &&
  EFFECTS.some((name) => isNamed(node.callee, name) || memberNameOf(node.callee) === name);

export default defineRule({
  group: 'opt-in',
  codes: {
    W527: {
      message: "'{a}' is an effect's event, so use it only inside an effect.",
      why: 'It is a new function on each render, and throws if it is called while rendering.',
      example:
        'function Cart({ id }) {\n  const onOpen = useEffectEvent(() => log(id));\n  return <Panel onOpen={onOpen} />;\n}',
    },
  },
  language: 'jsx',
  check(file) {
    for (const { call, name } of [...hookCallsOf(file).values()].flat()) {
      const { parent } = call;
      if (
        name !== 'useEffectEvent' ||
        parent.type !== 'VariableDeclarator' ||
        parent.id.type !== 'Identifier'
      )
        continue;
      for (const { id, isInType } of file.scopes.bindingOf(parent.id)?.references ?? [])
        if (!isInType && !closest(id as Node, isEffect)) file.report('W527', id, { a: id.name });
    }
  },
});
