import { isFunction, type FunctionNode, type Identifier, type Node, type NodeOf } from '../syntax/nodes.ts';
import { patternRootOf } from '../syntax/patterns.ts';
import { saysUseStrict } from '../syntax/prologue.ts';
import type { Tree } from '../syntax/tree.ts';
import { MEANINGS_OF_USE, meaningsOf } from './meanings.ts';
import {
  Meaning,
  Scope,
  type Binding,
  type DeclarationKind,
  type Reference,
  type ScopeKind,
} from './model.ts';
import { nameOfMember, Namespaces, pathOf } from './namespaces.ts';
import { resolve } from './resolve.ts';
import { isComponentTag, roleOf, type Use } from './roles.ts';
import { Scopes } from './scopes.ts';

export interface ScopeRules {
  /** Whether a function declared in a block stays in it. JSHint hoists it, in strict code too. */
  confinesFunctions(scope: Scope): boolean;
  /** All that the program declares lives elsewhere. */
  isAmbient?: boolean;
}

function functionKindOf({ async, generator }: { async: boolean; generator: boolean }): DeclarationKind {
  return `${async ? 'async ' : ''}${generator ? 'generator ' : ''}function`;
}

class Analysis {
  readonly scopes = new Scopes();
  private readonly namespaces = new Namespaces();
  private readonly typeLocals = this.scopes.typeLocals;
  private readonly rules: ScopeRules;
  private scope: Scope;

  constructor({ program }: Tree, rules: ScopeRules) {
    this.rules = rules;
    this.scope = new Scope('program', program, undefined, 0);
    this.scope.isStrict = saysUseStrict(program.body);
    this.scope.isAmbient = rules.isAmbient === true;
    this.scopes.all.push(this.scope);
  }

  visit(node: Node): void {
    while (node.start >= this.scope.end) this.scope = this.scope.parent!;
    switch (node.type) {
      case 'Identifier':
        return this.visitIdentifier(node);
      case 'BlockStatement':
        return isFunction(node.parent) ? undefined : this.open('block', node);
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'ArrowFunctionExpression':
        return this.visitFunction(node);
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.visitFor(node);
      case 'VariableDeclaration':
        return this.openIfBareBody(node);
      case 'CatchClause':
        return this.open('block', node);
      case 'SwitchCase':
        return this.scope.node === node.parent ? undefined : this.open('block', node.parent, node.start);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.visitClass(node);
      case 'StaticBlock':
        return this.open('function', node);
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return this.declare(node.local, 'import', node);
      case 'JSXIdentifier':
        return isComponentTag(node) ? this.refer(node, 'read') : undefined;
      default:
        return node.type.startsWith('TS') ? this.visitTypeScript(node) : undefined;
    }
  }

  private visitIdentifier(id: Identifier): void {
    const role = roleOf(id);
    if (role === 'word') return;
    if (role === 'bind type') return this.typeLocals.add(id, Meaning.type);
    if (role === 'bind in type') return this.typeLocals.add(id, Meaning.value);
    if (role !== 'bind') return this.refer(id, role);
    const { parent } = patternRootOf(id);
    if (parent.type !== 'VariableDeclarator') {
      if (id.name !== 'this') this.declare(id, parent.type === 'CatchClause' ? 'exception' : 'param', parent);
      return;
    }
    const { kind } = parent.parent as NodeOf<'VariableDeclaration'>;
    if (kind === 'var') this.declare(id, kind, parent, this.scope.home);
    else this.declare(id, kind === 'let' ? kind : 'const', parent);
  }

  /** A body without braces that declares something is a block all the same. */
  private openIfBareBody(node: Node): void {
    const { parent } = node;
    if (parent.type === 'IfStatement' || ('body' in parent && parent.body === node)) this.open('block', node);
  }

  private visitFunction(node: FunctionNode): void {
    if (node.type === 'FunctionDeclaration') this.openIfBareBody(node);
    if (node.id) {
      const kind = functionKindOf(node);
      if (node.type === 'FunctionExpression') this.open('name', node);
      const isHoisted = node.type === 'FunctionDeclaration' && kind === 'function';
      const home = isHoisted && !this.rules.confinesFunctions(this.scope) ? this.scope.home : this.scope;
      this.declare(node.id, kind, node, home);
    }
    this.open('function', node);
    if (node.body.type === 'BlockStatement') this.scope.isStrict ||= saysUseStrict(node.body.body);
  }

  private visitFor(node: NodeOf<'ForStatement' | 'ForInStatement' | 'ForOfStatement'>): void {
    this.openIfBareBody(node);
    const head = node.type === 'ForStatement' ? node.init : node.left;
    if (head?.type === 'VariableDeclaration' && head.kind !== 'var') this.open('block', node);
  }

  private visitClass(node: NodeOf<'ClassDeclaration' | 'ClassExpression'>): void {
    if (node.id && node.type === 'ClassDeclaration') this.declare(node.id, 'class', node);
    this.open('class', node);
    this.scope.isAmbient ||= node.declare === true;
    if (node.id && node.type === 'ClassExpression') this.declare(node.id, 'class', node);
  }

  private visitTypeScript(node: Node): void {
    switch (node.type) {
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return this.declare(node.id, 'type', node);
      case 'TSDeclareFunction':
        return node.id ? this.declare(node.id, 'function', node) : undefined;
      case 'TSImportEqualsDeclaration':
        return this.declare(node.id, 'import', node);
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
        return this.visitNamespace(node);
      case 'TSEnumMember':
        return this.declare(nameOfMember(node.id), 'namespace', node);
    }
  }

  private visitNamespace(node: NodeOf<'TSEnumDeclaration' | 'TSModuleDeclaration'>): void {
    const [name] = pathOf(node);
    if (name) this.declare(name, 'namespace', node);
    this.open(node.type === 'TSEnumDeclaration' ? 'block' : 'namespace', node);
    this.scope.isAmbient ||= node.declare;
    this.namespaces.add(node, this.scope);
  }

  private open(kind: ScopeKind, node: Node, start?: number): void {
    this.scope = new Scope(kind, node, this.scope, start);
    this.scopes.all.push(this.scope);
  }

  private declare(id: Identifier, kind: DeclarationKind, node: Node, scope = this.scope): void {
    const declaration = { id, kind, node, scope: this.scope };
    const known = scope.bindings?.get(id.name);
    if (known) {
      known.declarations.push(declaration);
      known.meanings |= meaningsOf(kind);
      return;
    }
    const { name } = id;
    const binding: Binding = {
      name,
      scope,
      declarations: [declaration],
      references: [],
      meanings: meaningsOf(kind),
    };
    (scope.bindings ??= new Map()).set(name, binding);
    this.scopes.bindings.push(binding);
  }

  private refer(id: Reference['id'], use: Use): void {
    const isValue = use === 'read' || use === 'write';
    this.scopes.references.push({
      id,
      scope: this.scope,
      binding: undefined,
      isWrite: use === 'write',
      isInType: this.scope.isAmbient || !(isValue || use === 'export'),
      meanings: isValue ? Meaning.value : MEANINGS_OF_USE[use],
    });
  }

  resolveAll(): void {
    const { scopes, namespaces, typeLocals } = this;
    const hasNamespaces = !namespaces.isEmpty;
    scopes.indexIfDeep();
    for (const reference of scopes.references) {
      let binding = resolve(reference);
      if (hasNamespaces) binding = namespaces.find(reference, binding);
      if (binding && reference.isInType && typeLocals.hides(binding, reference)) binding = undefined;
      reference.binding = binding;
      (binding?.references ?? scopes.unresolved).push(reference);
    }
  }
}

export function analyzeScopes(tree: Tree, rules: ScopeRules): Scopes {
  const analysis = new Analysis(tree, rules);
  for (const node of tree.nodes.naming) analysis.visit(node);
  analysis.resolveAll();
  return analysis.scopes;
}
