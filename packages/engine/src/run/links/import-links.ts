import { dirname } from 'node:path';
import { misfits, type Call, type Links, type ModuleSummary } from '../../core/base/summary.ts';
import type { Dependencies } from '../../project/project.ts';
import { ModuleGraph, moduleOf } from './module-graph.ts';
import type { Resolver } from './resolver.ts';

/** What the files that a module imports say of it. */
export class ImportLinks {
  private readonly graph: ModuleGraph;

  constructor(
    private readonly resolver: Resolver,
    summaryOf: (path: string) => ModuleSummary | undefined,
  ) {
    this.graph = new ModuleGraph(resolver, summaryOf);
  }

  /** Adds to `links`. It runs for every file of every run, so it allocates only for what is wrong. */
  tell(links: Links, path: string, module: ModuleSummary, calls: Call[]): void {
    const { graph } = this;
    for (const { specifier: from, names, isRequire = false, isOptional } of module.requests) {
      const resolution = this.resolver.resolve(path, from, isRequire);
      if (resolution.meant) (links.missingFiles ??= []).push([from, resolution.meant]);
      else if (resolution.missingAt && !isOptional) (links.missingFiles ??= []).push([from]);
      const target = names.length > 0 ? moduleOf(resolution) : undefined;
      if (target === undefined) continue;
      for (const name of names) {
        if (graph.lacks(target, name, isRequire))
          (links.missingExports ??= []).push({ from, name, meant: graph.meantBy(target, name) });
      }
    }
    for (const call of calls) {
      const { from, name } = call;
      const target = from === undefined ? undefined : graph.targetOf(path, from);
      const arity = target === undefined ? undefined : graph.arityOf(target, name);
      if (arity && misfits(call, arity)) (links.arities ??= []).push({ from, name, ...arity });
    }
  }

  /** The files that it imports, with those whose exports they pass on, and those that would mend an import. */
  dependenciesOf(start: string, module: ModuleSummary): Dependencies {
    const reached = new Set([start]);
    const missing: string[] = [];
    const configs = new Set<string>();
    for (const path of reached) {
      for (const file of this.resolver.aliases.in(dirname(path)).files) configs.add(file);
      const specifiers =
        path === start ? module.requests.map(({ specifier }) => specifier) : this.graph.reexportsOf(path);
      for (const specifier of specifiers) {
        const { path: target, missingAt } = this.resolver.resolve(path, specifier);
        if (target !== undefined) reached.add(target);
        if (missingAt !== undefined) missing.push(...this.resolver.pathsThatMend(missingAt));
      }
    }
    reached.delete(start);
    return { existing: [...reached, ...configs], missing };
  }
}
