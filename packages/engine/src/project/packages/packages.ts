import { needsCompiler } from './needs-compiler.ts';
import { dirname, join } from 'node:path';
import type { LintSettings } from '../../core/base/lint-types.ts';
import { remember } from '../../core/base/memo.ts';
import { NO_FACTS, type CompilerFacts, type PackageFacts } from '../../core/base/package-facts.ts';
import { detects } from '../../core/options/options.ts';
import type { Disk } from '../../files/disk.ts';
import { isWithin, portablePath } from '../../files/paths.ts';
import { projectRootOf } from '../config/locate.ts';
import type { FileConfig } from '../config/resolver.ts';
import { namesIn } from '../frameworks/framework.ts';
import { Site } from '../frameworks/site.ts';
import { Detector, type Detection } from './detector.ts';
import type { FileView } from './file-view.ts';
import { recordOf } from './json-files.ts';
import { Manifests, type Manifest } from './manifests.ts';

/** A word in the path of a test, or of what only tests load. */
const TEST_PATH =
  /(?<![a-z])(?:test|spec(?!i)|mock|e2e|fixture|cypress|cy\.|jest|vitest|bench)|Test|Spec(?!i)|Mock/;

type PackageSettings = Pick<LintSettings, 'package' | 'packageType'>;

function factsFrom(detections: Detection[], isTest: boolean): PackageFacts {
  const frameworks = [...new Set(detections.map(({ framework }) => framework))];
  const joined = (lists: (string | undefined)[]): string => [...new Set(lists.flatMap(namesIn))].join(' ');
  const testGlobals = joined(frameworks.map((each) => each.testGlobals));
  const compilers = detections.filter(({ framework }) => framework.compilesJsx);
  const [nearest, rival] = compilers;
  return {
    frameworks: frameworks.map(({ name }) => name),
    jsx: rival?.folder === nearest?.folder ? undefined : nearest?.framework.name,
    globals: joined([...frameworks.map((each) => each.globals), isTest ? testGlobals : '']),
    testGlobals,
  };
}

/** As in Node, a package's type does not reach into those that are installed in it. */
function typeOf(manifest: Manifest | undefined, path: string): PackageSettings['packageType'] {
  const type = manifest?.json.type;
  if (type !== 'module' && type !== 'commonjs') return undefined;
  return /[\\/]node_modules[\\/]/.test(path.slice(manifest!.folder.length)) ? undefined : type;
}

/** What the packages of a project depend on, for one state of its files. */
export class Packages {
  readonly manifests: Manifests;
  private readonly detectors = new Map<string, Detector>();
  /** For any file, and for a test. */
  private readonly facts = new Map<Detection[], PackageFacts[]>();
  private readonly aliases = new Map<Detection, Record<string, string>>();
  private readonly roots = new Map<string, string>();

  constructor(
    private readonly view: FileView,
    private readonly disk: Disk,
    private readonly compilerOf?: (path: string, packageFolder?: string) => CompilerFacts | undefined,
  ) {
    this.manifests = new Manifests(view);
  }

  /** What the core is told of a file's package. It rests on package.json, and for a few checks on the tsconfig. */
  settingsOf(path: string, config: FileConfig): PackageSettings {
    const manifest = this.manifests.around(dirname(path));
    const detections = this.detectorFor(config)?.declaredIn(manifest);
    const packageType = typeOf(manifest, path);
    const facts = manifest && detections ? this.factsOf(path, manifest, detections) : NO_FACTS;
    const compiler = needsCompiler(path, config) ? this.compilerOf?.(path, manifest?.folder) : undefined;
    return { packageType, package: compiler ? { ...facts, compiler } : facts };
  }

  /** Each framework that bears on a file, by any sign. `imports` are the file's specifiers and its `#!` line. */
  frameworksOf(path: string, config: FileConfig, imports: readonly string[] = []): Detection[] {
    return (
      this.detectorFor(config)?.around(path, this.rootOf(path), imports, Boolean(config.options.lenient)) ??
      []
    );
  }

  /** The aliases of a file's frameworks, in the form of a tsconfig's `paths`, which a fresh checkout has yet to generate. */
  aliasesOf(path: string, config: FileConfig): Record<string, string> | undefined {
    const detections = this.detectorFor(config)?.declaredIn(this.manifests.around(dirname(path)));
    const nearest = detections?.find(({ framework }) => framework.aliases);
    if (!nearest) return undefined;
    return remember(this.aliases, nearest, () => {
      const { framework, folder } = nearest;
      const entries = Object.entries(framework.aliases!(this.siteAt(folder))).flatMap(([start, way]) => [
        [start, join(folder, way)],
        [`${start}/*`, join(folder, way, '*')],
      ]);
      return Object.fromEntries(entries) as Record<string, string>;
    });
  }

  /** Is one file's package within the other's, or a dependency of it? Two that merely lie side by side are not. */
  areRelated(one: string, other: string): boolean {
    const [first, second] = [one, other].map((path) => this.manifests.around(dirname(path)));
    if (!first || !second) return true;
    const leadsTo = (from: Manifest, to: Manifest): boolean =>
      isWithin(from.folder, to.folder) || (typeof to.json.name === 'string' && from.dependsOn(to.json.name));
    return leadsTo(first, second) || leadsTo(second, first);
  }

  siteAt(folder: string): Site {
    return new Site(folder, this.manifests.around(folder), this.view);
  }

  /** Going by its path in the project. */
  isTest(path: string): boolean {
    return TEST_PATH.test(portablePath(this.rootOf(path), path));
  }

  rootOf(path: string): string {
    return remember(this.roots, dirname(path), () => projectRootOf(this.disk, dirname(path)));
  }

  private factsOf(path: string, manifest: Manifest, detections: Detection[]): PackageFacts {
    const both = remember(this.facts, detections, () =>
      [false, true].map((isTest) => ({
        ...factsFrom(detections, isTest),
        hasDependencies: manifest.hasDependencies,
      })),
    );
    return both[this.isTest(path) ? 1 : 0]!;
  }

  private detectorFor({ options }: FileConfig): Detector | undefined {
    if (!detects(options)) return undefined;
    const switches = recordOf(options.detect);
    return remember(
      this.detectors,
      JSON.stringify(switches),
      () => new Detector(this.view, this.manifests, switches),
    );
  }
}
