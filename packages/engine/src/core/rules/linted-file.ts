import { createReport, type CodeTexts, type Details, type Report } from '../base/codes.ts';
import type { FileOptions } from '../options/file-options.ts';
import type { GlobalScope } from '../options/global-scope.ts';
import type { Options } from '../options/options.ts';
import { analyzeScopes } from '../scope/analyze.ts';
import type { Scope } from '../scope/model.ts';
import type { Scopes } from '../scope/scopes.ts';
import type { ProgramSource } from '../source/programs.ts';
import type { Range } from '../base/ranges.ts';
import type { Links } from '../base/summary.ts';
import type { Places } from '../syntax/places.ts';
import type { Tokens } from '../syntax/tokens.ts';
import type { Syntax } from '../syntax/syntax.ts';
import type { Tree } from '../syntax/tree.ts';

/** What a rule declares about itself. */
export interface RuleHead<Code extends string = string> {
  codes: CodeTexts<Code>;
  /** Asked of the options at each finding's place. A rule that is enabled nowhere in a file does not run. */
  enabled?: (options: Options) => unknown;
}

/** What a rule sees of a program, and reports through. */
export class LintedFile<Code extends string = string> {
  readonly text: string;
  readonly tree: Tree;
  readonly tokens: Tokens;
  readonly places: Places;
  readonly scopes: Scopes;
  readonly globals: GlobalScope;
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
  rule: RuleHead | undefined = undefined;

  constructor(
    readonly source: ProgramSource,
    syntax: Syntax,
    readonly settings: FileOptions,
    readonly links: Links | undefined,
  ) {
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
    const { codes, enabled } = this.rule!;
    if (enabled && !enabled(this.optionsAt(details?.when ?? offset))) return;
    const report = createReport(code, codes[code]!, offset, details);
    if (typeof place !== 'number') report.range ??= place;
    this.reports.push(report);
  }
}
