import type { Binding } from '../../scope/model.ts';
import { closest, isFunction, type Node } from '../../syntax/nodes.ts';
import { deadStoresOf } from '../analysis/dead-stores.ts';
import { unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import { deadCodeOf } from '../flow/dead-code.ts';
import { defineCheck } from '../rule.ts';

/** With one value, which is read after it is stored, there is nothing to find, unless that read is dead code. */
const mayLoseValue = ({ declarations, references }: Binding): boolean =>
  declarations.length > 1 ||
  references.some(({ id, isWrite }) => isWrite || id.start < declarations[0].node.end);

/** What is stored in a `try` block may be there for the case that the rest of it throws. */
function isInTry(id: Node): boolean {
  const isTried = (node: Node): boolean => node.parent.type === 'TryStatement' && node.parent.block === node;
  const nearest = closest(id, (node): node is Node => isFunction(node) || isTried(node));
  return nearest !== undefined && isTried(nearest);
}

export default defineCheck({
  name: 'no-useless-assignment',
  group: 'suspect',
  codes: {
    W418: {
      message: "The value that '{a}' gets here is never read.",
      why: 'On every path it is replaced first, or the function ends. The assignment is needless, or the code that should use it does not.',
      example:
        "function describe(size) {\n  let label = 'none';\n  label = `${size} items`;\n  return label;\n}",
    },
  },
  check(file) {
    const hasDeadCode = deadCodeOf(file).length > 0;
    for (const { id, binding } of deadStoresOf(file, (binding) => hasDeadCode || mayLoseValue(binding)))
      if (!isInTry(id)) file.report('W418', id, { a: id.name, question: unlessUsedElsewhere(binding, file) });
  },
});
