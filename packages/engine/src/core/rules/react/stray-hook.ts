import { isFunction, type Node } from '../../syntax/nodes.ts';
import { hookCallsOf, isAnonymous, isClassMember, mayCallHooks } from '../analysis/hooks.ts';
import { defineRule } from '../rule.ts';

function faultOf(root: Node): string | undefined {
  if (mayCallHooks(root)) return isFunction(root) && root.async ? 'in an async function' : undefined;
  if (root.type === 'Program') return 'outside any function';
  if (!isFunction(root) || isClassMember(root)) return 'in a class';
  return isAnonymous(root) ? undefined : 'in a plain function; only components and other hooks may call it';
}

export default defineRule({
  group: 'suspect',
  codes: {
    W402: {
      message: "The hook '{a}' is called {detail}.",
      why: 'A hook works only while React renders a function component. Reported in React code only.',
      example:
        'function renderCart() {\n  const [items] = useState([]);\n  return <List items={items} />;\n}',
    },
  },
  language: 'jsx',
  check(file) {
    for (const [root, hooks] of hookCallsOf(file)) {
      const detail = faultOf(root);
      if (detail) for (const { call, name } of hooks) file.report('W402', call.callee, { a: name, detail });
    }
  },
});
