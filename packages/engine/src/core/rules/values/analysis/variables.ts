// What a name is known to be.
import type { Binding, Declaration, Reference } from '../../../scope/model.ts';
import { isFunction, keyOf, type Identifier, type Node } from '../../../syntax/nodes.ts';
import { Builtin, GLOBALS, join, NUMBER, STRING } from '../../../values/builtins.ts';
import { step } from '../../../values/lookup.ts';
import { ITEM, type Value } from '../../../values/shape.ts';
import { isCommonJs } from '../../file-kind.ts';
import type { LintedFile } from '../../linted-file.ts';
import { isAmbient } from '../../variables/ambient.ts';
import { valueOfType } from './annotations.ts';
import type { FileValues } from './file-values.ts';
import { isNullish, keyIn, operandOf } from './forms.ts';
import { shapeOf } from './members.ts';
import {
  factoryOf,
  sharedGlobal,
  valueOfFactoryParameter,
  valueOfImport,
  valueOfModuleName,
} from './modules.ts';
import { mayChangeUnseen, reachingStores, storedBy, storesOf, type Store } from './stores.ts';

export function valueOfGlobal(name: string, values: FileValues): Value {
  const { scopes } = values.file;
  const given = valueOfModuleName(name, values);
  if (given || name === 'exports') return given;
  if (!GLOBALS.has(name)) return sharedGlobal(name, values);
  if (scopes.usesOf(name).some(isWrite)) return undefined;
  const value = GLOBALS.get(name);
  // A script may define an `open` or a `print` of its own.
  return ((!value || value.name === 'Function') && sharedGlobal(name, values)) || value;
}

/** What a name in a pattern takes from the value that the whole pattern is given. */
function partFor(target: Node, whole: Value, values: FileValues): Value {
  if (!whole) return undefined;
  const keys: string[] = [];
  let { parent } = target;
  for (; parent.type === 'Property'; parent = parent.parent.parent) keys.push(keyOf(parent) ?? ITEM);
  const isPlain = !parent.type.endsWith('Pattern') && parent.type !== 'RestElement';
  return isPlain ? keys.reduceRight<Value>((value, key) => step(value, key, values), whole) : undefined;
}

function valueStored({ id, node }: Pick<Store, 'id' | 'node'>, values: FileValues): Value {
  switch (node.type) {
    case 'VariableDeclarator':
      return partFor(id, node.init ? values.of(node.init) : undefined, values);
    case 'AssignmentExpression':
      return node.operator === '=' ? partFor(id, values.of(node.right), values) : undefined;
    case 'UpdateExpression':
      return NUMBER;
    case 'ForInStatement':
      return partFor(id, STRING, values);
    case 'ForOfStatement': {
      const list = node.await ? undefined : values.of(node.right);
      return list instanceof Builtin
        ? partFor(id, list === STRING ? list : step(list, ITEM, values), values)
        : undefined;
    }
    default:
      return id.parent === node && isFunction(node)
        ? valueOfType((id as Identifier).typeAnnotation)
        : undefined;
  }
}

/** Of `text += more` and `text = text.trim()`: the operations on the variable's own last value. */
function updatesOf({ node }: Store, name: string): Node[] | undefined {
  if (node.type !== 'AssignmentExpression') return undefined;
  if (node.operator === '+=') return [node];
  const chain: Node[] = [];
  let head: Node = node.right;
  for (let operand = operandOf(head); operand; operand = operandOf((head = operand))) chain.push(head);
  return node.operator === '=' && head.type === 'Identifier' && head.name === name
    ? chain.reverse()
    : undefined;
}

/** Is a built-in value still of its type after the operations? One that throws changes nothing. */
function keepsType(before: Builtin, updates: Node[], values: FileValues): boolean {
  let value: Value = before;
  for (const node of updates) {
    if (node.type === 'AssignmentExpression') return before === STRING;
    if (node.type === 'MemberExpression' && value === before && !before.has(keyIn(node) ?? 'length'))
      return true;
    value = value && values.advance(node, value);
  }
  return join(before, value) !== undefined;
}

function valueOfStores(stores: readonly (Store | null)[], name: string, values: FileValues): Value {
  const updates: Node[][] = [];
  let joined: Value;
  for (const store of stores) {
    const stored = store && storedBy(store);
    if (stored === null || (stored && isNullish(stored))) continue;
    const update = joined instanceof Builtin ? updatesOf(store!, name) : undefined;
    if (update) updates.push(update);
    else joined = joined ? join(joined, valueStored(store!, values)) : valueStored(store!, values);
    if (!joined) return undefined;
  }
  return updates.every((update) => keepsType(joined as Builtin, update, values)) ? joined : undefined;
}

function valueDeclared(declaration: Declaration, values: FileValues): Value {
  const { kind, node, id } = declaration;
  if (kind === 'import') return valueOfImport(declaration, values);
  if (kind === 'param')
    return valueOfFactoryParameter(declaration, values) ?? valueStored(declaration, values);
  if (kind === 'class' || node.type === 'TSEnumDeclaration') return shapeOf(node, values);
  if (values.file.source.dialect.typescript && isAmbient(declaration, values.file)) return undefined;
  if (isFunction(node)) return shapeOf(node, values);
  if (node.type !== 'VariableDeclarator') return undefined;
  const loop = node.parent.parent;
  const isLoopVariable = 'left' in loop && loop.left === node.parent;
  return valueStored({ id, node: isLoopVariable ? loop : node }, values);
}

const isWrite = (reference: Reference): boolean => reference.isWrite;

export function isReassigned({ declarations, references }: Binding): boolean {
  const { kind } = declarations[0];
  return declarations.length > 1 || (kind !== 'const' && kind !== 'import' && references.some(isWrite));
}

/** In `if (!window.App) var App = {}`, another script may have given it its value. */
function mayBeSetBefore({ scope, declarations: [{ kind, node }] }: Binding, file: LintedFile): boolean {
  if (kind !== 'var' || scope.kind !== 'program' || file.isModule || isCommonJs(file)) return false;
  return node.parent.parent.type === 'IfStatement' || node.parent.parent.parent.type === 'IfStatement';
}

function findHeldValue(binding: Binding, values: FileValues): Value {
  const { file } = values;
  const [declaration] = binding.declarations;
  if (mayBeSetBefore(binding, file)) return undefined;
  if (!isReassigned(binding)) {
    const isFixed = declaration.kind === 'const' || declaration.kind === 'import';
    return isFixed || !mayChangeUnseen(binding, file) ? valueDeclared(declaration, values) : undefined;
  }
  if (binding.declarations.some(({ kind }) => kind !== 'var' && kind !== 'let' && kind !== 'param'))
    return undefined;
  const stores = storesOf(binding, file);
  return stores && valueOfStores(stores, binding.name, values);
}

/** Most variables are parameters, of which little is known. */
function isPlainlyUnknown({ declarations }: Binding, values: FileValues): boolean {
  const { kind, id } = declarations[0];
  if (kind === 'param')
    return id.typeAnnotation ? !valueOfType(id.typeAnnotation) : !factoryOf(values.file)[0];
  return kind === 'type' || kind === 'exception' || id.parent.type === 'ArrayPattern';
}

/** What a variable is whenever it has a value. */
export const heldBy = (binding: Binding, values: FileValues): Value =>
  isPlainlyUnknown(binding, values) ? undefined : values.once(binding, findHeldValue);

/** May it be known at some places, though it is not throughout? */
export const isKnownInPlaces = (binding: Binding, values: FileValues): boolean =>
  isReassigned(binding) &&
  binding.declarations.every(({ kind }) => kind === 'var' || kind === 'let' || kind === 'param') &&
  (storesOf(binding, values.file)?.some((store) => valueStored(store, values) !== undefined) ?? false);

function findValueAt(id: Identifier, values: FileValues): Value {
  const binding = values.file.scopes.bindingOf(id)!;
  const stores = isKnownInPlaces(binding, values) && reachingStores(id, binding, values.file);
  return stores ? valueOfStores(stores, id.name, values) : undefined;
}

export function valueOfName(id: Identifier, binding: Binding | undefined, values: FileValues): Value {
  if (!binding) return valueOfGlobal(id.name, values);
  return heldBy(binding, values) ?? (isReassigned(binding) ? values.once(id, findValueAt) : undefined);
}
