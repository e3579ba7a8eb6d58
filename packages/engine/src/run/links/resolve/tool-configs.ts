import { basename, resolve } from 'node:path';
import { remember } from '../../../core/base/memo.ts';
import { childPath, foldersUpFrom } from '../../../files/paths.ts';
import type { Sources } from '../sources.ts';
import { readJson, recordOf, stringsOf } from '../../../project/packages/json-files.ts';
import type { Importer } from './types.ts';

const CONFIG_FOLDERS = ['.', 'config', 'build', 'webpack'];
const CONFIG_FILE = /(?:config|webpack|rspack|rollup|esbuild|gulpfile|gruntfile).*\.[cm]?[jt]s$/i;
const QUOTED_WORD = /(?<=['"`])[^'"`\s]+(?=['"`])/g;

/** The words in a package's scripts, and the strings in its tools' configs. No config is ever run. */
export class ToolConfigs {
  private readonly words = new Map<string, Set<string>>();

  constructor(private readonly sources: Sources) {}

  /** Does a package around the importer have this very word? */
  mention(word: string, { folder, manifest }: Importer): boolean {
    return foldersUpFrom(folder)
      .filter((each) => !manifest || this.sources.kindOf(childPath(each, 'package.json')))
      .some((each) => this.wordsIn(each).has(word));
  }

  /** The paths that a package names, of those with this file name. */
  pathsNamed(name: string, packageFolder: string): string[] {
    const words = [...this.wordsIn(packageFolder)].filter((word) => basename(word) === name);
    return words.map((word) => resolve(packageFolder, word));
  }

  private wordsIn(folder: string): Set<string> {
    return remember(this.words, folder, () => {
      const quoted = CONFIG_FOLDERS.flatMap((way) => this.quotedIn(resolve(folder, way)));
      const { scripts } = readJson(this.sources, childPath(folder, 'package.json'))?.json ?? {};
      const commands = stringsOf(Object.values(recordOf(scripts)));
      return new Set([...quoted, ...commands.flatMap((command) => command.split(/[\s"'=]+/))]);
    });
  }

  private quotedIn(folder: string): string[] {
    return [...this.sources.list(folder).keys()]
      .filter((name) => CONFIG_FILE.test(name))
      .flatMap((name) => this.sources.readText(childPath(folder, name))?.match(QUOTED_WORD) ?? []);
  }
}
