import type { Node, Program } from './nodes.ts';

/** Deeper trees are refused. */
export const MAX_DEPTH = 100_000;

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value && 'start' in value;

/** Any node's children, in source order. */
function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const [key, value] of Object.entries(node)) {
    if (key === 'parent') continue;
    if (Array.isArray(value)) for (const item of value.filter(isNode)) children.push(item);
    else if (isNode(value)) children.push(value);
  }
  return children.sort((a, b) => a.start - b.start);
}

/** `{ a }`, `import { a }` and `export { a }` hold two nodes for one word; only the variable is visited. */
function variableOfShorthand(node: Node): Node | undefined {
  switch (node.type) {
    case 'Property':
      return node.shorthand ? node.value : undefined;
    case 'ImportSpecifier':
      return node.imported.start === node.local.start ? node.local : undefined;
    case 'ExportSpecifier':
      return node.exported.start === node.local.start ? node.local : undefined;
    default:
      return undefined;
  }
}

class Walk {
  readonly nodes: Node[] = [];
  readonly #hasTypes: boolean;

  constructor(hasTypes: boolean) {
    this.#hasTypes = hasTypes;
  }

  visit(node: Node | null | undefined, parent: Node, depth: number): void {
    if (!node) return;
    if (++depth > MAX_DEPTH) throw new RangeError('Maximum call stack size exceeded');
    node.parent = parent;
    this.nodes.push(node);
    if (this.#hasTypes) return this.#visitAny(node, depth);

    // Naming the children of the commonest nodes is several times faster than finding them.
    switch (node.type) {
      case 'Identifier':
      case 'Literal':
      case 'ThisExpression':
        return;
      case 'MemberExpression':
        this.visit(node.object, node, depth);
        return this.visit(node.property, node, depth);
      case 'CallExpression':
      case 'NewExpression':
        this.visit(node.callee, node, depth);
        return this.#visitAll(node.arguments, node, depth);
      case 'ExpressionStatement':
        return this.visit(node.expression, node, depth);
      case 'BinaryExpression':
      case 'AssignmentExpression':
      case 'LogicalExpression':
        this.visit(node.left, node, depth);
        return this.visit(node.right, node, depth);
      case 'BlockStatement':
      case 'Program':
        return this.#visitAll(node.body, node, depth);
      case 'Property':
        if (!node.shorthand) this.visit(node.key, node, depth);
        return this.visit(node.value, node, depth);
      case 'VariableDeclarator':
        this.visit(node.id, node, depth);
        return this.visit(node.init, node, depth);
      case 'VariableDeclaration':
        return this.#visitAll(node.declarations, node, depth);
      case 'IfStatement':
      case 'ConditionalExpression':
        this.visit(node.test, node, depth);
        this.visit(node.consequent, node, depth);
        return this.visit(node.alternate, node, depth);
      case 'ReturnStatement':
      case 'UnaryExpression':
      case 'UpdateExpression':
      case 'ThrowStatement':
        return this.visit(node.argument, node, depth);
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'ArrowFunctionExpression':
        this.visit(node.id, node, depth);
        this.#visitAll(node.params, node, depth);
        return this.visit(node.body, node, depth);
      case 'ObjectExpression':
        return this.#visitAll(node.properties, node, depth);
      case 'ArrayExpression':
        return this.#visitAll(node.elements, node, depth);
      default:
        return this.#visitAny(node, depth);
    }
  }

  #visitAll(nodes: readonly (Node | null)[], parent: Node, depth: number): void {
    for (let index = 0; index < nodes.length; index++) this.visit(nodes[index], parent, depth);
  }

  #visitAny(node: Node, depth: number): void {
    const variable = variableOfShorthand(node);
    if (variable) this.visit(variable, node, depth);
    else this.#visitAll(childrenOf(node), node, depth);
  }
}

/**
 * The one recursive pass over a tree: gives each node its parent, and lists the nodes in source order.
 * Later passes are loops over that list.
 */
export function walk(program: Program, hasTypes: boolean): Node[] {
  const pass = new Walk(hasTypes);
  pass.visit(program, program, 0);
  return pass.nodes;
}
