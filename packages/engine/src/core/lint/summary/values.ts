// Writes what other files may need to know of a text's values.
import type { StoredShape, StoredValue, Supply, ValueSummary } from '../../base/value-summary.ts';
import { definitionsOf } from '../../rules/links/definitions.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { valueOf } from '../../rules/values/analysis/evaluate.ts';
import { exportedValuesOf } from '../../rules/values/analysis/exported-values.ts';
import { givenNamesOf } from '../../rules/values/analysis/given-names.ts';
import type { SourceShape } from '../../rules/values/analysis/source-shape.ts';
import { usesOf } from '../../rules/values/analysis/uses.ts';
import { ownShapeOf } from '../../rules/values/analysis/writes.ts';
import { Builtin } from '../../values/builtins.ts';
import { Foreign, INSTANCE, RESULT, type Value } from '../../values/shape.ts';
import type { LintedProgram } from '../extension.ts';
import type { FindingList } from '../finding-list.ts';

const MEMBER_NAME = /\.\s*([\w$]+)\s*=(?!=)|([\w$]+)\s*[:(]/g;

class ShapeTable {
  readonly shapes: StoredShape[] = [];
  private readonly numbers = new Map<SourceShape, number>();

  store(value: Value): StoredValue {
    if (value instanceof Foreign) return value.path;
    if (value instanceof Builtin) return this.storeBuiltin(value);
    const shape = ownShapeOf(value);
    if (!shape) return null;
    if (!this.numbers.has(shape)) this.numbers.set(shape, this.numbers.size);
    return this.numbers.get(shape)!;
  }

  /** Describes the shapes that were stored since the last time, and those that they lead to. */
  fill(list: FindingList): void {
    let index = 0;
    for (const shape of this.numbers.keys())
      if (index++ === this.shapes.length) this.shapes.push(this.describe(shape, list));
  }

  private storeBuiltin({ name, held }: Builtin): StoredValue {
    if (name === 'Promise' && held)
      return { promises: held instanceof Builtin ? held.name : this.store(held) };
    return held instanceof Builtin ? `${name}<${held.name}>` : name;
  }

  private describe(shape: SourceShape, list: FindingList): StoredShape {
    const { kind, name, node, signature, bases } = shape;
    const keys = [...shape.keys()].filter((key) => !key.includes(' '));
    if (kind === 'function' && shape.get(RESULT)) keys.push(RESULT);
    if (shape.instance) keys.push(INSTANCE);
    return {
      kind,
      name,
      line: node.type === 'Program' ? 0 : list.lineAt(node.start),
      isOpen: shape.isOpen || undefined,
      signature,
      arity: shape.arity,
      bases: bases.length > 0 ? bases.map((base) => this.store(base)) : undefined,
      keys: keys.length > 0 ? keys.join(' ') : undefined,
      values: keys.length > 0 ? keys.map((key) => this.store(shape.get(key))) : undefined,
    };
  }
}

function suppliedBy({ analysis: { file, source } }: LintedProgram, way: Supply): Iterable<string> {
  const known = file ? (way === 'gives' ? givenNamesOf(file) : usesOf(file).values.supplies[way]) : [];
  if (file?.text === source.text || way === 'extends' || way === 'alters') return known;
  // Other files must not be blamed for what code without a tree may supply.
  return new Set([...known, ...Array.from(source.text.matchAll(MEMBER_NAME), ([, set, key]) => set ?? key!)]);
}

function globalsOf(file: LintedFile): [string, Value][] {
  const { values } = usesOf(file);
  return definitionsOf(file).map(({ name, value }) => [name, value && valueOf(value, values)]);
}

export function valueSummaryOf(
  programs: readonly LintedProgram[],
  text: string,
  hasScripts: boolean,
): ValueSummary {
  const table = new ShapeTable();
  const storeAll = (of: (file: LintedFile) => [string, Value][]): [string, StoredValue][] =>
    programs.flatMap(({ analysis: { file }, list }) => {
      const known = file?.text === file?.source.text && file ? of(file).filter(([, value]) => value) : [];
      const stored = known.map(([name, value]): [string, StoredValue] => [name, table.store(value)]);
      table.fill(list);
      return stored;
    });
  const listed = (way: Supply): string =>
    ` ${programs.map((program) => [...suppliedBy(program, way)].join(' ')).join(' ')} `;
  return {
    // What a component exports is up to its compiler.
    exports: storeAll((file) => (file.text === text ? exportedValuesOf(file) : [])),
    ...(hasScripts && { globals: storeAll(globalsOf) }),
    shapes: table.shapes,
    supplies: {
      sets: listed('sets'),
      gives: listed('gives'),
      extends: listed('extends'),
      alters: listed('alters'),
    },
  };
}
