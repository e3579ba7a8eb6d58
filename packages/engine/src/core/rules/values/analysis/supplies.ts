// Which values of other files a program extends or alters. They are told by name, which errs toward silence.
import type { Node } from '../../../syntax/nodes.ts';
import { Builtin } from '../../../values/builtins.ts';
import type { Supplies } from '../../../values/gaps.ts';
import { valueOf } from './evaluate.ts';
import type { FileValues } from './file-values.ts';
import { givenNamesOf } from './given-names.ts';
import { lastNameOf } from './names.ts';

/** What the file that makes the value may call it. */
export function namesFor(node: Node, values: FileValues): string[] {
  const value = valueOf(node, values);
  if (value instanceof Builtin) return [value.name];
  const names = [lastNameOf(node), value?.name];
  return names.filter((name): name is string => Boolean(name));
}

export function noteNames(way: 'extends' | 'alters', node: Node, values: FileValues): void {
  for (const name of namesFor(node, values)) values.supplies[way].add(name);
}

export const suppliesIn =
  (values: FileValues): Supplies =>
  (way, name) =>
    (way === 'gives' ? givenNamesOf(values.file) : values.supplies[way]).has(name);
