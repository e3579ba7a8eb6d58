import { dirname } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import type { Answer, QuestionOf } from '../../core/base/questions.ts';
import { stemOf } from '../../core/base/stem.ts';
import type { Gap, Heir, Supply, ValueSummary } from '../../core/base/value-summary.ts';
import { GLOBALS } from '../../core/values/builtins.ts';
import { isFilled } from '../../core/values/gaps.ts';
import { judge } from '../../core/values/judge.ts';
import { step } from '../../core/values/lookup.ts';
import {
  Foreign,
  GLOBAL_SCOPE,
  NAMESPACE,
  REQUIRED,
  resolved,
  type Shape,
  type Value,
  type World,
} from '../../core/values/shape.ts';
import { portablePath } from '../../files/paths.ts';
import { isCode, isComponent, isPage } from './extensions.ts';
import type { ModuleGraph } from './module-graph.ts';
import { ProjectIndex } from './project-index.ts';
import type { ScriptLists } from './script-links.ts';
import { FileSummary, SummaryShape } from './stored-shape.ts';
import type { Asker, View } from './view.ts';

/** How many times one question may lead into another file. Past that, as in a cycle, the value is unknown. */
const MOST_HOPS = 300;

const lists = (summary: ValueSummary | undefined, way: Supply, name: string): boolean =>
  summary?.supplies[way].includes(` ${name} `) ?? false;

function shapeOfHeir({ kind, name, isOpen, isShared, names }: Heir, base: Value): Shape {
  const has = (key: string): boolean => names.includes(key);
  return {
    kind,
    name,
    isOpen: isOpen ?? false,
    isShared: isShared ?? false,
    bases: [base],
    signature: undefined,
    has,
    get: () => undefined,
    keys: () => names,
  };
}

/** Answers what files ask about each other's values. */
export class ValueLinks implements World {
  private readonly files = new Map<string, FileSummary | undefined>();
  private readonly suppliers: ProjectIndex<'values'>;
  /** Of the question in hand. */
  private asker!: Asker;
  private hops = 0;

  constructor(
    private readonly view: View,
    private readonly graph: ModuleGraph,
    private readonly scripts: ScriptLists,
  ) {
    this.suppliers = new ProjectIndex(
      view,
      'values',
      ({ supplies }) => `${supplies.gives}${supplies.extends}${supplies.alters}`.split(' '),
      (path) => isCode(path) || isComponent(path) || isPage(path),
      { includesIgnored: true },
    );
  }

  faultOf({ path, use, heir }: Omit<QuestionOf<'value'>, 'kind'>, asker: Asker): Answer | undefined {
    this.asker = asker;
    this.hops = 0;
    const foreign = new Foreign(path);
    const shape = this.resolve(foreign);
    const subject = heir ? shapeOfHeir(heir, shape) : shape;
    const fault = subject && judge(subject, use, this);
    if (!fault) return undefined;
    const { gap, ...answer } = fault;
    if (gap && !gap.isBuiltin && !heir) gap.owners.push(foreign.name);
    return gap && this.isFilled(gap, asker) ? undefined : answer;
  }

  /** Of a gap in one of the asker's own values. */
  confirm(gap: Gap, asker: Asker): Answer | undefined {
    const owners = gap.isBuiltin ? gap.owners : [...gap.owners, stemOf(asker.path)];
    return this.isFilled({ ...gap, owners }, asker) ? undefined : {};
  }

  resolve({ path: [from, name, ...keys], importer = this.asker.path }: Foreign): Shape | undefined {
    if (++this.hops > MOST_HOPS) return undefined;
    let value = from === GLOBAL_SCOPE ? this.global(name!) : this.imported(importer, from!, name!, keys);
    for (const key of keys) value = step(resolved(value, this), key, this);
    return resolved(value, this) as Shape | undefined;
  }

  placeOf(shape: Shape): string | undefined {
    if (!(shape instanceof SummaryShape)) return undefined;
    return portablePath(dirname(this.asker.path), shape.file.path) + (shape.line > 0 ? `:${shape.line}` : '');
  }

  namesOf(shape: Shape): string[] {
    const stem = stemOf(shape instanceof SummaryShape ? shape.file.path : this.asker.path);
    return shape.name ? [shape.name, stem] : [stem];
  }

  private fileAt(path: string): FileSummary | undefined {
    return remember(this.files, path, () => {
      const summary = this.view.summaries.of(path, 'values');
      return summary && new FileSummary(path, summary);
    });
  }

  private global(name: string): Value {
    const { path, summary } = this.asker;
    const scripts = this.scripts.around(this.asker);
    const definer = scripts?.soleDefinerOf(name, this.asker);
    if (definer === undefined) return scripts?.defines(name, this.asker) ? undefined : GLOBALS.get(name);
    return (
      definer === path && summary.values ? new FileSummary(path, summary.values) : this.fileAt(definer)
    )?.global(name);
  }

  /** Takes the export's name from `keys`, where the import is of a whole ES module. */
  private imported(importer: string, from: string, name: string, keys: string[]): Value {
    const target = this.graph.targetOf(importer, name === REQUIRED ? { from, isRequire: true } : { from });
    if (target === undefined) return undefined;
    const whole = resolved(this.fileAt(target)?.exported(REQUIRED), this) as Shape | undefined;
    const isWhole = name === REQUIRED || name === NAMESPACE;
    const exported = isWhole && (!whole || name === NAMESPACE) ? keys.shift() : name;
    if (exported === undefined) return undefined;
    if (whole) {
      // A default import is all of `module.exports`, unless that was compiled from an ES module.
      const isCompiled = whole.has('__esModule') || whole.has('default');
      return exported === REQUIRED || (exported === 'default' && !isCompiled)
        ? whole
        : step(whole, exported, this);
    }
    const origin = this.graph.originOf(target, exported);
    return origin && this.fileAt(origin.path)?.exported(origin.name);
  }

  private isFilled(gap: Gap, { path, summary }: Asker): boolean {
    return isFilled(gap, (way, name) => {
      if (lists(summary.values, way, name)) return true;
      for (const other of this.suppliers.filesWith(name.slice(name.indexOf('.') + 1), path))
        if (other !== path && lists(this.view.summaries.of(other, 'values'), way, name)) return true;
      return false;
    });
  }
}
