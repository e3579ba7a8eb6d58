import type { Arity } from '../../core/base/arity.ts';
import { remember } from '../../core/base/memo.ts';
import type { Answer } from '../../core/base/questions.ts';
import type { Definition, ScriptSummary } from '../../core/base/summary.ts';
import { portablePath } from '../../files/paths.ts';
import type { Layer } from '../../project/config/layers.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import { isCode } from './extensions.ts';
import type { View } from './view.ts';
import { ScriptList, scriptsListedIn, type Listed } from './script-list.ts';
import { SharedScope } from './shared-scope.ts';
import { unusedGlobalsIn } from './unused-globals.ts';
import type { Asker } from './view.ts';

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
      const listed = scriptsListedIn(config);
      const key = JSON.stringify(listed.map(({ pattern, layer }) => [layer.folder, pattern]));
      return remember(this.byList, key, () => new ScriptLinks(listed, this.view));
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
  const { defines, uses, writes } = summary.script!;
  return remember(ownNames, summary.script!, () => ({
    defines: new Map(defines.map((each) => [each.name, each])),
    uses: new Set(uses),
    writes: new Set(writes),
  }));
}

/** Answers what the scripts of one list ask of each other. */
class ScriptLinks {
  readonly list: ScriptList;
  private readonly layers: Layer[];
  private shared: SharedScope | undefined;
  private first: string | undefined;

  constructor(
    listed: Listed[],
    private readonly view: View,
  ) {
    this.list = new ScriptList(listed, view.sources, view.project.disk.notify);
    this.layers = [...new Set(listed.map(({ layer }) => layer))];
  }

  defines(name: string, asker: Asker): boolean {
    return namesOf(asker).defines.has(name) || this.scope.definers.has(name, asker.path);
  }

  uses(name: string, asker: Asker): boolean {
    return namesOf(asker).uses.has(name) || this.scope.users.has(name, asker.path);
  }

  duplicateOf(name: string, asker: Asker): Answer | undefined {
    const definition = namesOf(asker).defines.get(name);
    const other = definition && this.scope.clashWith(definition, asker.path);
    // From the config's folder, so that the message is the same wherever a run starts.
    return other && { detail: `${portablePath(this.layers[0]!.folder, other.path)}:${other.line}` };
  }

  arityOf(name: string, asker: Asker): Arity | undefined {
    const { defines, writes } = namesOf(asker);
    return defines.has(name) || writes.has(name) ? undefined : this.scope.arityOf(name, asker.path);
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
    const { project, summaries } = this.view;
    return (this.shared ??= new SharedScope(
      this.list.files.flatMap((path) => {
        const script = summaries.of(path, 'script');
        return script ? { path, script, isIgnored: project.ignores.ruleFor(path) !== undefined } : [];
      }),
    ));
  }
}
