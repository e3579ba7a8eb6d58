import { basename, dirname, join, resolve } from 'node:path';
import { childPath, foldersUpFrom, isWithin, portablePath } from '../../../files/paths.ts';
import { isAsset, isCode } from '../extensions.ts';
import type { Sources } from '../sources.ts';
import { mayStandIn } from './bundlers.ts';
import type { Checkout } from './checkout.ts';
import type { FileFinder } from './file-finder.ts';
import { entriesLike } from './folder-index.ts';
import { fold, isEntryName, spellingsOf } from './spellings.ts';
import type { ToolConfigs } from './tool-configs.ts';
import { UNCERTAIN, type Importer, type Place, type Resolution } from './types.ts';

/** Judges a place where no file was found: is it missing for sure, in another letter case, or up to a tool? */
export class MissingFiles {
  constructor(
    private readonly sources: Sources,
    private readonly files: FileFinder,
    private readonly checkout: Checkout,
    private readonly toolConfigs: ToolConfigs,
  ) {}

  /** Here `meant` is the place's way. */
  judge({ from, way }: Place, importer: Importer): Resolution {
    const path = resolve(from, `./${way}`);
    const isFolderOnly = !isEntryName(way.slice(way.lastIndexOf('/') + 1));
    const stems = isFolderOnly ? [] : [path];
    if (isFolderOnly || this.sources.kindOf(path) === 'folder') stems.push(childPath(path, 'index'));
    if (this.isBeyondKnowing(path, importer) || stems.some((stem) => this.mayBeSupplied(stem, importer)))
      return UNCERTAIN;

    const meant = this.respell(from, way, importer);
    const found = meant === way ? undefined : this.files.find({ from, way: meant }, importer);
    if (found) return meant.normalize() === way.normalize() ? found : { ...found, meant };
    return isAsset(path) ? UNCERTAIN : { missingAt: path };
  }

  private isBeyondKnowing(path: string, { folder, manifest, tsconfig }: Importer): boolean {
    return (
      // A module's own name is put to git with its other spellings.
      this.checkout.mayLack(isCode(path) ? dirname(path) : path, folder) ||
      !!manifest?.replaces(path) ||
      (!!manifest && this.isInOutput(path, manifest.folder)) ||
      !!tsconfig?.outDirs.some((output) => isWithin(output, path) && !isWithin(output, folder))
    );
  }

  /** A folder that is not there, and that a script or a tool's config names, is one that the tool writes. */
  private isInOutput(path: string, packageFolder: string): boolean {
    return foldersUpFrom(dirname(path)).some(
      (folder) =>
        isWithin(packageFolder, folder) &&
        !this.sources.kindOf(folder) &&
        this.toolConfigs.pathsNamed(basename(folder), packageFolder).includes(folder),
    );
  }

  /** Might a build make a file for this path, or a bundler take another for it? */
  private mayBeSupplied(path: string, importer: Importer): boolean {
    const folder = dirname(path);
    const { stem, extensions } = spellingsOf(basename(path), importer.isTyped);
    const isGenerated = (extension: string): boolean => {
      const file = childPath(folder, stem + extension);
      return (
        this.sources.isLink(file) || (this.checkout.ignores(file) && !this.isEmitted(extension, importer))
      );
    };
    const listing = this.sources.list(folder);
    const standsIn = (name: string): boolean =>
      name.startsWith(`${stem}.`) &&
      listing.get(name) === 'file' &&
      mayStandIn(name.slice(stem.length), basename(path).slice(stem.length), importer, this.toolConfigs);
    return extensions.some(isGenerated) || entriesLike(listing, stem).some(standsIn);
  }

  /** Where git ignores all that tsc writes beside the sources, as by `*.js`, that says nothing of one file. */
  private isEmitted(extension: string, { folder, isTyped, manifest, tsconfig }: Importer): boolean {
    if (!extension.startsWith('.d.') && !(isTyped && /js.?$/.test(extension))) return false;
    const root = manifest?.folder ?? tsconfig?.folder ?? folder;
    const [top = ''] = portablePath(root, folder).split('/');
    return this.checkout.ignores(join(root, top, `any-module${extension}`));
  }

  /** The way with each name in the letter case of the entry that it matches. */
  private respell(from: string, way: string, importer: Importer): string {
    let folder = from;
    const parts = way.split('/').map((part, index, { length }) => {
      const file = index === length - 1 && isEntryName(part) && this.respellFile(folder, part, importer);
      const actual = file || (isEntryName(part) && this.respellFolder(folder, part)) || part;
      folder = resolve(folder, actual);
      return actual;
    });
    return parts.join('/');
  }

  private respellFolder(folder: string, name: string): string | undefined {
    if (this.sources.kindOf(childPath(folder, name)) === 'folder') return name;
    const listing = this.sources.list(folder);
    return entriesLike(listing, name).find(
      (each) => listing.get(each) === 'folder' && fold(each) === fold(name),
    );
  }

  private respellFile(folder: string, name: string, { isTyped }: Importer): string | undefined {
    const written = isCode(name) ? name.replace(/\.\w+$/, fold) : name;
    const { stem, extensions } = spellingsOf(written, isTyped);
    const listing = this.sources.list(folder);
    const files = entriesLike(listing, stem).filter((each) => listing.get(each) === 'file');
    for (const extension of extensions) {
      const file = files.find((each) => fold(each) === fold(stem + extension));
      if (file === undefined) continue;
      // An extension in capitals is found only where it is written out.
      if (!file.endsWith(extension)) return file;
      return file.slice(0, file.length - extension.length) + written.slice(stem.length);
    }
    return undefined;
  }
}
