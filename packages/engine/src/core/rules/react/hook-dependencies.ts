import { matches } from '../../base/patterns.ts';
import { isFunction, isNamed, type FunctionNode, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { flag, pattern, words, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { belongsTo, capturesOf, functionOf, reactNameOf } from './dependencies/captures.ts';
import { checkList, needsOf } from './dependencies/check-list.ts';
import { codes } from './dependencies/codes.ts';
import { checkAssignments, checkCleanup, setterIn } from './dependencies/effects.ts';

const options = {
  additionalHooks: pattern('Further hooks that take a callback and then a dependency list.'),
  requireExplicitEffectDeps: flag('Reports an effect without a list.'),
  experimental_autoDependenciesHooks: words('Hooks whose list a compiler fills in.'),
  enableDangerousAutofixThisMayCauseInfiniteLoops: flag(
    'Has no effect: only an editor offers to change a list.',
  ),
};

type File = LintedFile<keyof typeof codes, Own<typeof options>>;

interface Call {
  callee: Node;
  name: string;
  isEffect: boolean;
  list: Node | undefined;
}

const BUILT_IN = /^use(?:Callback|Effect|ImperativeHandle|LayoutEffect|Memo)$/;

function checkCallback(callback: FunctionNode, call: Call, file: File): void {
  const { callee, name, isEffect, list } = call;
  if (isEffect && callback.async) file.report('W523', callback, { a: name });
  const component = file.scopes.around(callback).home;
  if (component.kind !== 'function') return;
  const captures = capturesOf(callback, component, file);
  if (isEffect) checkCleanup(callback, captures, file);
  if (checkAssignments(captures, file)) return;
  if (list) return checkList({ ...call, list, component }, needsOf(callback, captures, file), file);
  const setter = setterIn(callback, captures);
  if (setter)
    file.report('W526', callee, {
      a: name,
      detail: `it calls '${setter}' after each render, which may never end`,
    });
}

/** A callback that is given by its name is looked up, unless the list names it too. */
function checkNamedCallback(id: NodeOf<'Identifier'>, call: Call, file: File): void {
  const { callee, name: a, list } = call;
  if (!list || (list.type === 'ArrayExpression' && list.elements.some((each) => isNamed(each, id.name))))
    return;
  const binding = file.scopes.bindingOf(id);
  const callback = binding && functionOf(binding);
  if (callback) checkCallback(callback, call, file);
  else if (belongsTo(file.scopes.at(id.start).home, binding))
    file.report('W520', callee, { a, detail: `lacks '${id.name}', its callback` });
}

function checkCall({ callee, arguments: given }: NodeOf<'CallExpression'>, file: File): void {
  const {
    additionalHooks,
    requireExplicitEffectDeps,
    experimental_autoDependenciesHooks: inferred,
  } = file.own;
  const name = reactNameOf(callee);
  if (!name || !(BUILT_IN.test(name) || (callee.type === 'Identifier' && matches(additionalHooks, name))))
    return;
  const [first, second] = given.slice(name === 'useImperativeHandle' ? 1 : 0);
  const isEffect = /Effect(?![a-z])/.test(name);
  const list = isNamed(second, 'undefined') ? undefined : second;
  if (!first) return file.report('W521', callee, { a: name, detail: 'it has no callback' });
  if (inferred.includes(name) && (!list || file.textOf(list) === 'null')) return;
  if (!second && isEffect && requireExplicitEffectDeps)
    file.report('W526', callee, { a: name, detail: 'the config asks for one' });
  if (!list && /^use(?:Callback|Memo)$/.test(name))
    file.report('W526', callee, { a: name, detail: 'it keeps nothing from one render to the next' });
  if (!list && !isEffect) return;

  let callback: Node = first;
  while (callback.type === 'TSAsExpression') callback = callback.expression;
  const call = { callee, name, isEffect, list };
  if (isFunction(callback)) checkCallback(callback, call, file);
  else if (callback.type === 'Identifier') checkNamedCallback(callback, call, file);
  else
    file.report('W521', callee, { a: name, detail: 'its callback is made elsewhere; write a function here' });
}

export default defineCheck({
  name: 'exhaustive-deps',
  aliases: ['react-hooks/exhaustive-deps', 'react/exhaustive-deps'],
  group: 'opt-in',
  options,
  codes,
  language: 'jsx',
  visit: { CallExpression: checkCall },
});
