import { basename, dirname, resolve } from 'node:path';
import { roughSpecifiersIn, type ImportSummary, type Load } from '../../../core/base/import-summary.ts';
import { remember } from '../../../core/base/memo.ts';
import { compileGlob } from '../../../files/glob.ts';
import { portablePath, toPosix } from '../../../files/paths.ts';
import { packageNameOf } from '../../../project/packages/manifests.ts';
import { isCode, isComponent } from '../extensions.ts';
import { isRelative } from '../resolve/spellings.ts';
import type { Resolver } from '../resolver.ts';
import type { View } from '../view.ts';
import { importingFilesBelow } from './importing-files.ts';

const MAY_HAVE_GLOBS =
  /import\.meta\.(?:glob|webpackContext)|require\.context|\b(?:import|require)\s*\((?![^()$+]*\))/;

const SCRIPT_SOURCE = /<script\b[^>]*?\ssrc=["']([^"']+)/gi;

/** Without its extension, a platform's or Svelte's suffix and a last `index`. */
const stemOf = (path: string): string =>
  toPosix(path)
    .replace(/(?:\.(?:android|ios|native|web|svelte))?\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/, '')
    .replace(/\/index$/, '');

/**
 * Finds who takes from a file, in one project. Of a file that the run has not linted, a rough look at the text tells
 * what it may import, and it is summarised only once that matters.
 */
export class Importers {
  private readonly byTarget = new Map<string, Set<string>>();
  private readonly byLastName = new Map<string, string[]>();
  private readonly guesses = new Map<string, string[]>();
  private readonly loads = new Map<string, Map<string, Load[]>>();
  private readonly globs: ((path: string) => boolean)[] = [];
  private readonly packageNames = new Set<unknown>();

  constructor(
    root: string,
    private readonly view: View,
    private readonly resolver: Resolver,
  ) {
    const files = importingFilesBelow(root, view);
    for (const path of files) {
      remember(this.byLastName, basename(stemOf(path)), () => []).push(path);
      this.packageNames.add(view.packages.manifests.around(dirname(path))?.json.name);
    }
    for (const path of files) this.add(path);
  }

  /** Each load of a file, with the file that holds it. */
  of(target: string): [importer: string, load: Load][] {
    return [...(this.byTarget.get(target) ?? [])].flatMap((importer) =>
      (this.loadsOf(importer).get(target) ?? []).map((load): [string, Load] => [importer, load]),
    );
  }

  /** Does some file load it by a pattern? */
  isGlobbed(path: string): boolean {
    return this.globs.some((matches) => matches(path));
  }

  private add(path: string): void {
    const text = this.view.summaries.isAtHand(path, 'imports')
      ? undefined
      : (this.view.sources.readText(path) ?? '');
    const summary = text === undefined || MAY_HAVE_GLOBS.test(text) ? this.summaryOf(path) : undefined;
    const specifiers = summary?.loads.map((load) => load.from) ?? roughSpecifiersIn(text!);
    for (const from of [...specifiers, ...this.scriptsOf(path)])
      for (const target of this.targetsOf(path, from))
        remember(this.byTarget, target, () => new Set()).add(path);
    for (const glob of summary?.globs ?? []) {
      // An alias may stand for any folder.
      const pattern = isRelative(glob)
        ? toPosix(resolve('/', portablePath('/', dirname(path)), glob))
        : `/**/${glob.replace(/^[^/]*\//, '')}`;
      const matches = compileGlob(pattern.slice(1), { dot: true });
      this.globs.push((other) => matches(portablePath('/', other), '/'));
    }
  }

  /** A document, or a file that is ignored, may take anything from the modules that it mentions. */
  private summaryOf(path: string): ImportSummary {
    const isLinted = (isCode(path) || isComponent(path)) && !this.view.project.ignores.ruleFor(path);
    const summary = isLinted ? this.view.summaries.of(path, 'imports') : undefined;
    return (
      summary ?? {
        loads: roughSpecifiersIn(this.view.sources.readText(path) ?? '').map((from) => ({ from })),
        globs: [],
      }
    );
  }

  /** What a page or a component loads with `<script src>` is an entry. */
  private scriptsOf(path: string): string[] {
    const text = isCode(path) ? '' : (this.view.sources.readText(path) ?? '');
    return Array.from(text.matchAll(SCRIPT_SOURCE), ([, from]) => from!);
  }

  private loadsOf(importer: string): Map<string, Load[]> {
    return remember(this.loads, importer, () => {
      const byTarget = new Map<string, Load[]>();
      const scripts = this.scriptsOf(importer).map((from) => ({ from }));
      for (const load of [...this.summaryOf(importer).loads, ...scripts])
        for (const target of this.targetsOf(importer, load.from))
          remember(byTarget, target, () => []).push(load);
      return byTarget;
    });
  }

  private targetsOf(importer: string, from: string): string[] {
    const { path, isTransformed } = this.resolver.resolve(importer, from);
    if (path !== undefined) return isTransformed ? [path, ...this.endingIn(stemOf(path))] : [path];
    if (isRelative(from)) return this.endingIn(stemOf(resolve(dirname(importer), from)));
    const name = packageNameOf(from);
    const isInstalled =
      this.view.packages.manifests.around(dirname(importer))?.dependsOn(name) && !this.packageNames.has(name);
    if (isInstalled || from.startsWith('node:')) return [];
    // An alias that only a tool knows may lead to any file whose path ends as the specifier does.
    const way = stemOf(from.replace(/\?.*/, ''));
    const rest = this.packageNames.has(name)
      ? way.slice(name.length)
      : way.replace(/^[^\w/]+\w*(?=\/)|^[^\w/]+/, '');
    const found = this.endingIn(rest.startsWith('/') ? rest : `/${rest}`);
    return found.length > 0 || !rest.includes('/', 1)
      ? found
      : this.endingIn(rest.slice(rest.indexOf('/', 1)));
  }

  private endingIn(way: string): string[] {
    return remember(this.guesses, way, () =>
      (this.byLastName.get(basename(way)) ?? []).filter((path) => stemOf(path).endsWith(way)),
    );
  }
}
