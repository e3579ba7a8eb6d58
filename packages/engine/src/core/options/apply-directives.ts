import { rangeAt, type Range } from '../base/ranges.ts';
import { closest, isFunction, type FunctionNode } from '../syntax/nodes.ts';
import { firstCodeOf, saysUseStrict } from '../syntax/prologue.ts';
import type { Syntax } from '../syntax/syntax.ts';
import { readDirectives, type Directive } from './directives.ts';
import type { FileOptions } from './file-options.ts';
import type { OptionState } from './timeline.ts';

/** A function's own options start with its parameters. */
function functionAt(offset: number, { tokens, places }: Syntax): FunctionNode | undefined {
  const node = tokens.nodeAround(offset);
  const nearest = isFunction(node) ? node : closest(node, isFunction);
  return nearest && offset < places.parameterList(nearest) ? closest(nearest, isFunction) : nearest;
}

/** Lays a file's directives on the timeline. Each lasts to the end of the function that it stands in. */
class DirectivePass {
  private readonly options: FileOptions;
  private readonly syntax: Syntax;
  private readonly open: { end: number; outer: OptionState }[] = [];
  /** Where the first statement after the prologue starts. */
  private readonly codeStart: number;
  private isPastPrologue = false;

  constructor(options: FileOptions, syntax: Syntax) {
    this.options = options;
    this.syntax = syntax;
    this.codeStart = firstCodeOf(syntax.tree.program.body)?.start ?? Infinity;
  }

  run(ignored: readonly Range[]): void {
    const { text, comments } = this.syntax.tree;
    for (const directive of readDirectives(text, comments)) {
      if (!rangeAt(ignored, directive.start)) this.apply(directive);
    }
    this.advanceTo(Infinity);
  }

  private apply(directive: Directive): void {
    const { tokens, places } = this.syntax;
    const { timeline } = this.options;
    // JSHint reads one token ahead, so a directive already applies to the token before it, and one
    // that follows a function's `}` counts as inside the function and is lost at once.
    const looksAhead = !timeline.last.options.modern;
    const from = looksAhead ? tokens.previous(directive.start) : directive.start;
    const gap: Range = { start: tokens.previousEnd(directive.start) + 1, end: directive.start };
    this.advanceTo(from);

    const owner = functionAt(from, this.syntax);
    const place = places.token(directive);
    const site = { place, from, isInFunction: owner !== undefined, followsCode: from >= this.codeStart };
    const state = this.options.apply(directive, site);
    if (state === timeline.last) return;
    if (owner && this.open.at(-1)?.end !== owner.end)
      this.open.push({ end: owner.end, outer: timeline.last });
    timeline.change(from, state, directive.end, gap);
  }

  private advanceTo(offset: number): void {
    if (!this.isPastPrologue && offset >= this.codeStart) this.finishPrologue();
    const { timeline } = this.options;
    for (let open; (open = this.open.at(-1)) && open.end <= offset; this.open.pop()) {
      // The edition is the file's, wherever it was set.
      const { edition } = timeline.last.options;
      const { outer } = open;
      const isSame = edition === outer.options.edition;
      const state = isSame ? outer : { ...outer, options: { ...outer.options, edition } };
      timeline.change(open.end, state, this.syntax.tokens.next(open.end) + 1);
    }
  }

  /** Strict code turns `undef` on; under `modern`, only where it is not set, and under `lenient` never. */
  private finishPrologue(): void {
    this.isPastPrologue = true;
    const { timeline } = this.options;
    const { values, options } = timeline.last;
    const isStrict =
      saysUseStrict(this.syntax.tree.program.body) || options.module || options.strict === 'implied';
    if (!isStrict || options.undef || options.lenient || (options.modern && options.undef === false)) return;
    const from = Math.min(this.codeStart, this.syntax.tree.text.length);
    timeline.change(from, {
      ...timeline.last,
      values: { ...values, undef: true },
      options: { ...options, undef: true },
    });
  }
}

export function applyDirectives(options: FileOptions, syntax: Syntax, ignored: readonly Range[]): void {
  new DirectivePass(options, syntax).run(ignored);
}
