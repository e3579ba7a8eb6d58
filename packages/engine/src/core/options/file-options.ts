import type { Report } from '../base/codes.ts';
import { switchOf, type KnownChecks } from './code-switch.ts';
import type { Config } from './config.ts';
import { memberNamed, readLeniently, type Directive, type DirectiveItem } from './directives.ts';
import { eslintEnvironmentGlobals, globalsOf } from './environments.ts';
import { GlobalScope } from './global-scope.ts';
import { readInlineOption } from './inline-option.ts';
import { settle } from './options.ts';
import { badValue, optionProblem, unknownOption } from './problems.ts';
import { Timeline, type OptionState, type Silencer } from './timeline.ts';

/** Where a directive stands. */
export interface Site {
  /** Where findings about it are reported. */
  place: number;
  /** The offset from which it applies. */
  from: number;
  isInFunction: boolean;
  followsCode: boolean;
}

/** An `ignore:line` or `ignore:next-line`. */
export interface LineSilencer extends Silencer {
  /** An offset on the comment's last line. */
  place: number;
  isForNextLine: boolean;
  /** Codes and names of checks. Empty for all. */
  targets: string[];
}

/** What a config and a file's directives come to. */
export class FileOptions {
  readonly timeline: Timeline;
  readonly globals: GlobalScope;
  readonly problems: Report[];
  readonly silencers: Silencer[] = [];
  readonly lineSilencers: LineSilencer[] = [];
  /** The property names that `members` directives allow, each with the offset from which it is allowed. */
  readonly members = new Map<string, number>();
  readonly config: Config;

  constructor(
    config: Config,
    private readonly checks: KnownChecks,
  ) {
    this.config = config;
    const switchedOff = new Map(
      config.switchedOff.map((target) => [target, { directive: `-${target}`, isUsed: false }]),
    );
    this.timeline = new Timeline({ values: config.values, options: config.options, switchedOff });
    this.globals = new GlobalScope(config.globals, config.removedGlobals, config.exported);
    this.problems = [...config.problems];
    if (config.options.modern) this.preferOwnGlobals();
  }

  /** Takes in a directive, and returns the state after it. */
  apply(written: Directive, site: Site): OptionState {
    const state = this.timeline.last;
    const directive = state.options.lenient ? readLeniently(written) : written;
    if (!directive || (directive.kind === 'eslint-env' && !state.options.bugs)) return state;
    // A bare `/* members */` is the label of an argument.
    if (state.options.modern && directive.items.every(({ name }) => name === '')) return state;
    switch (directive.kind) {
      case 'jshint':
      case 'jslint':
        return this.applyOptions(directive, site);
      case 'eslint-env':
        this.globals.addAll(eslintEnvironmentGlobals(directive.body.match(/[\w-]+/g) ?? []));
        return state;
      case 'jshint.unstable':
        for (const { name } of directive.items)
          this.problems.push(unknownOption(site.place, name, 'unstable '));
        return state;
      case 'globals':
        this.declareGlobals(this.namesOf(directive, site), site);
        return state;
      case 'exported':
        for (const { name } of this.namesOf(directive, site)) this.globals.exported.add(name);
        return state;
      case 'members':
        for (const { name, value } of directive.items) {
          const member = memberNamed(name);
          if (value === undefined && !this.members.has(member)) this.members.set(member, site.from);
        }
        return state;
    }
  }

  /** Takes in a directive of a file that runs before this one. Its faults and its silencers are that file's. */
  inherit(directive: Directive): void {
    const lists = [this.problems, this.silencers, this.lineSilencers];
    const lengths = lists.map((list) => list.length);
    const state = this.apply(directive, { place: -1, from: -1, isInFunction: false, followsCode: false });
    this.timeline.change(-Infinity, state);
    lists.forEach((list, index) => list.splice(lengths[index]!));
    this.globals.declared.clear();
  }

  private namesOf({ kind, items }: Directive, { place }: Site): DirectiveItem[] {
    const listed = items.length > 1 && items.at(-1)!.name === '' ? items.slice(0, -1) : items;
    const names = listed.filter(({ name }) => name !== '' && name !== '-');
    if (names.length < listed.length)
      this.problems.push(badValue(place, kind, 'names, with one comma between each two'));
    return names;
  }

  private declareGlobals(items: DirectiveItem[], { place, from }: Site): void {
    for (const { name, value } of items) {
      if (name.startsWith('-')) {
        this.globals.remove(name.slice(1));
      } else {
        this.globals.add(
          name,
          value === 'true' ||
            value === 'writable' ||
            (value === 'writeable' && this.timeline.last.options.modern),
          from,
        );
        this.globals.declared.set(name, place);
      }
    }
  }

  private applyOptions(directive: Directive, site: Site): OptionState {
    const before = this.timeline.last;
    const values: Record<string, unknown> = { ...before.values };
    const switchedOff = new Map(before.switchedOff);
    let { options } = before;
    const turnedOn = [...options.turnedOn];
    for (const item of directive.items) {
      const { target, isOn } = switchOf(item.name, this.checks) ?? {};
      if (target === undefined) {
        if (item.name === 'ignore') this.applyIgnore(item.value ?? '', directive, site);
        else this.setOption(values, item, directive, site);
      } else if (isOn) {
        // One that only ends a comment's `-W337` asks for nothing new.
        if (switchedOff.get(target)?.offset === undefined) turnedOn.push(target);
        switchedOff.delete(target);
      } else {
        switchedOff.set(target, this.addSilencer(item.name, directive));
      }
    }

    const isChanged =
      turnedOn.length > options.turnedOn.length ||
      Object.entries(values).some(([name, value]) => value !== Reflect.get(before.values, name));
    if (isChanged) {
      const settled = settle(values, site.place, {
        edition: options.edition,
        named: options.named,
        turnedOn,
        inConfig: this.config.options,
      });
      if (settled.problem) this.problems.push(settled.problem);
      options = settled.options;
    }
    for (const names of globalsOf(options)) this.globals.addAll(names, site.from);
    if (options.modern) this.preferOwnGlobals();
    return { values, options, switchedOff };
  }

  private setOption(
    values: Record<string, unknown>,
    item: DirectiveItem,
    { kind }: Directive,
    site: Site,
  ): void {
    if (item.name === 'validthis' && !site.isInFunction) {
      this.problems.push(optionProblem('E009', site.place));
      return;
    }
    if ((item.name === 'esversion' || item.name === 'module') && site.followsCode) {
      this.problems.push(optionProblem('E055', site.place, { a: item.name }));
    }
    const { set, problem } = readInlineOption(item, kind === 'jslint', site.place);
    if (problem) this.problems.push(problem);
    if (!set) return;
    const [name, value] = set;
    // "latest" is what a file gets that has no config, so a directive may narrow it in any spelling.
    if (values.esversion === 'latest' && /^es(?:version|3|5|next)$/.test(name)) {
      values.modern ??= true;
      values.esversion = undefined;
    }
    if (name === 'esversion') values.moz = false;
    values[name] = value;
  }

  private applyIgnore(value: string, directive: Directive, { place }: Site): void {
    const [scope, ...written] = value.split(/\s+/);
    if ((scope === 'start' || scope === 'end') && directive.items.length === 1 && written.length === 0)
      return;
    const { nameOf, hasModules } = this.checks;
    const targets = written.flatMap(
      (each) => nameOf(each) ?? (hasModules || /^[A-Z]+\d+$/.test(each) ? each : []),
    );
    if ((scope !== 'line' && scope !== 'next-line') || targets.length < written.length) {
      this.problems.push(
        badValue(
          place,
          'ignore',
          'line or next-line, with or without the codes or names of checks, or start or end alone',
        ),
      );
      return;
    }
    const silencer = this.addSilencer(`ignore:${[scope, ...written].join(' ')}`, directive);
    this.lineSilencers.push(
      Object.assign(silencer, { place, targets, isForNextLine: scope === 'next-line' }),
    );
  }

  private addSilencer(directive: string, { start }: Directive): Silencer {
    const silencer = { offset: start, directive, isUsed: false };
    this.silencers.push(silencer);
    return silencer;
  }

  private preferOwnGlobals(): void {
    for (const names of this.config.ownGlobals) if (names.size > 0) this.globals.addAll(names);
  }
}
