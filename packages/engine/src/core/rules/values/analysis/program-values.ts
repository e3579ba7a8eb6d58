import type { Signature, Supply } from '../../../base/value-summary.ts';
import { Lines } from '../../../source/lines.ts';
import type { Node } from '../../../syntax/nodes.ts';
import type { Foreign, Shape, Value } from '../../../values/shape.ts';
import type { LintedFile } from '../../linted-file.ts';
import { followEscape } from './escapes.ts';
import { advance, valueOf } from './evaluate.ts';
import type { FileValues } from './file-values.ts';
import { resultOf, signatureOf } from './functions.ts';
import { valueOfMember } from './members.ts';
import { AnyObject, type MethodReceiver } from './loose-shapes.ts';
import type { Sources, SourceShape } from './source-shape.ts';

/** A value that rests on a longer chain of others is unknown, so no text can overflow the stack. */
const DEEPEST = 60;

/** Joins the parts of the analysis, and remembers what they have worked out. */
export class ProgramValues implements FileValues {
  readonly shapes = new Map<Node, SourceShape>();
  readonly views = new Map<SourceShape, MethodReceiver>();
  readonly anyObject: AnyObject;
  readonly imports = new Map<string, Foreign>();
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

  of(expression: Node): Value {
    return valueOf(expression, this);
  }

  advance(node: Node, operand: Value): Value {
    return advance(node, operand, this);
  }

  resultOf(shape: SourceShape): Value {
    return this.once(shape, resultOf);
  }

  signatureOf(node: Node): Signature {
    return signatureOf(node, this);
  }

  valueOfMember(sources: Sources): Value {
    return this.once(sources, valueOfMember);
  }

  followEscape(shape: SourceShape): void {
    followEscape(shape.node, shape, this);
  }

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
