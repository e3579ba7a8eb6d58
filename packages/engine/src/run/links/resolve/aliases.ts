import { join, resolve } from 'node:path';
import { childPath, foldersUpFrom } from '../../../files/paths.ts';
import type { Lookup } from './lookup.ts';
import { stringsOf } from '../../../project/packages/json-files.ts';
import { packageNameOf } from '../../../project/packages/manifests.ts';
import { matchIn, type Match } from './patterns.ts';
import { isInstalled } from './spellings.ts';
import { combine, inTermsOf, targetAt, type Target } from './targets.ts';
import { UNCERTAIN, type Importer, type Resolution } from './types.ts';

/** Resolves by a tsconfig's `paths` and `baseUrl`, or a framework's aliases. Undefined if they say nothing of the specifier. */
export function resolveAlias(specifier: string, importer: Importer, lookup: Lookup): Resolution | undefined {
  const { tsconfig, manifest, aliases } = importer;
  const configured = matchIn(tsconfig?.paths, specifier);
  const listed = configured ?? matchIn(aliases, specifier);
  if (!listed && tsconfig?.baseUrl === undefined) return undefined;
  const match = listed ?? { value: [], prefix: '', star: specifier, suffix: '' };
  // Tools disagree on whether a package or a file under `baseUrl` comes first.
  const isCatchAll = match.prefix === '';
  if (isCatchAll && (/^\/|:/.test(specifier) || manifest?.dependsOn(packageNameOf(specifier))))
    return undefined;

  const patterns = listed
    ? stringsOf(listed.value).map((target) => (configured ? tsconfig!.placeTarget(target) : target))
    : [childPath(tsconfig!.baseUrl!, '*')];
  const targets = patterns.map((pattern) => targetAt(pattern, match));
  // A pattern that leads to one place is mostly a mistake, where the bundler has the alias that was meant.
  if (match.star !== undefined && targets.some(({ starAt }) => starAt === -1)) return UNCERTAIN;
  for (const target of targets) {
    const found = isInstalled(target.from) ? undefined : lookup.files.find(target, importer);
    if (found) return isInstalled(target.way) ? UNCERTAIN : found;
  }
  if (match.star === undefined || mayBePackage(specifier, match, importer, lookup)) return undefined;

  const verdict = combine(
    targets.map((target) => inTermsOf(match, target, lookup.missing.judge(target, importer))),
  );
  if (verdict.missingAt === undefined) return verdict === UNCERTAIN ? undefined : verdict;
  const isOurs = targets.some((target) => isClaimed(target, match, importer, lookup));
  return isOurs && !hasBundlerAlias(specifier, match, importer, lookup) ? verdict : undefined;
}

/** Is all under this alias meant for files of the project? Not if a tool has yet to generate its folder. */
function isClaimed(
  { from, way }: Target,
  { prefix }: Match,
  { manifest }: Importer,
  { sources }: Lookup,
): boolean {
  if (prefix.includes('/')) return sources.kindOf(from) === 'folder';
  // Under `baseUrl` or a key such as `@*`, the first name is the alias, unless it is that of a package.
  const root = resolve(from, way.split('/', 1)[0]!);
  return !!manifest && sources.kindOf(root) === 'folder' && !sources.kindOf(childPath(root, 'package.json'));
}

function mayBePackage(
  specifier: string,
  { prefix }: Match,
  importer: Importer,
  { sources }: Lookup,
): boolean {
  const { folder, manifest } = importer;
  const name = packageNameOf(specifier);
  if (!specifier.includes('/') || manifest?.dependsOn(name)) return true;
  // A workspace's packages need not declare each other.
  if (prefix.length < name.length && manifest?.knowsScope(name.split('/', 1)[0]!)) return true;
  return foldersUpFrom(folder).some((each) => sources.kindOf(join(each, 'node_modules', name)));
}

/** Does it fall under a longer alias that only the bundler has? */
function hasBundlerAlias(specifier: string, { prefix }: Match, importer: Importer, lookup: Lookup): boolean {
  const parts = specifier.split('/');
  const starts = parts.map((_, index) => parts.slice(0, index + 1).join('/')).slice(1);
  return starts.some((start) => start.length > prefix.length && lookup.toolConfigs.mention(start, importer));
}
