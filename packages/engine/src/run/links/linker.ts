// An entry of the build, loaded on first use: the checks across files.
import { remember } from '../../core/base/memo.ts';
import type { Links, ModuleSummary, ScriptSummary, Summary } from '../../core/base/summary.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import type { Dependencies, Project } from '../../project/project.ts';
import type { LinkOption, Source } from '../lint-request.ts';
import type { SourceOptions } from '../types.ts';
import { isPage } from './extensions.ts';
import { ImportLinks } from './import-links.ts';
import { Resolver } from './resolver.ts';
import { ScriptLinks } from './script-links.ts';
import { scriptsListedIn } from './script-list.ts';
import { Sources } from './sources.ts';

export interface LinkedDependencies extends Dependencies {
  /** One object for all the scripts of a list. */
  scripts?: { files: readonly string[]; folders: readonly string[] } | undefined;
}

/** Tells each file what the others say of it. It sees each as it was when first asked for. */
export class Linker {
  private readonly sources: Sources;
  private readonly imports: ImportLinks;
  private readonly scripts = new Map<string, ScriptSummary | undefined>();
  private readonly modules = new Map<string, ModuleSummary | undefined>();
  private readonly scriptsByConfig = new Map<FileConfig, ScriptLinks>();
  private readonly scriptsByList = new Map<string, ScriptLinks>();

  /** `summarize` lints a file that the run does not. */
  constructor(
    private readonly project: Project,
    private readonly summarize: (source: Source & SourceOptions, option: LinkOption) => Summary | undefined,
  ) {
    this.sources = new Sources(project);
    this.imports = new ImportLinks(new Resolver(this.sources, project), this.moduleOf);
  }

  /** Spares linting a file for its summary alone. A page may have been linted without extracting its scripts. */
  take(path: string, { script, module }: Summary): void {
    if (script && !isPage(path)) this.scripts.set(path, script);
    if (module) this.modules.set(path, module);
  }

  linksOf(path: string, config: FileConfig, { script, module, calls }: Summary): Links {
    const links: Links = {};
    if (script) this.scriptsAround(path, config)?.tell(links, path, script, calls);
    if (module) this.imports.tell(links, path, module, calls);
    return links;
  }

  /** The files that a file imports from, and the scripts that it is among. */
  dependenciesOf(path: string, config: FileConfig, linted: Summary | undefined): LinkedDependencies {
    const module = config.options.imports ? (linted?.module ?? this.moduleOf(path)) : undefined;
    const { existing = [], missing = [] } = module ? this.imports.dependenciesOf(path, module) : {};
    return { existing, missing, scripts: this.scriptsAround(path, config)?.list };
  }

  private readonly scriptOf = (path: string): ScriptSummary | undefined =>
    remember(this.scripts, path, () => {
      const extract = isPage(path) ? 'always' : undefined;
      return this.summarize({ ...this.sources.sourceAt(path), extract }, 'scripts')?.script;
    });

  private readonly moduleOf = (path: string): ModuleSummary | undefined =>
    remember(this.modules, path, () => this.summarize(this.sources.sourceAt(path), 'imports')?.module);

  private scriptsAround(path: string, config: FileConfig): ScriptLinks | undefined {
    if (!config.options.scripts) return undefined;
    const scripts = remember(this.scriptsByConfig, config, () => {
      const listed = scriptsListedIn(config);
      const key = JSON.stringify(listed.map(({ pattern, layer }) => [layer.folder, pattern]));
      const { project, sources, scriptOf } = this;
      return remember(this.scriptsByList, key, () => new ScriptLinks(listed, { project, sources, scriptOf }));
    });
    return scripts.list.includes(path) ? scripts : undefined;
  }
}
