import type { Specifier } from '../../base/questions.ts';
import type { Node } from '../../syntax/nodes.ts';
import { argumentsFor } from '../calls/function-arity.ts';
import type { LintedFile } from '../linted-file.ts';
import { mentionsOf } from './global-mentions.ts';
import { requestsOf } from './requests.ts';

/** A global, or with `from` an export of that file. */
export interface ForeignCallee extends Partial<Specifier> {
  name: string;
  callee: Node;
}

/** What a program calls that another file may define: globals, and what it imports. */
export function foreignCalleesOf(file: LintedFile): ForeignCallee[] {
  const candidates: ForeignCallee[] = [
    ...file.scopes.unresolved.map(({ id }) => ({ name: id.name, callee: id as Node })),
    ...mentionsOf(file).map(({ name, node }) => ({ name, callee: node.parent })),
    ...requestsOf(file).flatMap(({ from, isRequire, uses }) =>
      uses.flatMap(({ name, values }) => values.map((callee) => ({ from, isRequire, name, callee }))),
    ),
  ];
  return candidates.filter(({ callee }) => argumentsFor(callee));
}
