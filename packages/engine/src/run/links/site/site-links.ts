import { dirname } from 'node:path';
import { remember } from '../../../core/base/memo.ts';
import { didYouMean } from '../../../core/base/message.ts';
import { NameIndex } from '../../../core/base/name-index.ts';
import type { Answer } from '../../../core/base/questions.ts';
import type { SiteQuestion } from '../../../core/base/site-summary.ts';
import { foldersUpFrom, isWithin, portablePath } from '../../../files/paths.ts';
import { isAppsScript, isPage } from '../extensions.ts';
import type { Member, SharedScope } from '../shared-scope.ts';
import type { Sources } from '../sources.ts';
import type { Asker } from '../view.ts';
import { Addresses } from './addresses.ts';
import { LoadOrder } from './load-order.ts';
import { Pages } from './pages.ts';

/** Answers the questions that depend on which page loads which script, and when. */
export class SiteLinks {
  private readonly addresses: Addresses;
  private readonly pages: Pages;
  private readonly order: LoadOrder;
  private readonly manifests = new Map<string, string | undefined>();
  private names: NameIndex | undefined;

  /** `home` is the folder of the config. Paths are shown from there, to be the same wherever a run starts. */
  constructor(
    private readonly members: Member[],
    private readonly scope: SharedScope,
    private readonly home: string,
    private readonly sources: Sources,
  ) {
    this.addresses = new Addresses(
      members.map(({ path }) => path),
      home,
      sources,
    );
    this.pages = new Pages(members, this.addresses);
    this.order = new LoadOrder(scope, this.pages, sources, (path) => portablePath(home, path));
  }

  /** `isDefined` says whether anything in the project defines a name. */
  answer(question: SiteQuestion, asker: Asker, isDefined: (name: string) => boolean): Answer | undefined {
    if (question.kind === 'script-file')
      return this.addresses.isMissing(question, asker.path, asker.summary.script!.page!.isStatic)
        ? {}
        : undefined;
    const { name } = question;
    switch (question.kind) {
      case 'constant': {
        const other = this.firstBeside(asker, name, this.scope.withConstant(name), false);
        return other === undefined ? undefined : { detail: this.placeOf(name, other) };
      }
      case 'stale-global':
        return !isDefined(name) && this.order.isAllKnown(name, asker) ? {} : undefined;
      case 'unloaded': {
        const isHandler = question.when === 'event';
        if (isHandler && !isDefined(name))
          return { detail: 'which no script defines', help: this.adviceFor(name) };
        if (this.scope.definersOf(name).size === 0 || this.scope.withGuess(name).size > 0) return undefined;
        const answer = this.order.judge(question, asker);
        return answer && isHandler ? { detail: `but ${answer.detail}` } : answer;
      }
    }
  }

  duplicateOf(name: string, others: ReadonlySet<string>, asker: Asker): Answer | undefined {
    const other = this.firstBeside(asker, name, others, true);
    return other === undefined ? undefined : { detail: this.placeOf(name, other) };
  }

  /** The first of some files that loads together with the asker. Where no page says, all scripts do. */
  private firstBeside(
    asker: Asker,
    name: string,
    paths: ReadonlySet<string>,
    isDefiner: boolean,
  ): string | undefined {
    const { path } = asker;
    const project = this.appsScriptProjectOf(path);
    // Apps Script runs all the files of a project together, whatever its pages load.
    if (isPage(path) || (this.pages.haveLoads && project === undefined))
      return this.pages.firstBeside(asker, name, paths, isDefiner);
    for (const other of paths)
      if (other !== path && !isPage(other) && this.appsScriptProjectOf(other) === project) return other;
    return undefined;
  }

  /** The folder of its manifest, or else the own folder of a `.gs` file. */
  private appsScriptProjectOf(path: string): string | undefined {
    const withManifest = remember(this.manifests, dirname(path), () =>
      foldersUpFrom(dirname(path)).find(
        (each) => isWithin(this.home, each) && this.sources.list(each).has('appsscript.json'),
      ),
    );
    return withManifest ?? (isAppsScript(path) ? dirname(path) : undefined);
  }

  private placeOf(name: string, path: string): string {
    return `${portablePath(this.home, path)}:${this.scope.definitionIn(name, path)!.line}`;
  }

  private adviceFor(name: string): string | undefined {
    this.names ??= new NameIndex(
      new Set(this.members.flatMap(({ script }) => script.defines.map((each) => each.name))),
    );
    return didYouMean(this.names.near(name)[0]);
  }
}
