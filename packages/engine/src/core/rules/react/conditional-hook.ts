import { closest, type Node } from '../../syntax/nodes.ts';
import { hookCallsOf, isAnonymous, mayCallHooks, type HookCall } from '../analysis/hooks.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import { idioms, type Idioms } from '../check-options.ts';
import { graphOf } from '../flow/control-flow.ts';
import { avoidableBlocksOf } from '../flow/paths.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import effectEvent from './effect-event.ts';
import strayHook from './stray-hook.ts';

type File = LintedFile<'W348', Idioms>;

function tryAround(call: Node, component: Node): Node | undefined {
  const found = closest(call, (node): node is Node => node === component || node.type === 'TryStatement');
  return found === component ? undefined : found;
}

/** Nothing can throw before the first call of a `try`, so it runs on every render. */
function opensTry(call: Node, component: Node, file: File): boolean {
  const statement = tryAround(call, component);
  return statement !== undefined && nodesIn(statement, 'CallExpression', file)[0] === call;
}

/** A test of how the code was built turns out the same on every render. */
function dependsOnBuild(call: Node, file: File): boolean {
  const guard = closest(call, (node) => node.type === 'IfStatement');
  return (
    guard !== undefined && /\b(?:process\.env|import\.meta\.env|__DEV__)\b/.test(file.textOf(guard.test))
  );
}

function checkPaths(component: Node, hooks: HookCall[], file: File): void {
  const graph = graphOf(
    component,
    hooks.map(({ call }) => call),
  );
  // A function without a name need not be a component, so only what is wrong anywhere counts in it.
  const avoidable = mayCallHooks(component) ? avoidableBlocksOf(graph) : undefined;
  const blockOf = new Map(graph.blocks.flatMap((block) => block.steps.map((step) => [step, block] as const)));
  for (const { call, name } of hooks) {
    const block = blockOf.get(call);
    const report = (detail: string): void => file.report('W348', call.callee, { a: name, detail });
    if (!block || (file.own.allowIdioms && dependsOnBuild(call, file))) continue;
    // `use` alone may be called on some renders and not on others.
    if (name === 'use') {
      if (tryAround(call, component)) report("inside 'try'");
    } else if (block.isInLoop) report('in a loop');
    else if (avoidable?.has(block) && !opensTry(call, component, file)) report('on some paths only');
  }
}

function checkAnonymous(node: Node, hooks: HookCall[], file: File): void {
  if (!closest(node, (outer): outer is Node => mayCallHooks(outer))) return checkPaths(node, hooks, file);
  const isUse = ({ name }: HookCall): boolean => name === 'use';
  checkPaths(node, hooks.filter(isUse), file);
  for (const hook of hooks)
    if (!isUse(hook)) file.report('W348', hook.call.callee, { a: hook.name, detail: 'in a callback' });
}

export default defineCheck({
  name: 'rules-of-hooks',
  aliases: ['react-hooks/rules-of-hooks', 'react/rules-of-hooks'],
  group: 'bugs',
  options: idioms('a hook under a test of how the code was built'),
  parts: [strayHook, effectEvent],
  codes: {
    W348: {
      message: "The hook '{a}' is called {detail}; call it once on every render.",
      why: 'React tells hooks apart by the order of their calls, so a change in it mixes up their state. Reported in React code only.',
      example:
        'function Cart({ isOpen }) {\n  if (!isOpen) return null;\n  const [items] = useState([]);\n  return <List items={items} />;\n}',
    },
  },
  language: 'jsx',
  check(file) {
    for (const [root, hooks] of hookCallsOf(file)) {
      if (mayCallHooks(root)) checkPaths(root, hooks, file);
      else if (isAnonymous(root)) checkAnonymous(root, hooks, file);
    }
  },
});
