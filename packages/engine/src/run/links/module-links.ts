import { basename, dirname, join } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { didYouMean } from '../../core/base/message.ts';
import type { Answer, QuestionOf, Specifier } from '../../core/base/questions.ts';
import { REQUIRED } from '../../core/values/shape.ts';
import { mayBeExcerpt } from './excerpt.ts';
import { ModuleGraph } from './module-graph.ts';
import { ProjectIndex } from './project-index.ts';
import { Resolver } from './resolver.ts';
import type { ValueLinks } from './value-links.ts';
import type { Asker, View } from './view.ts';

/** A `declare module` block, and the file that holds it. */
interface Declared {
  path: string;
  specifier: string;
  names: string[];
}

/** Answers what files ask about their imports. */
export class ModuleLinks {
  readonly resolver: Resolver;
  readonly graph: ModuleGraph;
  private readonly declarers: ProjectIndex<'module'>;
  private readonly declaredByFolder = new Map<string, Declared[]>();

  constructor(private readonly view: View) {
    this.resolver = new Resolver(view);
    this.declarers = new ProjectIndex(
      view,
      'module',
      ({ declares }) => (declares ? ['declare module'] : []),
      (path) => /\.[cm]?tsx?$/.test(path),
    );
    this.graph = new ModuleGraph(this.resolver, (path) => view.summaries.of(path, 'module'));
  }

  missingFile({ from, isRequire }: Specifier, asker: Asker): Answer | undefined {
    const { path } = asker;
    const { meant, missingAt } = this.resolver.resolve(path, from, isRequire);
    if (meant) return { code: 'W223', a: from, b: meant };
    const isMissing =
      missingAt &&
      !mayBeExcerpt(asker, this.view) &&
      !this.declaredAround(path).some(({ specifier }) => describes(specifier, from));
    return isMissing ? { code: 'W222', a: from } : undefined;
  }

  missingExport(request: QuestionOf<'export'>, asker: Asker, values: ValueLinks): Answer | undefined {
    const { from, name, isRequire = false } = request;
    const { path } = asker;
    const target = this.graph.targetOf(path, request);
    if (target === undefined || this.graph.lists(target, name)) return undefined;
    const fault = this.view.summaries.of(target, 'module')?.isCommonJs
      ? name !== 'default' &&
        values.faultOf({ path: [from, REQUIRED], use: { kind: 'member', name, access: 'reads' } }, asker)
      : this.graph.lacks(target, name, isRequire) && { help: didYouMean(this.graph.meantBy(target, name)) };
    if (!fault || this.isMocked(target, name, path)) return undefined;
    const adds = (declared: Declared): boolean => {
      if (!declared.names.includes(name)) return false;
      const augmented = this.graph.targetOf(declared.path, { from: declared.specifier });
      return (
        describes(declared.specifier, from) ||
        (augmented !== undefined && this.graph.passesOn(target, augmented))
      );
    };
    return this.declaredAround(path).some(adds) ? undefined : { a: name, b: from, help: fault.help };
  }

  /** Jest and Vitest give a test the file of the same name in `__mocks__`, which may export more. */
  private isMocked(target: string, name: string, importer: string): boolean {
    const mock = join(dirname(target), '__mocks__', basename(target));
    const { packages, sources } = this.view;
    return packages.isTest(importer) && (sources.readText(mock)?.includes(name) ?? false);
  }

  /** It takes a look at the whole project, so it is asked only about an import that seems wrong. */
  private declaredAround(importer: string): Declared[] {
    const blocksIn = (path: string): Declared[] =>
      this.view.summaries.of(path, 'module')!.declares!.map((block) => ({ path, ...block }));
    return remember(this.declaredByFolder, dirname(importer), () =>
      [...this.declarers.filesWith('declare module', importer)].flatMap(blocksIn),
    );
  }
}

/** Does a block stand for what is imported? It may have one `*`. A relative one only adds to a file that exists. */
function describes(declared: string, imported: string): boolean {
  const [head = '', tail] = declared.split('*');
  if (declared.startsWith('.') || declared === '*') return false;
  return tail === undefined ? declared === imported : imported.startsWith(head) && imported.endsWith(tail);
}
