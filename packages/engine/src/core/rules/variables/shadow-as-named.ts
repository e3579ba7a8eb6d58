import { contains } from '../../base/ranges.ts';
import { Meaning, type Binding, type Scope } from '../../scope/model.ts';
import type { TypeLocal } from '../../scope/type-locals.ts';
import { closest, isForEach, isFunction, type Node } from '../../syntax/nodes.ts';
import { saysType } from '../analysis/module-statements.ts';
import { flag, option, words, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { isPlainScript } from './plain-script.ts';

export const options = {
  allow: words('Names that may be hidden.'),
  builtinGlobals: flag('Reports a name that hides a global too.'),
  hoist: option<string | undefined>(
    'Which outer names count though they are declared further down. Default: functions, and in TypeScript types.',
    { enum: ['all', 'functions', 'types', 'functions-and-types', 'never'] },
    undefined,
  ),
  ignoreOnInitialization: flag('Passes over a callback that helps to compute the outer variable.'),
  ignoreTypeValueShadow: flag('Lets a type and a value share a name.', true),
  ignoreFunctionTypeParameterNameValueShadow: flag('Passes over the parameters of signatures.', true),
};

type File = LintedFile<'W123', Own<typeof options>>;

/** A declared name: a binding, or one that only types can see. */
interface Name {
  id: Node & { name: string };
  node: Node;
  isValue: boolean;
}

function nameOf({ declarations: [{ id, node }], meanings }: Binding): Name {
  const isTypeImport = node.type.startsWith('Import') && (saysType(node) || saysType(node.parent));
  return { id, node, isValue: Boolean(meanings & Meaning.value) && !isTypeImport };
}

const nameOfLocal = ({ id, meaning }: TypeLocal): Name => ({
  id,
  node: id.parent,
  isValue: meaning === Meaning.value,
});

/** What is evaluated to give the name its value. */
function initializerOf({ id, node }: Name): Node | null | undefined {
  if (id.parent.type === 'AssignmentPattern') return id.parent.right;
  if (node.type !== 'VariableDeclarator') return undefined;
  const loop = node.parent.parent;
  return isForEach(loop) && loop.left === node.parent ? loop.right : node.init;
}

/** As in `const retry = function retry() {}`. */
function namesOwnValue({ node, id }: Name, outer: Name): boolean {
  if (!('id' in node) || node.id !== id || !node.type.endsWith('Expression')) return false;
  let value: Node = node;
  while (/^(?:Logical|Conditional)Expression$/.test(value.parent.type)) value = value.parent;
  return value === initializerOf(outer);
}

/** As in `const user = users.find((user) => …)`, where the outer one has no value yet. */
function helpsToCompute({ id, node }: Name, outer: Name): boolean {
  const callback = closest(node.type === 'FunctionDeclaration' && node.id === id ? node : id, isFunction);
  const initializer = initializerOf(outer);
  if (
    !callback ||
    callback.type === 'FunctionDeclaration' ||
    !initializer ||
    !contains(initializer, callback.start)
  )
    return false;
  const isTaker = (node: Node): node is Node =>
    isFunction(node) || /^(?:Call|New)Expression$/.test(node.type);
  const [call, around] = [closest(callback, isTaker), closest(callback, isFunction)];
  return call !== undefined && call.start >= initializer.start && (around?.start ?? -1) < initializer.start;
}

function isHoisted({ node }: Name, { own, source }: File): boolean {
  const { hoist = source.dialect.typescript ? 'functions-and-types' : 'functions' } = own;
  if (/^TS(?:Interface|TypeAlias)Declaration$/.test(node.type)) return /all|types/.test(hoist);
  return hoist === 'all' || (node.type === 'FunctionDeclaration' && hoist.includes('functions'));
}

/** A static method cannot see the type parameters of its class. */
const isStaticGeneric = ({ node }: Name, outer: Name): boolean =>
  node.type === 'TSTypeParameter' &&
  outer.node.type === 'TSTypeParameter' &&
  'static' in node.parent.parent.parent &&
  node.parent.parent.parent.static;

function hides(inner: Name, outer: Name, file: File): boolean {
  const { ignoreTypeValueShadow, ignoreOnInitialization } = file.own;
  if (ignoreTypeValueShadow && inner.isValue !== outer.isValue) return false;
  if (inner.id.start < outer.id.start && !isHoisted(outer, file)) return false;
  if (namesOwnValue(inner, outer) || isStaticGeneric(inner, outer)) return false;
  return !(ignoreOnInitialization && helpsToCompute(inner, outer));
}

/** `reach` is where the inner name holds, and `around` the scope outside it. */
function checkName(inner: Name, reach: Node, around: Scope | undefined, file: File): void {
  const { id } = inner;
  if (id.name === 'this' || file.own.allow.includes(id.name)) return;
  const binding = around?.lookup(id.name);
  const local = file.scopes.typeLocals.around(reach, id.name);
  const outer =
    local && local.reach.start >= (binding?.scope.start ?? 0)
      ? nameOfLocal(local)
      : binding && nameOf(binding);
  const hidesGlobal = (): boolean =>
    file.own.builtinGlobals &&
    (inner.isValue || inner.node.type.startsWith('Import') || !file.own.ignoreTypeValueShadow) &&
    (around !== undefined || !isPlainScript(file)) &&
    file.globals.has(id.name);
  if (outer ? hides(inner, outer, file) : hidesGlobal()) file.report('W123', id, { a: id.name });
}

/** Finds what ESLint and typescript-eslint do. */
export function checkAsNamed(file: File): void {
  const { scopes } = file;
  for (const binding of scopes.bindings) {
    const { node, parent, isAmbient } = binding.scope;
    // `declare global` and `declare module 'name'` add to what is there.
    const isAugmenting =
      isAmbient &&
      node.type === 'TSModuleDeclaration' &&
      (node.kind === 'global' || node.id.type === 'Literal');
    if (!isAugmenting) checkName(nameOf(binding), node, parent, file);
  }
  for (const local of scopes.typeLocals.all) {
    if (local.meaning === Meaning.value && file.own.ignoreFunctionTypeParameterNameValueShadow) continue;
    checkName(nameOfLocal(local), local.reach, scopes.around(local.reach), file);
  }
}
