import { dirname } from 'node:path';
import { isLink, mayStartCycle, type CycleLimits, type Load } from '../../../core/base/import-summary.ts';
import { remember } from '../../../core/base/memo.ts';
import type { Answer, QuestionOf } from '../../../core/base/questions.ts';
import { portablePath } from '../../../files/paths.ts';
import { Components } from '../components.ts';
import { isCode, isComponent } from '../extensions.ts';
import type { Resolver } from '../resolver.ts';
import type { Asker, View } from '../view.ts';

/** How many imports the searches for one file follow. Past that, a cycle is reported without its route. */
const MOST_STEPS = 3000;
const MOST_SHOWN = 6;

interface Step {
  path: string;
  depth: number;
  previous?: Step;
}

/** The files that lead back, the imported one first; empty if there are too many to look for. */
type Route = string[];

const routeTo = (step: Step | undefined): Route => {
  const route: Route = [];
  for (; step; step = step.previous) route.push(step.path);
  return route.reverse();
};

/** The graph of the loads that count under some limits. */
class ImportGraph {
  private readonly targets = new Map<string, Set<string>>();
  private readonly components = new Components((path: string) => [...this.targetsOf(path)]);
  private readonly routes = new WeakMap<Asker, Map<string, Route>>();

  constructor(
    private readonly view: View,
    private readonly resolver: Resolver,
    private readonly limits: CycleLimits,
  ) {}

  /** By specifier. An import whose module lies on the way of an earlier search gets none, so a cycle is told once. */
  routesFrom(asker: Asker): Map<string, Route> {
    return remember(this.routes, asker, () => {
      const routes = new Map<string, Route>();
      const search = { seen: new Set([asker.path]), steps: 0 };
      const { loads = [] } = asker.summary.imports ?? this.view.summaries.of(asker.path, 'imports') ?? {};
      for (const load of loads) {
        const target = mayStartCycle(load, this.limits) ? this.targetOf(asker.path, load) : undefined;
        const route = target !== undefined && this.findRoute(target, asker.path, search);
        if (route) routes.set(load.from, route);
      }
      return routes;
    });
  }

  private findRoute(
    start: string,
    goal: string,
    search: { seen: Set<string>; steps: number },
  ): Route | undefined {
    const { maxDepth = Infinity } = this.limits;
    // A host may hand over a text whose imports the file on disk does not have yet.
    const cycle = maxDepth > 1 && this.targetsOf(goal).has(start) ? this.components.of(goal) : undefined;
    const isOnCycle = (path: string): boolean => !cycle || this.components.of(path) === cycle;
    const queue: Step[] = isOnCycle(start) ? [{ path: start, depth: 1 }] : [];
    for (const step of queue) {
      if (search.seen.size === search.seen.add(step.path).size) continue;
      const targets = this.targetsOf(step.path);
      if (targets.has(goal)) return routeTo(step);
      for (const path of step.depth < maxDepth ? targets : []) {
        if (++search.steps > MOST_STEPS && cycle && cycle.nodes.length <= maxDepth) return [];
        if (isOnCycle(path)) queue.push({ path, depth: step.depth + 1, previous: step });
      }
    }
    return undefined;
  }

  private targetsOf(path: string): Set<string> {
    return remember(this.targets, path, () => {
      const links = this.view.summaries
        .of(path, 'imports')
        ?.loads.filter((load) => isLink(load, this.limits));
      return new Set(links?.flatMap((load) => this.targetOf(path, load) ?? []));
    });
  }

  /** What a bundler makes of `?worker` or `?raw` does not run as part of the importer. */
  private targetOf(importer: string, { from, how }: Load): string | undefined {
    const { path } = this.resolver.resolve(importer, from, how === 'require');
    return path !== undefined && !from.includes('?') && (isCode(path) || isComponent(path))
      ? path
      : undefined;
  }
}

/** Answers whether an import leads back to its own file. */
export class Cycles {
  private readonly graphs = new Map<string, ImportGraph>();

  constructor(
    private readonly view: View,
    private readonly resolver: Resolver,
  ) {}

  through(
    { from, maxDepth, followsRequire, followsDynamic }: QuestionOf<'cycle'>,
    asker: Asker,
  ): Answer | undefined {
    const limits = { maxDepth, followsRequire, followsDynamic };
    const graph = remember(
      this.graphs,
      JSON.stringify(limits),
      () => new ImportGraph(this.view, this.resolver, limits),
    );
    const route = graph.routesFrom(asker).get(from);
    if (!route || route.length < 2) return route && { a: from };
    const names = route.slice(1, MOST_SHOWN + 1).map((path) => portablePath(dirname(asker.path), path));
    const more = route.length - 1 - names.length;
    return {
      a: from,
      help: `The way back leads through ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`,
    };
  }
}
