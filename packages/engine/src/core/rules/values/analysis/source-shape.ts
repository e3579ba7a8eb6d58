import type { Arity } from '../../../base/arity.ts';
import type { ShapeKind, Signature } from '../../../base/value-summary.ts';
import { isFunction, type Node } from '../../../syntax/nodes.ts';
import { step } from '../../../values/lookup.ts';
import { INSTANCE, RESULT, type Shape, type Value, type World } from '../../../values/shape.ts';
import type { LintedFile } from '../../linted-file.ts';
import { arityOf } from './arity.ts';

/** All that is ever stored under a key: expressions and getters. Null stands for an unknown value. */
export type Sources = (Node | null)[];

/** Values rest on shapes and shapes on values. Each part of the analysis reaches the others through this. */
export interface Evaluator extends World {
  readonly file: LintedFile;
  /** By the literal, function or class that makes it. */
  readonly shapes: Map<Node, SourceShape>;
  of(expression: Node): Value;
  resultOf(shape: SourceShape): Value;
  signatureOf(node: Node): Signature;
  valueOfMember(sources: Sources): Value;
  /** Opens or exposes a shape, going by where its literal, function or class stands. */
  followEscape(shape: SourceShape): void;
}

const DEEPEST_HOLDER = 20;

/** A shape, or an expression that gives one; with `isClass`, the instances of what it gives. */
type Base = Shape | { node: Node; isClass: boolean };

/** An object, a function or a class's instances, as the program's own text shows them. */
export class SourceShape implements Shape {
  /** Of a function or a class. */
  instance: SourceShape | undefined = undefined;
  /** The shape that has it as a member. What may replace that one's members may replace it. */
  holder: SourceShape | undefined = undefined;
  /** A script's top-level variable holds it. */
  isGlobal = false;
  private members: Map<string, Sources> | undefined = undefined;
  private baseList: Base[] | undefined = undefined;
  private hasFields = false;
  private wasOpened = false;
  private wasExposed = false;
  private isBirthJudged = false;
  private knownArity: Arity | undefined = undefined;
  private knownSignature: Signature | undefined = undefined;

  constructor(
    readonly kind: ShapeKind,
    readonly name: string,
    readonly node: Node,
    private readonly values: Evaluator,
  ) {}

  get isOpen(): boolean {
    // A function that gives its instances nothing is no constructor, whatever its name, as jQuery's `Plugin`.
    const isBare = this.kind === 'instance' && !this.members && !this.baseList && isFunction(this.node);
    return this.heldInOneThat('wasOpened') || isBare;
  }

  /**
   * The methods of a class that has no state of its own may be meant for another object, and be bound to it. Any
   * script may add to a global, under any name.
   */
  get isShared(): boolean {
    return this.kind === 'instance' ? !this.baseList && !this.hasFields : this.isGlobal;
  }

  /** Other modules, or unknown code, can reach it. */
  get isExposed(): boolean {
    return this.heldInOneThat('wasExposed');
  }

  get bases(): Value[] {
    const { values } = this;
    return (this.baseList ?? []).map((base) => {
      if ('kind' in base) return base;
      const value = values.of(base.node);
      return base.isClass ? step(value, INSTANCE, values) : value;
    });
  }

  get signature(): Signature | undefined {
    return this.kind === 'function'
      ? (this.knownSignature ??= this.values.signatureOf(this.node))
      : undefined;
  }

  get arity(): Arity | undefined {
    const { node } = this;
    // A subclass may replace a method with one that takes other arguments.
    if (this.kind !== 'function' || !isFunction(node) || node.parent.type === 'MethodDefinition')
      return undefined;
    return (this.knownArity ??= arityOf(node, this.values.file));
  }

  has(key: string): boolean {
    return this.members?.has(key) || (key === INSTANCE && this.kind === 'function');
  }

  get(key: string): Value {
    if (key === INSTANCE && this.kind === 'function') return this.instances();
    if (key === RESULT) return this.kind === 'function' ? this.values.resultOf(this) : undefined;
    const member = this.members?.get(key);
    return member && this.values.valueOfMember(member);
  }

  keys(): Iterable<string> {
    return this.members?.keys() ?? [];
  }

  instances(): SourceShape {
    return (this.instance ??= new SourceShape('instance', this.name, this.node, this.values));
  }

  add(key: string, source: Node | null): void {
    this.hasFields ||= source?.type !== 'FunctionExpression';
    const member = this.members?.get(key);
    if (member) member.push(source);
    else (this.members ??= new Map()).set(key, [source]);
  }

  inherit(base: Base): void {
    (this.baseList ??= []).push(base);
  }

  open(): void {
    this.wasOpened = this.wasExposed = true;
  }

  expose(): void {
    this.wasExposed = true;
  }

  /** Nothing is known any more of the members that it has so far, which others may have replaced. */
  overwrite(): void {
    for (const sources of this.members?.values() ?? []) sources.push(null);
  }

  private heldInOneThat(happened: 'wasOpened' | 'wasExposed', depth = 0): boolean {
    if (!this.isBirthJudged) {
      this.isBirthJudged = true;
      const maker = this.kind === 'instance' ? this.values.shapes.get(this.node)! : this;
      if (maker === this) this.values.followEscape(this);
      else maker.heldInOneThat(happened);
    }
    return (
      this[happened] || depth > DEEPEST_HOLDER || (this.holder?.heldInOneThat(happened, depth + 1) ?? false)
    );
  }
}
