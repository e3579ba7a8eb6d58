import { basename, dirname, resolve } from 'node:path';
import { remember } from '../../../core/base/memo.ts';
import { GitIgnoreFile } from '../../../files/gitignore-file.ts';
import { childPath, foldersUpFrom, isWithin, portablePath } from '../../../files/paths.ts';
import type { Sources } from '../sources.ts';
import { isInstalled } from './spellings.ts';

/** What git makes of one folder. */
interface Rules {
  /** The ignore files that bear on its contents, strongest first. */
  lists: GitIgnoreFile[];
  /** The top of its working tree, if it lies in one. */
  repository: string | undefined;
  submodules: string[];
  /** A fresh checkout has none of its contents. */
  isLeftOut: boolean;
}

const OUTSIDE: Rules = { lists: [], repository: undefined, submodules: [], isLeftOut: false };

const TEMPLATES = /^(?:_?templates?|blueprints|stubs)$/;
const FIXTURES = /^(?:__)?(?:test)?fixtures?(?:__)?$/;
/** Below these, `templates` holds an application's own pages or mails. */
const APPLICATION = /^(?:src|app|lib|client|server|components)$/;

/** Knows what a fresh checkout lacks until it is set up and built. It reads only what is committed, and runs no git. */
export class Checkout {
  private readonly rules = new Map<string, Rules>();

  constructor(private readonly sources: Sources) {}

  /** May a missing file or folder be yet to come, as seen from the folder that names it? */
  mayLack(path: string, from: string): boolean {
    const { repository } = this.rulesIn(from);
    if (repository !== undefined && !isWithin(repository, path)) return true;
    return isInstalled(path) || this.rulesIn(path).isLeftOut || this.ignores(path);
  }

  ignores(file: string): boolean {
    return isIgnored(this.rulesIn(dirname(file)), file, false);
  }

  /** The top of the repository around a folder, or else its outermost package. */
  topOf(folder: string): string {
    const isPackage = (each: string): boolean => !!this.sources.kindOf(childPath(each, 'package.json'));
    return this.rulesIn(folder).repository ?? foldersUpFrom(folder).findLast(isPackage) ?? folder;
  }

  /** Is it in a project's templates or fixtures, which are put together elsewhere or are broken on purpose? */
  isTemplate(folder: string): boolean {
    const names = portablePath(this.topOf(folder), folder).split('/');
    const at = names.findIndex((name) => TEMPLATES.test(name));
    const isScaffold = at !== -1 && !names.slice(0, at).some((name) => APPLICATION.test(name));
    return isScaffold || names.some((name) => FIXTURES.test(name));
  }

  private rulesIn(folder: string): Rules {
    return remember(this.rules, folder, () => {
      const isTop = dirname(folder) === folder;
      const outer = isTop ? OUTSIDE : this.rulesIn(dirname(folder));
      if (!isTop && this.sources.kindOf(folder) !== 'folder')
        return { ...outer, isLeftOut: this.isLeftOut(folder, outer) };

      const ignoreText = this.sources.readText(childPath(folder, '.gitignore'));
      const lists = ignoreText === undefined ? [] : [new GitIgnoreFile(folder, ignoreText)];
      const submodules = this.submodulesIn(folder);
      if (this.sources.kindOf(childPath(folder, '.git')))
        return { lists, submodules, repository: folder, isLeftOut: false };
      return {
        lists: [...lists, ...outer.lists],
        submodules: [...submodules, ...outer.submodules],
        repository: outer.repository,
        isLeftOut: !isTop && this.isLeftOut(folder, outer),
      };
    });
  }

  private isLeftOut(folder: string, outer: Rules): boolean {
    if (outer.submodules.includes(folder) || isIgnored(outer, folder, true)) return true;
    // Tools keep their output in hidden folders, such as `.nuxt`, and a link may lead to anything of the kind.
    return !this.sources.kindOf(folder) && (basename(folder).startsWith('.') || this.sources.isLink(folder));
  }

  private submodulesIn(folder: string): string[] {
    const text = this.sources.readText(childPath(folder, '.gitmodules')) ?? '';
    return [...text.matchAll(/^[ \t]*path[ \t]*=(.*)/gm)].map(([, path = '']) =>
      resolve(folder, path.trim().replace(/^"|"$/g, '')),
    );
  }
}

function isIgnored({ lists, isLeftOut }: Rules, path: string, isFolder: boolean): boolean {
  if (isLeftOut) return true;
  for (const list of lists) {
    const verdict = list.judge(path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}
