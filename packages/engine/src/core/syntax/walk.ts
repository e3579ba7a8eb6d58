import { MAX_DEPTH } from '../base/limits.ts';
import { childrenOf } from './children.ts';
import type {
  Node,
  NodeOf,
  NodeType,
  NumberLiteral,
  Program,
  RegExpLiteral,
  StringLiteral,
} from './nodes.ts';
import { EQUALITY } from './operators.ts';

/** The parts of the commonest types that rules want. Listing them saves a rule going through all the others. */
interface Selections {
  StringLiteral: StringLiteral;
  NumberLiteral: NumberLiteral;
  RegExpLiteral: RegExpLiteral;
  /** `a[b]`. */
  ComputedMember: NodeOf<'MemberExpression'>;
  /** With `==`, `!=`, `===` or `!==`. */
  Equality: NodeOf<'BinaryExpression'>;
  /** Such as `'use strict';`. */
  Directive: NodeOf<'ExpressionStatement'> & { directive: string };
}

export type ListName = NodeType | keyof Selections;

export type Listed<Name extends ListName> = Name extends keyof Selections
  ? Selections[Name]
  : NodeOf<Name & NodeType>;

function listNameOf(node: NodeOf<'Literal'>): ListName | undefined {
  const { value } = node;
  if (typeof value === 'string') return 'StringLiteral';
  if (typeof value === 'number' || typeof value === 'bigint') return 'NumberLiteral';
  return 'regex' in node ? 'RegExpLiteral' : undefined;
}

const NONE: readonly Node[] = [];

/** A tree's nodes in lists, each in source order. The passes after the walk are loops over these. */
export class NodeLists {
  /** Every node. Of those that start together, parents come before children. */
  readonly all: Node[] = [];
  /** Without the nodes that surely bind nothing and use no variable. It is all that scope analysis reads. */
  readonly naming: Node[] = [];
  readonly byType = new Map<ListName, Node[]>();

  sort(): void {
    for (const list of [this.all, this.naming, ...this.byType.values()])
      list.sort((a, b) => a.start - b.start);
  }

  ofType<Name extends ListName>(name: Name): readonly Listed<Name>[] {
    // These two are many and few rules want them, so they are not listed ahead.
    const list = name === 'Identifier' || name === 'Literal' ? this.pick(name) : this.byType.get(name);
    return (list ?? NONE) as readonly Listed<Name>[];
  }

  private pick(type: NodeType): Node[] {
    return this.all.filter((node) => node.type === type);
  }
}

class Walk {
  readonly lists = new NodeLists();

  /** Code of their own for the common nodes is several times faster than `childrenOf`. */
  visit(node: Node | null | undefined, parent: Node, depth: number): void {
    if (node === null || node === undefined) return;
    const { type } = node;
    const { lists } = this;
    if (type === 'Identifier') {
      // Nearly half of all nodes are identifiers, and a path of their own meets only their shape.
      node.parent = parent;
      lists.all.push(node);
      lists.naming.push(node);
      if (node.decorators?.length) this.visitAll(node.decorators, node, depth + 1);
      return node.typeAnnotation && this.visit(node.typeAnnotation, node, depth + 1);
    }
    if (depth++ > MAX_DEPTH) throw new RangeError('Maximum call stack size exceeded');
    node.parent = parent;
    lists.all.push(node);
    const name = type === 'Literal' ? listNameOf(node) : type;
    if (name === undefined) return;
    this.addTo(name, node);

    switch (type) {
      case 'MemberExpression':
        if (node.computed) this.addTo('ComputedMember', node);
        this.visit(node.object, node, depth);
        return this.visitKey(node.property, node, depth);
      case 'Literal':
      case 'ThisExpression':
        return;
      case 'CallExpression':
      case 'NewExpression':
        this.visit(node.callee, node, depth);
        if (node.typeArguments) this.visit(node.typeArguments, node, depth);
        return this.visitAll(node.arguments, node, depth);
      case 'ExpressionStatement':
        if (node.directive !== undefined) this.addTo('Directive', node);
        return this.visit(node.expression, node, depth);
      case 'BinaryExpression':
        if (EQUALITY.has(node.operator)) this.addTo('Equality', node);
        this.visit(node.left, node, depth);
        return this.visit(node.right, node, depth);
      case 'AssignmentExpression':
      case 'LogicalExpression':
        this.visit(node.left, node, depth);
        return this.visit(node.right, node, depth);
      case 'Property':
        if (!node.shorthand) this.visitKey(node.key, node, depth);
        return this.visit(node.value, node, depth);
      case 'VariableDeclarator':
        this.visit(node.id, node, depth);
        return this.visit(node.init, node, depth);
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
      case 'ObjectExpression':
        return this.visitAll(node.properties, node, depth);
      case 'ArrayExpression':
        return this.visitAll(node.elements, node, depth);
      default:
        lists.naming.push(node);
        return this.visitRest(node, depth);
    }
  }

  private visitRest(node: Node, depth: number): void {
    switch (node.type) {
      case 'BlockStatement':
      case 'Program':
        return this.visitAll(node.body, node, depth);
      case 'VariableDeclaration':
        return this.visitAll(node.declarations, node, depth);
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'ArrowFunctionExpression':
        this.visit(node.id, node, depth);
        this.visit(node.typeParameters, node, depth);
        this.visitAll(node.params, node, depth);
        this.visit(node.returnType, node, depth);
        return this.visit(node.body, node, depth);
      case 'ForStatement':
        return this.visitAll([node.init, node.test, node.update, node.body], node, depth);
      case 'TSTypeAnnotation':
        return this.visit(node.typeAnnotation, node, depth);
      case 'TSTypeReference':
        this.visit(node.typeName, node, depth);
        return this.visit(node.typeArguments, node, depth);
      case 'TSTypeParameterInstantiation':
        return this.visitAll(node.params, node, depth);
      default:
        return this.visitAll(childrenOf(node), node, depth);
    }
  }

  private addTo(name: ListName, node: Node): void {
    const list = this.lists.byType.get(name);
    if (list) list.push(node);
    else this.lists.byType.set(name, [node]);
  }

  private visitAll(nodes: readonly (Node | null)[], parent: Node, depth: number): void {
    for (let index = 0; index < nodes.length; index++) this.visit(nodes[index], parent, depth);
  }

  private visitKey(key: Node, parent: NodeOf<'MemberExpression' | 'Property'>, depth: number): void {
    if (parent.computed || key.type !== 'Identifier') return this.visit(key, parent, depth);
    key.parent = parent;
    this.lists.all.push(key);
  }
}

/** As those before `export` do, and those of a parameter. */
const standsBeforeOwner = (decorator: Node): boolean => decorator.start < decorator.parent.start;

/** The one recursive pass over a tree: gives each node its parent, and lists the nodes. */
export function walk(program: Program): NodeLists {
  const pass = new Walk();
  pass.visit(program, program, 0);
  if (pass.lists.ofType('Decorator').some(standsBeforeOwner)) pass.lists.sort();
  return pass.lists;
}
