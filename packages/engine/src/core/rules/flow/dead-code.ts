import type { Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { factsOf, rootOf } from './control-flow.ts';
import { cannotThrow, isEndless } from './statement-facts.ts';

const JUMPS = ['ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement'] as const;
const LOOPS = ['WhileStatement', 'DoWhileStatement', 'ForStatement'] as const;

/** Then it finishes, unless it has dead code of its own. */
function endsPlainly(branch: Node): boolean {
  const last = branch.type === 'BlockStatement' ? branch.body.at(-1) : branch;
  return !last || last.type === 'ExpressionStatement';
}

/** Could this statement, which does not finish, keep a later one from running? Few can, and only their functions are traced. */
function mayCutOff(statement: Node): boolean {
  for (let node = statement; ; node = node.parent) {
    const { parent } = node;
    switch (parent.type) {
      case 'Program':
      case 'StaticBlock':
        return parent.body.at(-1) !== node;
      case 'BlockStatement':
        if (parent.body.at(-1) !== node) return true;
        break;
      case 'SwitchCase':
        if (parent.consequent.at(-1) !== node) return true;
        break;
      // Of an `if` or a `switch` that does not finish, the last branch does not, so that one is enough to ask.
      case 'IfStatement':
        if (parent.alternate !== node || endsPlainly(parent.consequent)) return false;
        break;
      case 'SwitchStatement':
        if (parent.cases.at(-1) !== node || (statement.type === 'BreakStatement' && !statement.label))
          return false;
        break;
      case 'TryStatement':
      case 'CatchClause':
      case 'LabeledStatement':
      case 'WithStatement':
      case 'DoWhileStatement':
        break;
      default:
        return false;
    }
  }
}

/** The first dead statement of each run of them, with the statement that cuts it off. */
export const deadCodeOf = perFile((file: LintedFile): [dead: Node, after: Node][] => {
  const { nodes } = file.tree;
  const roots = new Set<Node>();
  for (const type of JUMPS)
    for (const jump of nodes.ofType(type)) if (mayCutOff(jump)) roots.add(rootOf(jump, file));
  for (const type of LOOPS)
    for (const loop of nodes.ofType(type))
      if (isEndless(loop) && mayCutOff(loop)) roots.add(rootOf(loop, file));
  if (file.options.named.has('no-unreachable'))
    for (const each of nodes.ofType('TryStatement'))
      if (cannotThrow(each.block)) roots.add(rootOf(each, file));
  return [...roots].flatMap((root) => [...factsOf(root, file).dead]);
});
