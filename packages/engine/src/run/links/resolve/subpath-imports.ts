import { join, resolve } from 'node:path';
import { isWithin, portablePath } from '../../../files/paths.ts';
import type { Lookup } from './lookup.ts';
import { matchIn, targetsOf, type Loader, type Match } from './patterns.ts';
import { isInstalled } from './spellings.ts';
import { combine, inTermsOf, targetAt, type Target } from './targets.ts';
import { UNCERTAIN, type Importer, type Resolution } from './types.ts';

/** Resolves a `#name` by the `imports` of the importer's package.json. Undefined if they lack it. */
export function resolveSubpath(
  specifier: string,
  importer: Importer,
  loader: Loader | undefined,
  lookup: Lookup,
): Resolution | undefined {
  const { manifest } = importer;
  const match = matchIn(manifest?.json.imports, specifier);
  if (!manifest || !match) return undefined;
  const written = targetsOf(match.value, loader);
  if (written.some((target) => !target.startsWith('./') || isInstalled(target))) return UNCERTAIN;

  const choices = written.map((target) =>
    targetsFor(resolve(manifest.folder, target), match, importer, lookup),
  );
  const found = choices.flatMap((targets) => firstFound(targets, importer, lookup) ?? []);
  const [first] = found;
  if (first) {
    // Which condition holds is up to the tool, and the files may differ in their exports.
    const isSole = found.every(({ path }) => path === first.path);
    const isSure = isSole && (found.length === choices.length || Array.isArray(match.value));
    return isSure ? first : { ...first, isTransformed: true };
  }
  return combine(
    choices.flat().map((target) => inTermsOf(match, target, lookup.missing.judge(target, importer))),
  );
}

function firstFound(targets: Target[], importer: Importer, { files }: Lookup): Resolution | undefined {
  for (const target of targets) {
    const found = files.find(target, importer);
    if (found) return found;
  }
  return undefined;
}

/** What tsc writes may be stale or unbuilt, so its sources come first. */
function targetsFor(pattern: string, match: Match, importer: Importer, { tsconfigs }: Lookup): Target[] {
  const patterns = [pattern];
  const configs = importer.tsconfig ? [importer.tsconfig] : [];
  for (const config of [...configs, ...tsconfigs.candidates(tsconfigs.around(importer.manifest!.folder))]) {
    const output = config.outDirs.find((each) => isWithin(each, pattern) && !isWithin(each, importer.folder));
    if (output === undefined) continue;
    const way = portablePath(output, pattern).replace(/\.d\.([cm]?)ts$/, '.$1js');
    const roots = config.rootDir
      ? [config.rootDir]
      : [...config.files.roots, join(config.folder, 'src'), config.folder];
    patterns.unshift(...roots.map((root) => join(root, way)));
    break;
  }
  return patterns.map((each) => targetAt(each, match));
}
