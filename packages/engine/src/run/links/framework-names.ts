import type { NameUse } from '../../core/base/global-summary.ts';
import { remember } from '../../core/base/memo.ts';
import { isLikelyTypo, NameIndex } from '../../core/base/name-index.ts';
import { namesIn, type Framework } from '../../project/frameworks/framework.ts';
import type { Detection } from '../../project/packages/detector.ts';
import { AutoImports } from './auto-imports.ts';
import type { ModuleGraph } from './module-graph.ts';
import type { View } from './view.ts';

/** The names that one framework supplies where it is set up. Its configs are read when a name first needs them. */
class Supply {
  private readonly names: Set<string>;
  private readonly imports: AutoImports;
  private readonly unlisted: RegExp | undefined;
  private readonly answers = new Map<string, boolean>();
  private index: NameIndex | undefined;

  constructor({ framework, folder }: Detection, view: View, graph: ModuleGraph) {
    const { names = [], exportsOf = [], unlisted } = framework.read?.(view.packages.siteAt(folder)) ?? {};
    this.names = new Set([...namesIn(framework.globals), ...names]);
    this.imports = new AutoImports(exportsOf, folder, view, graph);
    this.unlisted = unlisted;
  }

  has(name: string): boolean {
    return remember(this.answers, name, () => {
      if (this.names.has(name) || this.imports.has(name)) return true;
      return Boolean(this.unlisted?.test(name)) && this.meantBy(name) === undefined;
    });
  }

  meantBy(name: string): string | undefined {
    this.index ??= new NameIndex([...this.names, ...this.imports.names]);
    return this.index.near(name).find((near) => isLikelyTypo(name, near));
  }
}

/** Answers which names the frameworks and tools around a file give it. */
export class FrameworkNames {
  private readonly supplies = new Map<Framework, Map<string, Supply>>();

  constructor(
    private readonly view: View,
    private readonly graph: ModuleGraph,
  ) {}

  supply({ name, place, within = [], isInTest }: NameUse, path: string, detections: Detection[]): boolean {
    const lists = (list: string | undefined): boolean => list !== undefined && namesIn(list).includes(name);
    const isTest = isInTest || this.view.packages.isTest(path);
    const isStated = ({ framework }: Detection): boolean =>
      place === 'template'
        ? lists(framework.templateGlobals)
        : (isTest && lists(framework.testGlobals)) ||
          within.some((each) => framework.runsInPage?.includes(each));
    return (
      detections.some(isStated) ||
      this.reaching(place, detections).some((each) => this.supplyOf(each).has(name))
    );
  }

  /** The supplied name that is one typo away. */
  meantBy({ name, place }: NameUse, detections: Detection[]): string | undefined {
    const importers = this.reaching(place, detections).filter(({ framework }) => framework.addsImports);
    return importers.map((each) => this.supplyOf(each).meantBy(name)).find(Boolean);
  }

  private reaching(place: NameUse['place'], detections: Detection[]): Detection[] {
    return place === 'template' ? detections.filter(({ framework }) => framework.addsImports) : detections;
  }

  private supplyOf(detection: Detection): Supply {
    const byFolder = remember(this.supplies, detection.framework, () => new Map<string, Supply>());
    return remember(byFolder, detection.folder, () => new Supply(detection, this.view, this.graph));
  }
}
