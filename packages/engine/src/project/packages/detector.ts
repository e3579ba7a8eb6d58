import { dirname } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import { remember } from '../../core/base/memo.ts';
import { didYouMean } from '../../core/base/message.ts';
import { nearestName } from '../../core/base/nearest-name.ts';
import { childPath, isWithin, portablePath } from '../../files/paths.ts';
import type { Framework } from '../frameworks/framework.ts';
import * as declared from '../frameworks/index.ts';
import type { FileView } from './file-view.ts';
import { recordOf, stringsOf } from './json-files.ts';
import type { Manifest, Manifests } from './manifests.ts';

/** A framework that is in use. */
export interface Detection {
  framework: Framework;
  /** Where it is set up. */
  folder: string;
  /** For `--print-config`. */
  reason: string;
}

const FRAMEWORKS: Framework[] = Object.values(declared);

function checkSwitches(switches: Record<string, unknown>): void {
  const names = FRAMEWORKS.map(({ name }) => name);
  for (const [name, value] of Object.entries(switches)) {
    if (!names.includes(name)) {
      const help = didYouMean(nearestName(name, names)) ?? `It knows ${names.sort().join(', ')}.`;
      throw new HintkitError(`"detect" names "${name}", which hintkit does not know. ${help}`);
    }
    if (typeof value !== 'boolean') throw new HintkitError(`"${name}" in "detect" must be true or false.`);
  }
}

const scriptsOf = ({ json }: Manifest): string[] => stringsOf(Object.values(recordOf(json.scripts)));

/** A package.json that only gives a folder its `type` starts no package. */
const isPackage = ({ json }: Manifest): boolean =>
  Boolean(json.name ?? json.dependencies ?? json.devDependencies);

/** Finds the frameworks in use, under one value of the option `detect`. The nearest come first. */
export class Detector {
  private readonly allowed: Framework[];
  private readonly byManifest = new Map<Manifest | undefined, Detection[]>();
  private readonly byFolder = new Map<string, Detection[]>();

  constructor(
    private readonly view: FileView,
    private readonly manifests: Manifests,
    private readonly switches: Record<string, unknown>,
  ) {
    checkSwitches(switches);
    this.allowed = FRAMEWORKS.filter(({ name }) => switches[name] !== false);
  }

  /** Those that package.json and the config tell of. That is cheap, so it is asked for each file. */
  declaredIn(manifest: Manifest | undefined): Detection[] {
    if (!manifest) return [];
    return remember(this.byManifest, manifest, () =>
      this.within(manifest, this.listedBy(manifest), this.declaredIn(manifest.outer)),
    );
  }

  /** All of them, for a file. `imports` are its specifiers and its `#!` line. */
  around(path: string, root: string, imports: readonly string[], assumesRunner: boolean): Detection[] {
    const manifest = this.manifests.around(dirname(path));
    const way = portablePath(root, path);
    const folder = manifest?.folder ?? root;
    const found = this.where(folder, ({ name, paths, imports: pattern }) => {
      if (this.switches[name] && !manifest) return 'the config turns it on';
      const specifier = pattern && imports.find((each) => pattern.test(each));
      return paths?.test(way) ? "the file's path" : specifier && `the file has ${specifier}`;
    });
    const all = [...this.declaredIn(manifest), ...this.markedAbove(dirname(path), root), ...found];
    const mayHaveTests = assumesRunner && (!manifest || this.hasTestScript(manifest));
    if (!mayHaveTests || all.some(({ framework }) => framework.isTestRunner)) return all;
    return [
      ...all,
      ...this.where(folder, (each) => each === declared.unknownRunner && 'no test runner is known'),
    ];
  }

  private hasTestScript(manifest: Manifest | undefined): boolean {
    if (!manifest) return false;
    const names = Object.keys(recordOf(manifest.json.scripts));
    return names.some((name) => /test|spec/.test(name)) || this.hasTestScript(manifest.outer);
  }

  private listedBy(manifest: Manifest): Detection[] {
    const { name } = this.view.sourceAt(childPath(manifest.folder, 'package.json'));
    const scripts = scriptsOf(manifest);
    return this.where(manifest.folder, ({ name: own, packages, commands }) => {
      if (this.switches[own]) return 'the config turns it on';
      const dependency = packages?.find((each) => manifest.lists(each));
      if (dependency) return `${name} depends on ${dependency}`;
      return scripts.some((script) => commands?.test(script)) && `a script in ${name} runs it`;
    });
  }

  private markedAbove(folder: string, root: string): Detection[] {
    if (!isWithin(root, folder)) return [];
    return remember(this.byFolder, folder, () => {
      const entries = [...this.view.list(folder).keys()];
      const own = this.where(folder, ({ files }) => {
        const entry = files && entries.find((each) => files.test(each));
        return entry && `there is ${this.view.sourceAt(childPath(folder, entry)).name}`;
      });
      const outer = folder === root ? [] : this.markedAbove(dirname(folder), root);
      const manifest = this.manifests.around(folder);
      return manifest?.folder === folder ? this.within(manifest, own, outer) : [...own, ...outer];
    });
  }

  /** What a package has itself, and what reaches it from outside. A layer of Nuxt has both. */
  private within(manifest: Manifest, own: Detection[], outer: Detection[]): Detection[] {
    const reaches = ({ framework }: Detection): boolean =>
      !framework.endsAtPackages || !isPackage(manifest) || own.some((each) => each.framework === framework);
    return [...own, ...outer.filter(reaches)];
  }

  private where(
    folder: string,
    reasonFor: (framework: Framework) => string | false | undefined,
  ): Detection[] {
    return this.allowed.flatMap((framework) => {
      const reason = reasonFor(framework);
      return reason ? { framework, folder, reason } : [];
    });
  }
}
