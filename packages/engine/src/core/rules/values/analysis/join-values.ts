import type { Node } from '../../../syntax/nodes.ts';
import { join } from '../../../values/builtins.ts';
import type { Value } from '../../../values/shape.ts';
import type { FileValues } from './file-values.ts';
import { isNullish } from './forms.ts';

/** What is known of a value that may be any of these. Null and undefined have no say. */
export function joinOf(nodes: readonly Node[], values: FileValues): Value {
  let joined: Value;
  for (const node of nodes) {
    if (isNullish(node)) continue;
    const value = values.of(node);
    joined = joined ? join(joined, value) : value;
    if (!joined) break;
  }
  return joined;
}
