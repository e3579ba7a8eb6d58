// Which code of a script surely runs while the script loads.
import { remember } from '../../base/memo.ts';
import { closest, isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import { runOf } from '../links/global-object.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { soleValueOf } from '../variables/sole-value.ts';

/** Is a node evaluated whenever its parent is? */
function isAlwaysReached(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
      return parent.test === node;
    case 'LogicalExpression':
      return parent.left === node;
    case 'ForStatement':
      return parent.init === node || parent.test === node;
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.right === node;
    case 'ChainExpression':
    case 'TryStatement':
    case 'SwitchCase':
    case 'ClassBody':
    case 'WithStatement':
    case 'AssignmentPattern':
      return false;
    default:
      return true;
  }
}

class OnLoad {
  private readonly known = new Map<Node, boolean>();
  /** In each function, and under undefined at the top level: the end of the first statement that may leave or pause it. */
  private readonly exits = new Map<Node | undefined, number>();

  constructor(private readonly file: LintedFile) {
    for (const type of ['ReturnStatement', 'AwaitExpression', 'ThrowStatement'] as const) {
      for (const node of file.tree.nodes.ofType(type)) {
        const owner = closest(node, isFunction);
        this.exits.set(owner, Math.min(node.end, this.exits.get(owner) ?? Infinity));
      }
    }
  }

  runs(node: Node): boolean {
    const { start } = node;
    for (; node.type !== 'Program' && !isFunction(node.parent); node = node.parent)
      if (!isAlwaysReached(node)) return false;
    const owner = isFunction(node.parent) ? node.parent : undefined;
    return start < (this.exits.get(owner) ?? Infinity) && (!owner || this.isCalled(owner));
  }

  /** At once, or by its name. */
  private isCalled(node: FunctionNode): boolean {
    return remember(this.known, node, () => {
      this.known.set(node, false);
      if (node.generator) return false;
      if (runOf(node)) return this.runs(node);
      const id =
        node.type === 'FunctionDeclaration' ? node.id : 'id' in node.parent ? node.parent.id : undefined;
      const binding = id?.type === 'Identifier' ? this.file.scopes.around(node).lookup(id.name) : undefined;
      if (!binding || soleValueOf(binding, this.file) !== node) return false;
      return binding.references.some(({ id: use }) => runOf(use as Node) && this.runs(use as Node));
    });
  }
}

const onLoadOf = perFile((file: LintedFile) => new OnLoad(file));

export const runsOnLoad = (node: Node, file: LintedFile): boolean => onLoadOf(file).runs(node);
