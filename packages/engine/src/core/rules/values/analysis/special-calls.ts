// The calls whose result follows from their arguments.
import { propertyNameOf, type NodeOf } from '../../../syntax/nodes.ts';
import { builtin } from '../../../values/builtins.ts';
import type { Value } from '../../../values/shape.ts';
import type { FileValues } from './file-values.ts';
import { isNullish } from './forms.ts';
import { REQUIRE, requiredBy } from './modules.ts';
import { SourceShape } from './source-shape.ts';

const OBJECT = builtin('ObjectConstructor');
export const OBJECT_ASSIGN = OBJECT.get('assign');
const OBJECT_CREATE = OBJECT.get('create');
export const GIVES_ITS_ARGUMENT = new Set([OBJECT_ASSIGN, OBJECT.get('freeze'), OBJECT.get('seal')]);

function created(call: NodeOf<'CallExpression'>, values: FileValues): Value {
  const [prototype, descriptors] = call.arguments;
  if (!prototype || isNullish(prototype)) return undefined;
  let shape = values.shapes.get(call);
  if (shape) return shape;
  values.shapes.set(call, (shape = new SourceShape('object', '', call, values)));
  shape.inherit({ node: prototype, isClass: false });
  if (descriptors?.type === 'ObjectExpression')
    for (const key of valueKeysOf(descriptors, values)) shape.add(key, null);
  else if (descriptors) shape.open();
  return shape;
}

const valueKeysOf = (literal: NodeOf<'ObjectExpression'>, values: FileValues): Iterable<string> =>
  (values.of(literal) as SourceShape).keys();

export function valueOfSpecialCall(call: NodeOf<'CallExpression'>, callee: Value, values: FileValues): Value {
  const [first] = call.arguments;
  if (callee === REQUIRE) return requiredBy(call, values);
  if (callee === OBJECT_CREATE) return created(call, values);
  if (propertyNameOf(call.callee) === 'createRequire') return REQUIRE;
  return first && GIVES_ITS_ARGUMENT.has(callee) ? values.of(first) : undefined;
}
