// What bundlers and their loaders add to the rules of Node and TypeScript.
import { isAsset, isCode, isComponent } from '../extensions.ts';
import type { Manifest } from '../../../project/packages/manifests.ts';
import type { ToolConfigs } from './tool-configs.ts';
import type { Importer } from './types.ts';

const NATIVE_PLATFORMS = ['.ios', '.android', '.native', '.web'];
const NATIVE_TOOLS = /^(?:react-native(?:-web)?|expo|@nativescript\/core)$/;

/** The middle of a name such as `a.ios.js`, `a.js.erb` or `a.example.js`, which a tool or a user turns into `a.js`. */
const VARIANT =
  /^\.(?:ios|android|native|web|windows|macos|browser|node|electron|client|server|d|[jt]s|example|sample)(?=\.)/;

/** These add the extensions of assets by themselves, or by a config that may be anywhere. */
const ADDS_ASSETS =
  /^(?:webpack$|@rspack\/|@rails\/webpacker|shakapacker|laravel-mix|parcel|browserify|meteor|ember-)/;

/** Files that a loader turns into a module with other exports, some only where a package is depended on. */
const TRANSFORMED: [file: RegExp, tool?: RegExp][] = [
  [/\.(?:(?:shared-?)?worker|worklet|val|preval|macro)\.\w+$/i],
  [
    /work(?:er|let)(?:s?[\\/][^\\/]+|\.\w+)$/i,
    /work(?:er|let).*(?:loader|plugin)|plugin.*worker|comlink-loader/,
  ],
  [/\.data\.\w+$/, /^vitepress$/],
];

export const platformsOf = (manifest: Manifest | undefined): string[] =>
  manifest?.dependsOnAny(NATIVE_TOOLS) ? NATIVE_PLATFORMS : [];

export const isTransformed = (path: string, { manifest }: Importer): boolean =>
  TRANSFORMED.some(([file, tool]) => file.test(path) && (!tool || manifest?.dependsOnAny(tool))) ||
  !!manifest?.replaces(path);

/** Might a tool take a file for a specifier that has this ending in place of the `written` extension, if any? */
export function mayStandIn(
  ending: string,
  written: string,
  importer: Importer,
  configs: ToolConfigs,
): boolean {
  const extension = ending.replace(VARIANT, '');
  const isUnknown = extension === '.map' || extension.lastIndexOf('.') !== 0;
  if (isUnknown) return configs.mention(ending, importer);
  if (!isAsset(extension)) {
    const isOtherModule =
      ending === extension && (isCode(ending) || isComponent(ending) || ending === '.json');
    return written === '' || !isOtherModule;
  }
  if (written !== '') return false;
  // A style sheet or a template mostly belongs to the module of its name, and is left behind when that is moved.
  return (
    extension === '.node' ||
    !!importer.manifest?.dependsOnAny(ADDS_ASSETS) ||
    configs.mention(ending, importer)
  );
}
