// An entry of the build, loaded on first use: the answers to what files ask of each other.
import { isDeepStrictEqual } from 'node:util';
import { unlessBroken } from '../../core/base/errors.ts';
import { confirms, type Answer, type Question } from '../../core/base/questions.ts';
import type { Packages } from '../../project/packages/packages.ts';
import type { Dependencies, Project } from '../../project/project.ts';
import { GlobalLinks } from './global-links.ts';
import { ModuleLinks } from './module-links.ts';
import { packagesIn } from './packages-in.ts';
import { ScriptLists } from './script-links.ts';
import { Sources } from './sources.ts';
import { Summaries, type SummarySource } from './summaries.ts';
import { Cycles } from './usage/cycles.ts';
import { ExportUsage } from './usage/export-usage.ts';
import { PackageLinks } from './package-links.ts';
import { ValueLinks } from './value-links.ts';
import type { Asker, View } from './view.ts';

const NO: readonly Answer[] = [];

/** Hands each kind of question to what knows the answer. */
class Experts {
  private readonly modules: ModuleLinks;
  private readonly globals: GlobalLinks;
  private readonly cycles: Cycles;
  private readonly usage: ExportUsage;
  private readonly values: ValueLinks;
  private readonly packages: PackageLinks;
  readonly scripts: ScriptLists;

  constructor(view: View) {
    this.modules = new ModuleLinks(view);
    this.globals = new GlobalLinks(view, this.modules.graph);
    this.cycles = new Cycles(view, this.modules.resolver);
    this.usage = new ExportUsage(view, this.modules.resolver);
    this.scripts = new ScriptLists(view);
    this.packages = new PackageLinks(view, this.modules.graph);
    this.values = new ValueLinks(view, this.modules.graph, this.scripts);
  }

  answer(question: Question, asker: Asker): Answer | Answer[] | undefined {
    const { path } = asker;
    switch (question.kind) {
      case 'file':
        return this.modules.missingFile(question, asker);
      case 'export':
        return this.modules.missingExport(question, asker, this.values);
      case 'value':
        return this.values.faultOf(question, asker);
      case 'gap':
        return this.values.confirm(question, asker);
      case 'package':
        return this.packages.misspelling(question.name, path);
      case 'undefined': {
        const scripts = this.scripts.around(asker);
        if (scripts?.defines(question.name, asker)) return undefined;
        return this.globals.undefinedName(question, asker, scripts !== undefined);
      }
      case 'unused':
        return this.scripts.around(asker)?.uses(question.name, asker) ? undefined : {};
      case 'duplicate':
        return this.scripts.around(asker)?.duplicateOf(question.name, asker);
      case 'unused-globals':
        return this.scripts.around(asker)?.unusedGlobals(asker);
      case 'cycle':
        return this.cycles.through(question, asker);
      case 'unused-export':
        return this.usage.isUnused(question, asker) ? { a: question.name } : undefined;
      case 'unloaded':
      case 'script-file':
      case 'constant':
      case 'stale-global':
        return this.scripts
          .around(asker)
          ?.site.answer(
            question,
            asker,
            (name) => !this.answer({ kind: 'undefined', name, place: 'script' }, asker),
          );
      case 'unneeded': {
        const isNeeded = question.silenced.some(({ question: silenced, code }) =>
          [this.answer(silenced, asker) ?? []].flat().some((each) => confirms(each, code)),
        );
        return isNeeded ? undefined : {};
      }
    }
  }
}

/** Answers questions for one state of the project. It sees each file as it was when first asked for. */
export class Linker implements View {
  readonly packages: Packages;
  readonly summaries: Summaries;
  private readonly experts: Experts;

  constructor(
    readonly project: Project,
    from: SummarySource,
    readonly sources = new Sources(project),
  ) {
    this.packages = packagesIn(sources, project);
    this.summaries = new Summaries(sources, this.packages, from);
    this.experts = new Experts(this);
  }

  /** Each answer makes a finding. */
  answer(question: Question, asker: Asker): readonly Answer[] {
    const answer = this.experts.answer(question, asker);
    return answer ? [answer].flat() : NO;
  }

  configsJudgedWith(asker: Asker): string[] {
    return this.experts.scripts.around(asker)?.configsJudgedWith(asker) ?? [];
  }

  /** Answers again with nothing remembered, to learn all that the answers read. */
  trace(askers: Asker[]): Dependencies {
    return this.sources.record(() => {
      const { project, sources, summaries } = this;
      const packages = packagesIn(sources, project);
      const experts = new Experts({ project, sources, summaries, packages });
      for (const asker of askers) {
        packages.settingsOf(asker.path, asker.config);
        for (const question of asker.questions) unlessBroken(() => experts.answer(question, asker));
      }
    });
  }

  /** The project without the change that `staged` or `since` selects. */
  beforeChange(): Linker {
    const sources = new Sources(this.project, true);
    const { known, summarize } = this.summaries.from;
    const replaced = new Set(sources.replaced);
    const holds = (path: string): boolean => !replaced.has(path) && this.hasSameFacts(path, earlier);
    const unchanged = { get: (path: string) => (holds(path) ? known.get(path) : undefined) };
    const earlier: Linker = new Linker(this.project, { known: unchanged, summarize }, sources);
    return earlier;
  }

  /** Is the core told the same of a file's package in another state of the project? */
  hasSameFacts(path: string, other: Linker): boolean {
    const config = unlessBroken(() => this.project.configs.configOf(path));
    return (
      !config ||
      isDeepStrictEqual(this.packages.settingsOf(path, config), other.packages.settingsOf(path, config))
    );
  }
}
