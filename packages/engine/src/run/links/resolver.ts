import { isBuiltin } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { realPathOf, type Disk } from '../../files/disk.ts';
import { childPath, foldersUpFrom } from '../../files/paths.ts';
import type { Project } from '../../project/project.ts';
import { AliasFinder } from './aliases.ts';
import { isAsset, isCode, mayStandFor, spellingsOf } from './extensions.ts';
import { resolveInFull } from './full-resolver.ts';
import type { Sources } from './sources.ts';

/** With no member set, nothing is certain: it is a package, an asset, or up to the user's tools. */
export interface Resolution {
  /** The file that it leads to. */
  path?: string;
  /** The bundler makes something else of that file, as with `?raw`. */
  isTransformed?: boolean;
  /** Where it leads if there is no file. */
  missingAt?: string;
  /** The specifier with the letter case that the file has. */
  meant?: string;
}

const UNCERTAIN: Resolution = {};
const RELATIVE = /^\.\.?(?:\/|$)/;

const isEntryName = (part: string): boolean => part !== '' && part !== '.' && part !== '..';
const fold = (name: string): string => name.normalize().toLowerCase();

/** Finds the file that an import means. Plain cases are read off listings, and the others put to a full resolver. */
export class Resolver {
  readonly aliases: AliasFinder;
  private readonly disk: Disk;
  private readonly known = new Map<string, Map<string, Resolution>>();
  private asker:
    { path: string; folder: string; isTyped: boolean; known: Map<string, Resolution> } | undefined;

  constructor(
    private readonly sources: Sources,
    { disk }: Project,
  ) {
    this.disk = disk;
    this.aliases = new AliasFinder(sources, disk);
  }

  resolve(importer: string, specifier: string, isRequire = false): Resolution {
    if (specifier.startsWith('#') && isRequire) return UNCERTAIN;
    // The requests of one file come in a row, and files of one folder share the answers.
    if (this.asker?.path !== importer) {
      const [folder, isTyped] = [dirname(importer), /\.(?:[cm]?ts|tsx|vue)$/.test(importer)];
      const known = remember(this.known, `${isTyped} ${folder}`, () => new Map<string, Resolution>());
      this.asker = { path: importer, folder, isTyped, known };
    }
    const { folder, isTyped, known } = this.asker;
    let found = known.get(specifier);
    if (!found) known.set(specifier, (found = this.find(folder, specifier, isTyped)));
    return found.missingAt && RELATIVE.test(specifier)
      ? this.confirmMissing(importer, specifier, found)
      : found;
  }

  /** The paths at which a new file would mend an import that leads nowhere. */
  pathsThatMend(missingAt: string): string[] {
    const stems =
      this.sources.kindOf(missingAt) === 'folder' ? [missingAt, childPath(missingAt, 'index')] : [missingAt];
    return stems.flatMap((stem) =>
      spellingsOf(basename(stem), false).map((name) => childPath(dirname(stem), name)),
    );
  }

  private find(folder: string, specifier: string, isTyped: boolean): Resolution {
    // webpack's `loader!file` and its like.
    if (specifier.includes('!') || specifier.includes('node_modules/')) return UNCERTAIN;
    const queryAt = specifier.search(/(?!^)[?#]/);
    const request = queryAt === -1 ? specifier : specifier.slice(0, queryAt);
    const resolution = RELATIVE.test(request)
      ? this.relative(folder, request, isTyped)
      : this.bare(folder, request, isTyped);
    if (queryAt === -1) return resolution;
    return { ...resolution, isTransformed: true, meant: resolution.meant?.concat(specifier.slice(queryAt)) };
  }

  private relative(folder: string, request: string, isTyped: boolean): Resolution {
    const parts = request.split('/');
    const isFolderOnly = !isEntryName(parts.at(-1)!);
    const name = isFolderOnly ? undefined : parts.pop()!;
    const meant: string[] = [];
    let at = folder;
    for (const part of parts) {
      const isName = isEntryName(part);
      const actual = (isName && this.spelling(at, [part], 'folder')) || part;
      meant.push(actual);
      at = isName ? childPath(at, actual) : part === '..' ? dirname(at) : at;
    }
    const found = name === undefined ? this.inFolder(at, isTyped) : this.named(at, name, isTyped);
    if (name !== undefined) meant.push(found.meant ?? name);
    const spelt = meant.join('/');
    const isMiscased =
      found.path !== undefined && spelt !== request && spelt.normalize() !== request.normalize();
    return { path: found.path, missingAt: found.missingAt, meant: isMiscased ? spelt : undefined };
  }

  /** Here `meant` is the name alone. */
  private named(folder: string, name: string, isTyped: boolean): Resolution {
    const listing = this.sources.list(folder);
    const names = spellingsOf(name, isTyped);
    const exact = names.find((each) => listing.get(each) === 'file');
    if (exact) return { path: childPath(folder, exact) };
    const inside =
      listing.get(name) === 'folder' ? this.inFolder(childPath(folder, name), isTyped) : undefined;
    if (inside && !inside.missingAt) return inside;

    const file = this.spelling(folder, names, 'file');
    if (file) {
      const stem = isCode(name) ? name.lastIndexOf('.') : name.length;
      return { path: childPath(folder, file), meant: file.slice(0, stem) + name.slice(stem).toLowerCase() };
    }
    const subfolder = inside ? undefined : this.spelling(folder, [name], 'folder');
    if (subfolder) return { ...this.inFolder(childPath(folder, subfolder), isTyped), meant: subfolder };
    const isDoubtful = isAsset(name) || [...listing.keys()].some((other) => mayStandFor(name, other));
    return isDoubtful ? UNCERTAIN : { missingAt: childPath(folder, name) };
  }

  private inFolder(folder: string, isTyped: boolean): Resolution {
    // Which of its entries a package offers depends on the tool that asks.
    if (this.sources.list(folder).has('package.json')) return UNCERTAIN;
    const { meant, ...found } = this.named(folder, 'index', isTyped);
    return meant ? UNCERTAIN : found;
  }

  /** The entry that has one of the names, give or take letter case. */
  private spelling(folder: string, names: string[], kind: 'file' | 'folder'): string | undefined {
    const listing = this.sources.list(folder);
    if (listing.get(names[0]!) === kind) return names[0];
    const folded = names.map(fold);
    return [...listing.keys()].find((name) => listing.get(name) === kind && folded.includes(fold(name)));
  }

  private bare(folder: string, request: string, isTyped: boolean): Resolution {
    if (isBuiltin(request)) return UNCERTAIN;
    const aliases = this.aliases.in(folder);
    const attempts = aliases
      .placesOf(request)
      .map((place) => this.named(dirname(place), basename(place), isTyped));
    const found = attempts.find(({ missingAt, meant }) => !missingAt && !meant);
    if (found) return found.path?.includes('node_modules') ? UNCERTAIN : found;
    if (request.startsWith('#')) return this.inFull(folder, request);
    if (!aliases.claims(request) || this.isInstalled(folder, request)) return UNCERTAIN;
    const miscased = attempts.find(({ meant }) => meant);
    if (miscased)
      return { ...miscased, meant: request.slice(0, request.lastIndexOf('/') + 1) + miscased.meant };
    // An alias for a folder that is not there is one for what a tool has yet to generate.
    const isGenerated = aliases
      .placesOf(request.replace(/\/.*/, '/_'))
      .every((place) => !this.sources.kindOf(dirname(place)));
    return isGenerated ? UNCERTAIN : (attempts[0] ?? UNCERTAIN);
  }

  private isInstalled(folder: string, request: string): boolean {
    const name = request.split('/', request.startsWith('@') ? 2 : 1).join('/');
    return foldersUpFrom(folder).some((each) => this.sources.kindOf(resolve(each, 'node_modules', name)));
  }

  private remapsFiles(folder: string): boolean {
    const manifest = this.disk.findUp(folder, 'package.json');
    return manifest !== undefined && this.disk.readText(manifest, 'the manifest').includes('"browser"');
  }

  private inFull(folder: string, request: string): Resolution {
    const path = resolveInFull(folder, request);
    return path !== undefined && !path.includes('node_modules') && this.sources.kindOf(path)
      ? { path }
      : UNCERTAIN;
  }

  /** Node starts from the importer's real folder, takes a specifier for a URL, and a package may remap its files. */
  private confirmMissing(importer: string, specifier: string, missing: Resolution): Resolution {
    if (this.aliases.in(dirname(importer)).hasVirtualFolders || specifier.includes('%')) return UNCERTAIN;
    const folder = dirname(this.sources.kindOf(importer) ? realPathOf(importer) : importer);
    if (folder === dirname(importer) && !this.remapsFiles(folder)) return missing;
    const path = resolveInFull(folder, specifier);
    return path !== undefined && (path === '' || this.sources.kindOf(path)) ? UNCERTAIN : missing;
  }
}
