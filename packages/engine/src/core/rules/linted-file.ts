import { createReport, type CodeText, type Details, type Report } from '../base/codes.ts';
import type { PackageFacts } from '../base/package-facts.ts';
import type { Range } from '../base/ranges.ts';
import type { FileOptions } from '../options/file-options.ts';
import type { GlobalScope } from '../options/global-scope.ts';
import type { Options } from '../options/options.ts';
import { analyzeScopes } from '../scope/analyze.ts';
import type { Scope } from '../scope/model.ts';
import type { Scopes } from '../scope/scopes.ts';
import type { ProgramSource } from '../source/programs.ts';
import type { Places } from '../syntax/places.ts';
import type { Syntax } from '../syntax/syntax.ts';
import type { Tokens } from '../syntax/tokens.ts';
import type { Tree } from '../syntax/tree.ts';

/** What the options at some place come to for one rule. */
export interface RuleSettings {
  /** Its codes that are reported. */
  codes: Partial<Record<string, CodeText>>;
  /** `rules` gives its check a level by name. */
  isNamed: boolean;
}

/** A rule as it runs under a config. */
export interface ConfiguredRule {
  /** Of its check. */
  name: string;
  under(options: Options): RuleSettings;
  ownUnder(options: Options): unknown;
}

/** What a rule sees of a program, and reports through. */
export class LintedFile<Code extends string = string, Own = unknown> {
  readonly text: string;
  readonly tree: Tree;
  readonly tokens: Tokens;
  readonly places: Places;
  readonly scopes: Scopes;
  readonly globals: GlobalScope;
  readonly package: PackageFacts;
  /** Its top level is its own and strict: by the option, or under `modern` and in TypeScript by its syntax. */
  readonly isModule: boolean;
  reports: Report[] = [];
  /** What `perFile` has worked out. In a WeakMap it would carry each tree into the old generation of the heap. */
  readonly computed: unknown[] = [];
  /** The scripts of its file that share their directives, in order; or itself alone. */
  siblings: readonly LintedFile[] = [this];
  /** The options at the node being visited; in `check`, those at the end of the file. */
  options: Options;
  /** The rule that is running. */
  rule: ConfiguredRule | undefined = undefined;

  constructor(
    readonly source: ProgramSource,
    syntax: Syntax,
    readonly settings: FileOptions,
    /** Its questions about the rest of the project will be answered. */
    readonly isInProject: boolean,
    facts: PackageFacts,
  ) {
    this.package = facts;
    ({ tree: this.tree, tokens: this.tokens, places: this.places } = syntax);
    this.text = this.tree.text;
    this.globals = settings.globals;
    this.options = settings.timeline.last.options;
    const { module, modern } = this.options;
    const { goal, typescript } = source.dialect;
    const isEvidentModule = goal === 'module' || this.tree.hasModuleSyntax;
    this.isModule = Boolean(module ?? (isEvidentModule && (modern || typescript || source.embedding)));
    this.scopes = analyzeScopes(this.tree, {
      confinesFunctions: (scope) => (modern || typescript) && (scope.isStrict || this.isModule),
      isAmbient: source.dialect.ambient,
    });
  }

  optionsAt(offset: number): Options {
    return this.settings.timeline.at(offset).options;
  }

  /** The running rule's own options, where `options` hold. */
  get own(): Own {
    return this.rule!.ownUnder(this.options) as Own;
  }

  ownAt(offset: number): Own {
    return this.rule!.ownUnder(this.optionsAt(offset)) as Own;
  }

  /** Does `rules` have the running check's name? That asks for the findings of ESLint's rule, not for JSHint's. */
  get isNamed(): boolean {
    return this.rule!.under(this.options).isNamed;
  }

  /** `report` asks this itself. A rule needs it only where JSHint looks at a second place, or to save work. */
  isOnAt(code: Code, offset: number): boolean {
    return code in this.rule!.under(this.optionsAt(offset)).codes;
  }

  isStrictAt(offset: number): boolean {
    return this.isStrictIn(this.scopes.at(offset), offset);
  }

  isStrictIn(scope: Scope, offset = scope.end - 1): boolean {
    return this.isModule || scope.isStrict || this.optionsAt(offset).strict === 'implied';
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** Reports a finding about a node, at its start; or about the token at an offset. */
  report(code: Code, place: number | Range, details?: Details): void {
    const offset = typeof place === 'number' ? place : place.start;
    const text = this.rule!.under(this.optionsAt(details?.when ?? offset)).codes[code];
    if (!text) return;
    const report = createReport(this.rule!.name, code, text, offset, details);
    if (typeof place !== 'number') report.range ??= place;
    this.reports.push(report);
  }
}
