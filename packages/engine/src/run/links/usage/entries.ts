import { dirname, resolve } from 'node:path';
import { remember } from '../../../core/base/memo.ts';
import { compileGlob, type Matcher } from '../../../files/glob.ts';
import { portablePath } from '../../../files/paths.ts';
import { namesIn, type Framework } from '../../../project/frameworks/framework.ts';
import type { Manifest } from '../../../project/packages/manifests.ts';
import type { FileConfig } from '../../../project/config/resolver.ts';
import type { View } from '../view.ts';

/** Tools load these by their names: configs, stories, mocks, migrations. */
const FOR_TOOLS =
  /(?:^|\/)(?:\.[^/]+|__mocks__|storybook|migrations|seed(?:er)?s)(?:\/|$)|(?:^|[./])(?:conf(?:ig)?|stories|story)\.[cm]?[jt]sx?$/;

/** These name further files: a test runner's setup, a function's handler, an alias's target. */
const TOOL_CONFIG = /\.conf(?:ig)?\.|^(?:angular|deno|manifest|netlify|project|serverless|vercel|wrangler)\./;
const MENTIONED_FILE = /[\w./@-]+\.[cm]?[jt]sx?\b|(?<=resolve\(['"])\.\/[\w./-]+/g;

const BUILT = /^(?:dist|lib|build|out|esm?|cjs|types)\/(?:(?:esm?|cjs|types|src)\/)?/;

const withoutExtension = (way: string): string => way.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');

const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);

/** A package names what is built, and its sources mostly lie at the same place under `src`. */
function sourcesOf(written: string): string[] {
  const way = withoutExtension(written.replace(/^\.?\//, '').replace(/\/$/, '/*'));
  const bare = way.replace(BUILT, '');
  return [way, ...(bare === way ? [] : [bare, `src/${bare}`, `lib/${bare}`])]
    .map((each) => each.replace('*', '**/*'))
    .flatMap((each) => [`${each}.*`, `${each}/index.*`]);
}

/** Tells the files whose exports are for the world outside a project's own imports. */
export class Entries {
  private readonly matchers = new Map<string, Matcher>();
  private readonly ofPackages = new Map<Manifest, string[]>();
  private readonly ofFrameworks = new Map<string, string[]>();

  constructor(private readonly view: View) {}

  /** `listed` are the globs that the config adds. */
  has(path: string, config: FileConfig, listed: readonly string[]): boolean {
    const { packages } = this.view;
    const root = packages.rootOf(path);
    const manifest = packages.manifests.around(dirname(path));
    // Without its frameworks, the check would be wrong about every page.
    const detections = packages.frameworksOf(path, {
      ...config,
      options: { detect: true, ...config.options },
    });
    return (
      FOR_TOOLS.test(portablePath(root, path)) ||
      this.matches(listed, config.file ? dirname(config.file) : root, path) ||
      (manifest !== undefined && this.matches(this.namedBy(manifest), manifest.folder, path)) ||
      detections.some(({ framework, folder }) => this.matches(this.loadedBy(framework, folder), folder, path))
    );
  }

  private matches(globs: readonly string[], folder: string, path: string): boolean {
    const way = portablePath(folder, path);
    return globs.some((glob) =>
      remember(this.matchers, glob, () => compileGlob(glob.replace(/^\.\//, ''), { dot: true }))(way, folder),
    );
  }

  private namedBy(manifest: Manifest): string[] {
    return remember(this.ofPackages, manifest, () => {
      const { main, module, browser, types, typings, source, svelte, bin, exports, scripts, jest } =
        manifest.json;
      const offered = stringsIn([main, module, browser, types, typings, source, svelte, bin, exports]);
      const texts = [
        ...stringsIn([scripts, jest]),
        ...this.view.packages.siteAt(manifest.folder).texts(TOOL_CONFIG),
      ];
      const mentioned = texts.flatMap((text) => text.match(MENTIONED_FILE) ?? []);
      // The name of a bundle says nothing of its source.
      const usual =
        exports === undefined || offered.some((way) => BUILT.test(way.replace(/^\.\//, '')))
          ? ['index', 'src/index']
          : [];
      return [...new Set([...offered, ...mentioned, ...usual].flatMap(sourcesOf))];
    });
  }

  private loadedBy(framework: Framework, folder: string): string[] {
    return remember(this.ofFrameworks, `${framework.name} ${folder}`, () => {
      const imported = framework.read?.(this.view.packages.siteAt(folder)).exportsOf ?? [];
      const ways = imported.map((glob) => portablePath(folder, resolve(folder, glob)));
      return [...namesIn(framework.entries), ...ways.flatMap((way) => [way, `${way}/*`, `${way}/*/index.*`])];
    });
  }
}
