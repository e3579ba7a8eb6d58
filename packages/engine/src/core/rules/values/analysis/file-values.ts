import type { Supply } from '../../../base/value-summary.ts';
import type { Node } from '../../../syntax/nodes.ts';
import type { Foreign, Value } from '../../../values/shape.ts';
import type { AnyObject, MethodReceiver } from './loose-shapes.ts';
import type { Evaluator, SourceShape } from './source-shape.ts';

/** What is known of the values in one program. `knownValuesOf` in uses.ts builds it. */
export interface FileValues extends Evaluator {
  /** What `this` is in the methods of an object. */
  readonly views: Map<SourceShape, MethodReceiver>;
  readonly anyObject: AnyObject;
  /** By specifier and export. */
  readonly imports: Map<string, Foreign>;
  /** What the program does to values that are not its own. */
  readonly supplies: Record<Exclude<Supply, 'gives'>, Set<string>>;
  /** The value of a member, a call or the like, given that of its operand. */
  advance(node: Node, operand: Value): Value;
  /** Works a value out once. One that rests on itself is unknown. */
  once<Key extends object>(key: Key, compute: (key: Key, values: FileValues) => Value): Value;
  /** Drops what was worked out while the shapes still lacked members. */
  forget(): void;
}
