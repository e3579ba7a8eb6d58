import { returnsOf } from '../../rules/analysis/nodes-in.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import type { Binding } from '../../scope/model.ts';
import { closest, isFunction, isString, keyOf, unwrap, type Member, type Node } from '../../syntax/nodes.ts';

/** Functions whose result has the keys that their last argument lists. */
const KEEPS_KEYS =
  /^(?:map(?:State|WritableState|Getters|Mutations|Actions|Fields)|reactive|toRefs|Object\.freeze)$/;
/** Types that have at most the members of their first argument. */
const KEEPS_MEMBERS = new Set(['Omit', 'Partial', 'Pick', 'Readonly', 'Required']);

/** The name of a member of a type. */
export const signatureNameOf = (member: Node): string | undefined =>
  'key' in member ? keyOf(member as Member) : undefined;

/** Gathers the names that some lists, objects and types in a component's scripts spell out. */
export class ListedNames {
  readonly all = new Set<string>();
  /** Some of them cannot be read. */
  isOpen = false;
  private readonly seen = new Set<Node>();

  constructor(private readonly scripts: readonly LintedFile[]) {}

  /** A prop `user-id` is `userId` in a template. */
  add(name: string | undefined): void {
    if (name === undefined) this.isOpen = true;
    else this.all.add(name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()));
  }

  /** The script that holds a node. */
  fileOf(node: Node): LintedFile {
    const program = closest(node, (each): each is Node => each.type === 'Program');
    return this.scripts.find(({ tree }) => tree.program === program)!;
  }

  /** The expression itself, or the value that a constant of that name is declared with. */
  valueOf(expression: Node): Node {
    const node = unwrap(expression);
    const declaration = this.bindingOf(node)?.declarations[0];
    if (declaration?.kind !== 'const' || declaration.node.type !== 'VariableDeclarator') return node;
    const { id, init } = declaration.node;
    return id === declaration.id && init ? unwrap(init) : node;
  }

  /** The keys of an object, the strings of an array, or those of what a function returns. */
  addKeys(expression: Node): void {
    const node = this.valueOf(expression);
    if (!this.isNew(node)) return;
    if (node.type === 'ObjectExpression') {
      for (const property of node.properties)
        if (property.type === 'SpreadElement') this.addKeys(property.argument);
        else this.add(keyOf(property));
    } else if (node.type === 'ArrayExpression') {
      for (const item of node.elements)
        this.add(isString(item) ? item.value.split(/[./]/).at(-1) : undefined);
    } else if (isFunction(node)) {
      const { body } = node;
      const results =
        body.type === 'BlockStatement'
          ? returnsOf(node, this.fileOf(node)).map((each) => each.argument)
          : [body];
      for (const result of results) if (result) this.addKeys(result);
    } else if (node.type === 'CallExpression' && KEEPS_KEYS.test(this.fileOf(node).textOf(node.callee))) {
      this.addKeys(node.arguments.at(-1) ?? node.callee);
    } else {
      this.isOpen = true;
    }
    // Code may add to an object that has a name.
    const uses = node === unwrap(expression) ? [] : this.bindingOf(unwrap(expression))!.references;
    if (uses.some(({ id }) => id.parent.type === 'CallExpression' && id.parent.arguments.length > 1))
      this.isOpen = true;
    for (const { id } of uses)
      if (id.parent.type === 'MemberExpression' && id.parent.parent.type === 'AssignmentExpression')
        this.isOpen = true;
  }

  /** The members of a type that is declared in the file. */
  addMembers(type: Node): void {
    if (!this.isNew(type)) return;
    switch (type.type) {
      case 'TSTypeLiteral':
        return this.addSignatures(type.members);
      case 'TSInterfaceDeclaration':
        type.extends.forEach((base) => this.addMembers(base));
        return this.addSignatures(type.body.body);
      case 'TSTypeAliasDeclaration':
        return this.addMembers(type.typeAnnotation);
      case 'TSIntersectionType':
      case 'TSUnionType':
        return type.types.forEach((each) => this.addMembers(each));
      case 'TSTypeReference':
        return this.addNamedType(type.typeName, type.typeArguments?.params[0]);
      case 'TSInterfaceHeritage':
        return this.addNamedType(type.expression, type.typeArguments?.params[0]);
      default:
        this.isOpen = true;
    }
  }

  private addNamedType(name: Node, argument: Node | undefined): void {
    const binding = this.bindingOf(name);
    if (binding) binding.declarations.forEach(({ node }) => this.addMembers(node));
    else if (argument && name.type === 'Identifier' && KEEPS_MEMBERS.has(name.name))
      this.addMembers(argument);
    else this.isOpen = true;
  }

  private addSignatures(members: Node[]): void {
    for (const member of members) this.add(signatureNameOf(member));
  }

  private bindingOf(node: Node): Binding | undefined {
    if (node.type !== 'Identifier') return undefined;
    const inOther = this.scripts.map(({ scopes }) => scopes.program.bindings?.get(node.name)).find(Boolean);
    return this.fileOf(node).scopes.bindingOf(node) ?? inOther;
  }

  private isNew(node: Node): boolean {
    return this.seen.size < this.seen.add(node).size;
  }
}
