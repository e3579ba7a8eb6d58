import { basename, dirname } from 'node:path';
import { OPENS_COMPONENTS, type GlobalSummary, type NameUse } from '../../core/base/global-summary.ts';
import type { Answer } from '../../core/base/questions.ts';
import { detects } from '../../core/options/options.ts';
import { isCode, isComponent, isPage, isTypeScript } from './extensions.ts';
import { FrameworkNames } from './framework-names.ts';
import type { ModuleGraph } from './module-graph.ts';
import { ProjectIndex } from './project-index.ts';
import type { Asker, View } from './view.ts';

/** The same mistake is not made in this many files of a package. */
const MANY_FILES = 3;

/** Their scripts cannot be parsed, and still show what they define. */
const OTHER_TEMPLATES = /\.(?:pug|jade|haml|slim|tpl|tmpl|gohtml|mustache|liquid|ftl|vm|edge|h?eex)$/;

const isSource = (path: string): boolean =>
  isCode(path) || isComponent(path) || isPage(path) || OTHER_TEMPLATES.test(path);

function searchForWord(name: string): (text: string) => boolean {
  if (!/^[\w$]+$/.test(name)) return (text) => text.includes(name);
  const word = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`);
  return (text) => text.includes(name) && word.test(text);
}

/** Answers whether anything in the project supplies a name that a file does not declare. */
export class GlobalLinks {
  private readonly frameworks: FrameworkNames;
  private readonly names: ProjectIndex<'globals'>;
  private readonly declarers: ProjectIndex<'globals'>;
  private readonly loaders: ProjectIndex<'globals'>;

  constructor(
    private readonly view: View,
    graph: ModuleGraph,
  ) {
    this.frameworks = new FrameworkNames(view, graph);
    const namesOf = (summary: GlobalSummary): string[] =>
      Object.values<string[]>({ ...summary, loads: [] }).flat();
    this.names = new ProjectIndex(view, 'globals', namesOf, isSource, {
      includesIgnored: true,
      searchFor: searchForWord,
    });
    this.declarers = new ProjectIndex(
      view,
      'globals',
      ({ declares = [] }) => declares,
      (path) => isTypeScript(path) || isComponent(path),
      {
        includesIgnored: true,
        searchFor: searchForWord,
      },
    );
    this.loaders = new ProjectIndex(view, 'globals', ({ loads = [] }) => loads, isSource, {
      includesIgnored: true,
      searchFor: (word) => (text) => /<script\b[^>]*\ssrc/i.test(text) && text.toLowerCase().includes(word),
    });
  }

  /** `isListed` says that the option `scripts` has named all the files that share names with this one. */
  undefinedName(use: NameUse, asker: Asker, isListed: boolean): Answer | undefined {
    const { path, config } = asker;
    if (!detects(config.options)) return {};
    const detections = this.view.packages
      .frameworksOf(path, config, use.imports)
      .filter(({ framework }) => use.infers || !framework.isApproximate);
    if (this.frameworks.supply(use, path, detections)) return undefined;
    const sharesAssignments = detections.some(({ framework }) => framework.sharesAssignments);
    const isDefined =
      use.place === 'template'
        ? this.isMember(use, asker)
        : this.isGlobal(use, asker, Boolean(use.infers) && !isListed, sharesAssignments);
    return isDefined ? undefined : { meant: this.frameworks.meantBy(use, detections) };
  }

  /** Without `infers`, only what the project declares counts, and not what its code happens to do. */
  private isGlobal(
    { name, place }: NameUse,
    asker: Asker,
    infers: boolean,
    sharesAssignments: boolean,
  ): boolean {
    const seesPage = infers && place !== 'node';
    let readers = 0;
    // Few files declare globals, and a search for those alone lints far fewer.
    const index = infers || sharesAssignments ? this.names : this.declarers;
    for (const [path, summary] of this.summariesWith(name, asker, index)) {
      const has = (list: keyof GlobalSummary): boolean => summary[list]?.includes(name) ?? false;
      if (has('declares') && this.view.packages.areRelated(path, asker.path)) return true;
      if ((infers && has('sets')) || (sharesAssignments && has('assigns'))) return true;
      if (seesPage && has('shares') && path !== asker.path && (place === 'script' || this.isInPage(path)))
        return true;
      if (infers && has('reads') && this.isBeside(path, asker) && ++readers >= MANY_FILES) return true;
    }
    return seesPage && this.isLoaded(name === '$' ? 'jquery' : name, asker.path);
  }

  /** ESLint's `no-undef` does not read Vue's templates, so `infer`, which a move from it turns off, has no say here. */
  private isMember({ name }: NameUse, asker: Asker): boolean {
    const infers = Boolean(asker.config.options.lenient);
    let readers = 0;
    for (const key of [name, ...OPENS_COMPONENTS]) {
      for (const [path, { members, shows }] of this.summariesWith(key, asker)) {
        if (members?.includes(key) && this.view.packages.areRelated(path, asker.path)) return true;
        if (infers && shows?.includes(key) && this.isBeside(path, asker) && ++readers >= MANY_FILES)
          return true;
      }
    }
    return false;
  }

  /** The asker comes first, as it is now, which need not be as the others see it. */
  private *summariesWith(
    name: string,
    asker: Asker,
    index = this.names,
  ): Generator<[path: string, summary: GlobalSummary]> {
    yield [asker.path, asker.summary.globals ?? {}];
    for (const path of index.filesWith(name, asker.path))
      if (path !== asker.path) yield [path, this.view.summaries.of(path, 'globals')!];
  }

  /** Is it one of the files that the asker's own package lints? */
  private isBeside(path: string, asker: Asker): boolean {
    const { packages, project } = this.view;
    const [own, other] = [asker.path, path].map((each) => packages.manifests.around(dirname(each)));
    return own === other && !project.ignores.ruleFor(path);
  }

  private isInPage(path: string): boolean {
    return !isCode(path) || this.isLoaded(basename(path), path);
  }

  /** Does a page load a script of this name? A library's global is mostly named as its file or its site is. */
  private isLoaded(name: string, near: string): boolean {
    return !this.loaders.filesWith(name.toLowerCase(), near).next().done;
  }
}
