// Lists each expression whose value is known, by what is done with it. Most have an unknown start, and cost nothing.
import type { Access } from '../../../base/value-summary.ts';
import type { Binding, Reference } from '../../../scope/model.ts';
import { callOf, isString, keyOf, type Identifier, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { Foreign, type Shape, type Value } from '../../../values/shape.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';
import { followEscape } from './escapes.ts';
import { advance, valueOf } from './evaluate.ts';
import type { FileValues } from './file-values.ts';
import { keyIn, operandOf } from './forms.ts';
import { noteInheritance } from './inheritance.ts';
import { MethodReceiver } from './loose-shapes.ts';
import { isMinified } from './minified.ts';
import { firstExportsOf, MODULE, REQUIRE } from './modules.ts';
import { ProgramValues } from './program-values.ts';
import { accessOf, roleOf, type Role } from './roles.ts';
import { SourceShape } from './source-shape.ts';
import { heldBy, isKnownInPlaces, valueOfGlobal, valueOfName } from './variables.ts';
import { noteWrites, ownShapeOf } from './writes.ts';

/** An expression and its value. */
export interface Known {
  node: Node;
  value: Shape | Foreign;
}

/** A member that is taken from a known value, by a `.` or by a pattern. */
export interface MemberUse extends Known {
  name: string;
  place: Node;
  access: Access;
}

const NAME = /^[A-Za-z_$][\w$]*$/;

const isRead = ({ isWrite, isInType }: Reference): boolean => !isWrite && !isInType;

/** The starts of chains that are neither names nor `this`. */
const isStart = (node: Node): boolean =>
  node.type !== 'Identifier' &&
  node.type !== 'ThisExpression' &&
  node.type !== 'ImportExpression' &&
  !operandOf(node);

/** A method that was written elsewhere gets the object as its `this`, out of sight. */
const isBorrowed = (method: Value): boolean =>
  !(method instanceof SourceShape) || !/^(?:Property|AssignmentExpression)$/.test(method.node.parent.type);

export class Uses {
  readonly byRole: Record<Role, Known[]> = {
    object: [],
    callee: [],
    argument: [],
    test: [],
    operand: [],
    iterated: [],
    destructured: [],
    returned: [],
    dropped: [],
    other: [],
  };
  readonly members: MemberUse[] = [];
  /** The members that the program looks for somewhere, and so does not count on. */
  readonly tested = new Set<string>();

  constructor(readonly values: FileValues) {}

  find(): this {
    const { values } = this;
    const { scopes, tree } = values.file;
    for (const binding of scopes.bindings) if (binding.references.some(isRead)) this.followVariable(binding);
    scopes.unresolvedByName.forEach((references, name) => {
      const value = valueOfGlobal(name, values);
      if (value) for (const { id, isInType } of references) if (!isInType) this.follow(id as Node, value);
    });
    const start = (node: Node): void => this.follow(node, valueOf(node, values));
    tree.nodes.ofType('ThisExpression').forEach(start);
    tree.nodes.ofType('ImportExpression').forEach(start);
    tree.nodes.ofType('MemberExpression').forEach(({ object }) => isStart(object) && start(object));
    tree.nodes.ofType('CallExpression').forEach(({ callee }) => isStart(callee) && start(callee));
    for (const node of tree.nodes.ofType('BinaryExpression'))
      if (node.operator === 'in' && isString(node.left)) this.tested.add(node.left.value);
    return this;
  }

  private followVariable(binding: Binding): void {
    const { values } = this;
    const held = heldBy(binding, values);
    if (!held && !isKnownInPlaces(binding, values)) return;
    // Most of a run is over before V8 has optimised this, and until then `for...of` is slow.
    const { references } = binding;
    for (let index = 0; index < references.length; index++) {
      const reference = references[index]!;
      const id = reference.id as Identifier;
      if (isRead(reference)) this.follow(id, held ?? valueOfName(id, binding, values));
    }
  }

  /** Goes outward from an expression for as long as the values are known, as through `a.b().c`. */
  private follow(node: Node, value: Value): void {
    for (; value; node = node.parent) {
      const { parent } = node;
      const goesOn = operandOf(parent) === node;
      if (
        !goesOn ||
        parent.type === 'MemberExpression' ||
        parent.type === 'CallExpression' ||
        parent.type === 'NewExpression'
      )
        this.note(node, value);
      value = goesOn ? advance(parent, value, this.values) : undefined;
    }
  }

  private note(node: Node, value: Shape | Foreign): void {
    const role = roleOf(node);
    if (value === MODULE && role === 'argument') firstExportsOf(this.values).open();
    if (value === MODULE || value === REQUIRE) return;
    if (role !== 'other') this.byRole[role].push({ node, value });
    if (role === 'object') this.noteMember(node, value, node.parent as NodeOf<'MemberExpression'>);
    else if (role === 'destructured') this.notePattern(node, value);
    if (role === 'argument' && value instanceof Foreign) this.values.supplies.extends.add(value.name);
    const own = role === 'object' || role === 'callee' ? undefined : ownShapeOf(value);
    if (own && own.node !== node) followEscape(node, own, this.values);
  }

  private noteMember(node: Node, value: Shape | Foreign, member: NodeOf<'MemberExpression'>): void {
    const name = keyIn(member);
    if (name !== undefined)
      this.addMember({ node, value, name, place: member.property, access: accessOf(member) });
  }

  private notePattern(node: Node, value: Shape | Foreign): void {
    const { parent } = node;
    const pattern = (
      parent.type === 'VariableDeclarator' ? parent.id : (parent as NodeOf<'AssignmentExpression'>).left
    ) as NodeOf<'ObjectPattern'>;
    for (const property of pattern.properties) {
      const name = property.type === 'Property' ? keyOf(property) : undefined;
      if (name === undefined || property.type !== 'Property') continue;
      const access = property.value.type === 'AssignmentPattern' ? 'tests' : 'reads';
      this.addMember({
        node,
        value,
        name,
        place: property.shorthand ? property.value : property.key,
        access,
      });
    }
  }

  private addMember(use: MemberUse): void {
    const { value, name } = use;
    if (value instanceof MethodReceiver && value.has(name)) value.isUsedAsItself = true;
    if (
      value instanceof SourceShape &&
      value.kind === 'object' &&
      value.has(name) &&
      callOf(use.node.parent) &&
      isBorrowed(value.get(name))
    )
      value.expose();
    if (use.place.type === 'Literal' && !NAME.test(name)) return;
    this.members.push(use);
    if (use.access === 'tests') this.tested.add(use.name);
  }
}

export const usesOf = perFile((file: LintedFile): Uses => {
  const values = new ProgramValues(file);
  noteWrites(values);
  noteInheritance(values);
  values.forget();
  return new Uses(values).find();
});

/** Nobody mends minified code, and its reuse of variables misleads. */
export const usesToJudge = perFile((file: LintedFile): Uses =>
  isMinified(file) ? new Uses(new ProgramValues(file)) : usesOf(file),
);
