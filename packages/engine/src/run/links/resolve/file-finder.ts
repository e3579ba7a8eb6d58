import { dirname } from 'node:path';
import { childPath } from '../../../files/paths.ts';
import type { Sources } from '../sources.ts';
import { isTransformed } from './bundlers.ts';
import { isEntryName, spellingsOf } from './spellings.ts';
import { UNCERTAIN, type Importer, type Place, type Resolution } from './types.ts';

const PLATFORM_EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx'];

/** Finds the file at a place, with its extension left out or as a folder's index. It lists no folder. */
export class FileFinder {
  constructor(private readonly sources: Sources) {}

  /** Undefined if there is none in that very letter case. */
  find({ from, way }: Place, importer: Importer): Resolution | undefined {
    const parts = way.split('/');
    const name = isEntryName(parts.at(-1)!) ? parts.pop() : undefined;
    let folder = from;
    for (const part of parts) {
      if (part === '..') folder = dirname(folder);
      if (!isEntryName(part)) continue;
      folder = childPath(folder, part);
      // Each step is asked for, since a file system may open a folder under any letter case.
      if (this.sources.kindOf(folder) !== 'folder') return undefined;
    }
    if (name === undefined) return this.inFolder(folder, importer);

    const file = this.named(folder, name, importer);
    if (file) return file;
    const path = childPath(folder, name);
    return this.sources.kindOf(path) === 'folder' ? this.inFolder(path, importer) : undefined;
  }

  private inFolder(folder: string, importer: Importer): Resolution | undefined {
    // Which of its entries a package offers depends on the tool that asks.
    if (this.sources.kindOf(childPath(folder, 'package.json'))) return UNCERTAIN;
    return this.named(folder, 'index', importer);
  }

  private named(folder: string, name: string, importer: Importer): Resolution | undefined {
    const { stem, extensions } = spellingsOf(name, importer.isTyped);
    const start = childPath(folder, stem);
    const plain = this.firstFile(start, extensions);
    const variants = importer.suffixes.flatMap(
      (suffix) => this.firstFile(start + suffix, PLATFORM_EXTENSIONS) ?? [],
    );
    const path = plain ?? variants[0];
    if (path === undefined) return undefined;
    const hasRivals = variants.some((variant) => variant !== path);
    return hasRivals || isTransformed(path, importer) ? { path, isTransformed: true } : { path };
  }

  private firstFile(start: string, extensions: string[]): string | undefined {
    for (const extension of extensions) {
      const path = start + extension;
      if (this.sources.kindOf(path) === 'file') return path;
    }
    return undefined;
  }
}
