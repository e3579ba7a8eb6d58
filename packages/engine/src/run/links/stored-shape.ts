// Brings the values of a summary back to life.
import type { Arity } from '../../core/base/arity.ts';
import type {
  ShapeKind,
  Signature,
  StoredShape,
  StoredValue,
  ValueSummary,
} from '../../core/base/value-summary.ts';
import { builtin, promiseOf } from '../../core/values/builtins.ts';
import { Foreign, INSTANCE, type Shape, type Value } from '../../core/values/shape.ts';

export class SummaryShape implements Shape {
  readonly kind: ShapeKind;
  readonly name: string;
  readonly line: number;
  readonly isOpen: boolean;
  readonly isShared = false;
  readonly signature: Signature | undefined;
  private indexes: Map<string, number> | undefined = undefined;

  constructor(
    private readonly stored: StoredShape,
    readonly file: FileSummary,
  ) {
    ({ kind: this.kind, name: this.name, line: this.line, signature: this.signature } = stored);
    this.isOpen = stored.isOpen ?? false;
  }

  get arity(): Arity | undefined {
    return this.stored.arity;
  }

  get bases(): Value[] {
    return this.stored.bases?.map((base) => this.file.restore(base)) ?? [];
  }

  has(key: string): boolean {
    return this.members.has(key) || (key === INSTANCE && this.kind === 'function');
  }

  get(key: string): Value {
    const index = this.members.get(key);
    return index === undefined ? undefined : this.file.restore(this.stored.values![index]!);
  }

  keys(): Iterable<string> {
    return [...this.members.keys()].filter((key) => key !== INSTANCE);
  }

  private get members(): Map<string, number> {
    return (this.indexes ??= new Map(this.stored.keys?.split(' ').map((key, index) => [key, index])));
  }
}

/** One file's values. */
export class FileSummary {
  private readonly shapes: SummaryShape[] = [];
  private readonly exports: Map<string, StoredValue>;

  constructor(
    readonly path: string,
    private readonly summary: ValueSummary,
  ) {
    this.exports = new Map(summary.exports);
  }

  exported(name: string): Value {
    return this.restore(this.exports.get(name) ?? null);
  }

  global(name: string): Value {
    return this.restore(this.summary.globals?.find(([each]) => each === name)?.[1] ?? null);
  }

  restore(value: StoredValue): Value {
    if (value === null) return undefined;
    if (typeof value === 'string') return builtin(value);
    if (typeof value === 'number')
      return (this.shapes[value] ??= new SummaryShape(this.summary.shapes[value]!, this));
    return 'promises' in value ? promiseOf(this.restore(value.promises)) : new Foreign(value, this.path);
  }
}
