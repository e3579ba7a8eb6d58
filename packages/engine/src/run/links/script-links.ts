import { remember } from '../../core/base/memo.ts';
import type { Answer } from '../../core/base/questions.ts';
import type { Definition, ScriptSummary } from '../../core/base/summary.ts';
import type { Layer } from '../../project/config/layers.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import { scriptPatternsOf, type ScriptPattern } from '../../project/config/script-patterns.ts';
import { isAppsScript, isCode } from './extensions.ts';
import { ScriptList } from './script-list.ts';
import { SharedScope, type Member } from './shared-scope.ts';
import { HostNames } from './site/host-names.ts';
import { SiteLinks } from './site/site-links.ts';
import { unusedGlobalsIn } from './unused-globals.ts';
import type { Asker, View } from './view.ts';

/** The lists of `scripts` that a run meets. */
export class ScriptLists {
  private readonly byConfig = new Map<FileConfig, ScriptLinks>();
  private readonly byList = new Map<string, ScriptLinks>();
  private last: { asker: Asker; links: ScriptLinks | undefined } | undefined;

  constructor(private readonly view: View) {}

  /** The scripts that a file is one of. Its questions come in a row. */
  around(asker: Asker): ScriptLinks | undefined {
    const { path, config, summary } = asker;
    if (!config.options.scripts || !summary.script) return undefined;
    if (this.last?.asker === asker) return this.last.links;
    const links = remember(this.byConfig, config, () => {
      const patterns = scriptPatternsOf(config);
      const key = JSON.stringify(patterns.map(({ written, layer }) => [layer.folder, written]));
      return remember(this.byList, key, () => new ScriptLinks(patterns, this.view));
    });
    return (this.last = { asker, links: links.list.includes(path) ? links : undefined }).links;
  }
}

/** A script's own summary, by name. */
const ownNames = new WeakMap<
  ScriptSummary,
  { defines: Map<string, Definition>; uses: Set<string>; writes: Set<string> }
>();

function namesOf({ summary }: Asker): NonNullable<ReturnType<typeof ownNames.get>> {
  const { defines, uses, writes, page } = summary.script!;
  return remember(ownNames, summary.script!, () => {
    const supplied = (page?.supplies ?? []).map((name): Definition => ({ name, line: 0 }));
    return {
      defines: new Map([...supplied, ...defines].map((each) => [each.name, each])),
      uses: new Set(uses),
      writes: new Set(writes),
    };
  });
}

/** Answers what the scripts of one list ask of each other. */
class ScriptLinks {
  readonly list: ScriptList;
  private readonly layers: Layer[];
  private readonly host: HostNames;
  private read: { scope: SharedScope; members: Member[] } | undefined;
  private pages: SiteLinks | undefined;
  private first: string | undefined;

  constructor(
    patterns: ScriptPattern[],
    private readonly view: View,
  ) {
    this.list = new ScriptList(patterns, view.sources, view.project.disk.notify);
    this.layers = [...new Set(patterns.map(({ layer }) => layer))];
    this.host = new HostNames(view);
  }

  /** `Shop = {}` defines the name for the other scripts, and is a finding in each script that has it. */
  defines(name: string, asker: Asker): boolean {
    const own = namesOf(asker).defines.get(name);
    if (own && !own.isBare) return true;
    const { definers, properDefiners } = this.scope;
    return (
      (own ? properDefiners : definers).has(name, asker.path) || (!own && this.host.has(name, asker.path))
    );
  }

  uses(name: string, asker: Asker): boolean {
    const { uses, defines } = namesOf(asker);
    // Triggers, menus, cells and pages can call any function of Apps Script whose name does not end in `_`.
    if (isAppsScript(asker.path) && defines.get(name)?.holds === 'function' && !name.endsWith('_'))
      return true;
    return uses.has(name) || this.scope.users.has(name, asker.path);
  }

  duplicateOf(name: string, asker: Asker): Answer | undefined {
    const definition = namesOf(asker).defines.get(name);
    const others = definition && this.scope.clashingWith(definition);
    const isAlone = !others || others.size === (others.has(asker.path) ? 1 : 0);
    return isAlone ? undefined : this.site.duplicateOf(name, others, asker);
  }

  /** The one script that gives a global its value. */
  soleDefinerOf(name: string, asker: Asker): string | undefined {
    const { defines, writes } = namesOf(asker);
    if (!defines.has(name)) return writes.has(name) ? undefined : this.scope.soleDefinerOf(name, asker.path);
    return this.scope.definers.has(name, asker.path) ? undefined : asker.path;
  }

  /** What follows from how the pages load the scripts. */
  get site(): SiteLinks {
    const { scope, members } = this.readMembers();
    return (this.pages ??= new SiteLinks(members, scope, this.layers[0]!.folder, this.view.sources));
  }

  unusedGlobals(asker: Asker): Answer[] {
    return this.layersJudgedWith(asker).flatMap((layer) =>
      unusedGlobalsIn(layer, (name) => this.uses(name, asker), this.list, this.view),
    );
  }

  configsJudgedWith(asker: Asker): string[] {
    return this.layersJudgedWith(asker).flatMap(({ file }) => file ?? []);
  }

  /** A config's findings come with one script, to be told once and by every host alike. */
  private layersJudgedWith({ path }: Asker): Layer[] {
    const { ignores } = this.view.project;
    this.first ??= this.list.files.find((each) => isCode(each) && !ignores.ruleFor(each)) ?? '';
    return path === this.first ? this.layers : [];
  }

  private get scope(): SharedScope {
    return this.readMembers().scope;
  }

  private readMembers(): { scope: SharedScope; members: Member[] } {
    if (this.read) return this.read;
    const { project, summaries } = this.view;
    const members = this.list.files.flatMap((path) => {
      const script = summaries.of(path, 'script');
      return script ? { path, script, isIgnored: project.ignores.ruleFor(path) !== undefined } : [];
    });
    return (this.read = { members, scope: new SharedScope(members) });
  }
}
