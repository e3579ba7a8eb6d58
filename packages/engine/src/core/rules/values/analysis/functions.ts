// What a function returns, and what its callers have to give it.
import type { FunctionForm, Signature } from '../../../base/value-summary.ts';
import {
  isFunction,
  isMethod,
  isNamed,
  unwrap,
  type FunctionNode,
  type Node,
  type NodeOf,
} from '../../../syntax/nodes.ts';
import { builtin, isBuiltin, NOTHING, promiseOf } from '../../../values/builtins.ts';
import { step } from '../../../values/lookup.ts';
import { AWAITED, Foreign, type Value } from '../../../values/shape.ts';
import { reachesEnd } from '../../flow/control-flow.ts';
import type { LintedFile } from '../../linted-file.ts';
import { valueOfType } from './annotations.ts';
import type { FileValues } from './file-values.ts';
import { isPlaceholder } from './forms.ts';
import { joinOf } from './join-values.ts';
import { declaredNameOf } from './names.ts';
import { neededParameterOf } from './needs.ts';
import { isSurelyPresent } from './presence.ts';
import { returnedBy, returnsIn } from './returns.ts';
import type { SourceShape } from './source-shape.ts';

const alwaysReturnsValue = (node: FunctionNode, file: LintedFile): boolean =>
  node.body.type !== 'BlockStatement' ||
  (returnsIn(node, file).every(({ argument }) => argument) && !reachesEnd(node));

/** One that is empty or throws, or a method of one statement, waits for a subclass or a plugin to replace it. */
function isStub(node: FunctionNode): boolean {
  const { body } = node.body as NodeOf<'BlockStatement'>;
  const isFree = node.type === 'FunctionDeclaration' || node.parent.type === 'VariableDeclarator';
  return body.length <= (isFree ? 0 : 1) || body.at(-1)!.type === 'ThrowStatement';
}

/** It is no thenable. Asking whether it is open would lead back to the function that returns it. */
const isPlainLiteral = (value: Value): boolean =>
  value !== undefined &&
  !(value instanceof Foreign) &&
  value.kind === 'object' &&
  value.bases.length === 0 &&
  !value.has('then');

export function resultOf({ node }: SourceShape, values: FileValues): Value {
  const { file } = values;
  if (!isFunction(node)) return undefined;
  if (node.generator) return node.async ? undefined : builtin('Iterator');
  const returned = returnedBy(node, file);
  const given = returned.filter((each) => !isPlaceholder(unwrap(each)));
  const joined = joinOf(given, values);
  // What it passes on may come from a method that subclasses replace.
  const value = returned.length === 0 && !isStub(node) ? NOTHING : joined === NOTHING ? undefined : joined;
  if (node.async) return promiseOf(isPlainLiteral(value) ? value : step(value, AWAITED, values));
  if (!(value instanceof Foreign) && !isBuiltin(value, 'Promise'))
    return value ?? valueOfType(node.returnType);
  // A promise that may be absent is worth a test.
  const isSure = given.length === returned.length && given.every((each) => isSurelyPresent(each, file));
  return isSure && alwaysReturnsValue(node, file) ? value : valueOfType(node.returnType);
}

function formOf(node: FunctionNode): FunctionForm {
  if (node.generator) return 'generator';
  return node.type === 'ArrowFunctionExpression' ? 'arrow' : isMethod(node) ? 'method' : 'function';
}

function constructorOf({ body }: NodeOf<'ClassDeclaration' | 'ClassExpression'>): FunctionNode | undefined {
  const found = body.body.findLast(
    (member) => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
  const value = (found as NodeOf<'MethodDefinition'> | undefined)?.value;
  return value && isFunction(value) ? value : undefined;
}

/** `return this` and `return new Self()` leave a constructor's result as it is. */
function returnsOther(node: FunctionNode, file: LintedFile): true | undefined {
  const isOwn = (value: Node): boolean =>
    value.type === 'ThisExpression' ||
    (value.type === 'NewExpression' && isNamed(value.callee, declaredNameOf(node)));
  return returnedBy(node, file).every(isOwn) ? undefined : true;
}

export function signatureOf(node: Node, { file }: FileValues): Signature {
  if (isFunction(node)) {
    const form = formOf(node);
    return {
      form,
      isAsync: node.async || undefined,
      returnsOther: form === 'function' ? returnsOther(node, file) : undefined,
      needs: neededParameterOf(node, file),
    };
  }
  const declared = node as NodeOf<'ClassDeclaration'>;
  // A class that a file declares and does not export is one that the host supplies.
  if (declared.declare && !file.source.dialect.ambient && node.parent.type === 'ExportNamedDeclaration')
    return { form: 'declaration' };
  const constructor = constructorOf(declared);
  return {
    form: 'class',
    returnsOther: constructor && returnsOther(constructor, file),
    needs: constructor && neededParameterOf(constructor, file),
  };
}
