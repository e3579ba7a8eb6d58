// What is known of the values in one program. `knownValuesOf` in uses.ts builds it.
import type { Supply } from '../../../base/value-summary.ts';
import { Lines } from '../../../source/lines.ts';
import type { Node } from '../../../syntax/nodes.ts';
import type { Foreign, Shape, Value, World } from '../../../values/shape.ts';
import type { LintedFile } from '../../linted-file.ts';
import { AnyObject, type MethodReceiver } from './loose-shapes.ts';
import type { SourceShape } from './source-shape.ts';

/** A value that rests on a longer chain of others is unknown, so no text can overflow the stack. */
const DEEPEST = 60;

export class FileValues implements World {
  /** By the literal, function or class that makes it. */
  readonly shapes = new Map<Node, SourceShape>();
  /** What `this` is in the methods of an object. */
  readonly views = new Map<SourceShape, MethodReceiver>();
  readonly anyObject: AnyObject;
  /** By specifier and export. */
  readonly imports = new Map<string, Foreign>();
  /** What the program does to values that are not its own. */
  readonly supplies: Record<Exclude<Supply, 'gives'>, Set<string>> = {
    sets: new Set(),
    extends: new Set(),
    alters: new Set(),
  };
  private readonly known = new Map<object, Value>();
  private depth = 0;
  private lines: Lines | undefined = undefined;

  constructor(readonly file: LintedFile) {
    this.anyObject = new AnyObject(file);
  }

  /** Works a value out once. One that rests on itself is unknown. */
  once<Key extends object>(key: Key, compute: (key: Key, values: FileValues) => Value): Value {
    const { known } = this;
    let value = known.get(key);
    if (value !== undefined || known.has(key) || this.depth > DEEPEST) return value;
    known.set(key, undefined);
    this.depth++;
    value = compute(key, this);
    this.depth--;
    if (value !== undefined) known.set(key, value);
    return value;
  }

  /** Drops what was worked out while the shapes still lacked members. */
  forget(): void {
    this.known.clear();
  }

  resolve(value: Foreign): Value {
    return value;
  }

  placeOf(shape: Shape): string | undefined {
    // A script in a page does not know which line it starts on.
    const { node } = shape as Partial<SourceShape>;
    if (!node || node.type === 'Program' || this.file.source.embedding) return undefined;
    return `line ${(this.lines ??= new Lines(this.file.text)).lineAt(node.start)}`;
  }

  namesOf({ name }: Shape): string[] {
    return name ? [name] : [];
  }
}
