// What `this` is where the code leaves room for doubt.
import type { Shape, Value } from '../../../values/shape.ts';
import type { LintedFile } from '../../linted-file.ts';
import { givenNamesOf, memberNamesOf } from './given-names.ts';
import type { SourceShape } from './source-shape.ts';

/** Any object at all. The names that the file gives its objects can still show a typo. */
export class AnyObject implements Shape {
  readonly kind = 'object';
  readonly name = '';
  readonly isOpen = true;
  readonly isShared = true;
  readonly bases = [];
  readonly signature = undefined;

  constructor(private readonly file: LintedFile) {}

  has(key: string): boolean {
    // Frameworks mark their own members so.
    return key.startsWith('$') || givenNamesOf(this.file).has(key);
  }

  get(): Value {
    return undefined;
  }

  keys(): Iterable<string> {
    return memberNamesOf(this.file);
  }
}

/** `this` in a method of an object. The method may be copied to another object, or a framework may call it on one. */
export class MethodReceiver implements Shape {
  readonly kind = 'object';
  readonly signature = undefined;
  /** Some method takes one of the object's own members from `this`. */
  isUsedAsItself = false;

  constructor(
    readonly object: SourceShape,
    private readonly anyObject: AnyObject,
  ) {}

  get name(): string {
    return this.object.name;
  }

  get node(): SourceShape['node'] {
    return this.object.node;
  }

  /** It is given to a function, or is a part of something that is. A framework makes its own object of such options. */
  get isOptions(): boolean {
    return /^(?:Property|CallExpression|NewExpression|ExportDefaultDeclaration)$/.test(this.node.parent.type);
  }

  /** Only an object that has a name of its own is likely to be used by it. */
  get isOpen(): boolean {
    const { object } = this;
    return (
      object.isOpen ||
      this.node.parent.type !== 'VariableDeclarator' ||
      ((object.isExposed || object.isGlobal) && !this.isUsedAsItself)
    );
  }

  get isShared(): boolean {
    return this.object.isExposed || this.object.isGlobal || this.isOpen;
  }

  get bases(): Value[] {
    return this.isOpen ? [...this.object.bases, this.anyObject] : this.object.bases;
  }

  has(key: string): boolean {
    return this.object.has(key);
  }

  get(key: string): Value {
    return this.object.get(key);
  }

  keys(): Iterable<string> {
    return this.object.keys();
  }
}
