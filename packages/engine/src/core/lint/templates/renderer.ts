import { remember } from '../../base/memo.ts';
import { rangeAt, type Range } from '../../base/ranges.ts';
import { hiddenBy, type Branch, type Choice, type Selection } from '../../source/templates/choices.ts';
import { replaced } from '../../source/templates/stand-ins.ts';
import { overlapsOf, startingIn, type Template } from '../../source/templates/template.ts';
import { analyzeProgram, type Analysis } from '../analyze-program.ts';
import { analyzeScripts } from '../scripts/analyze-scripts.ts';
import { fitScript, type Fit, type Script } from './fit.ts';
import type { ScriptReader } from './script-reader.ts';
import { slotsOf } from './slots.ts';
import { respellingsOf } from './unknowns.ts';

/** How many characters of a file may be parsed again in search of a fit. It keeps the time linear in the file's size. */
const PATIENCE = { least: 2_000_000, timesItsSize: 50 };

export interface RenderedScript extends Range {
  fit: Fit;
  code: string;
  /** The tokens that hold a tag, and were replaced as a whole. */
  respelt: Range[];
}

/** One thing that the server may send, with stand-ins for what it prints. Its offsets are the file's. */
export interface Rendering {
  selection: Selection;
  hidden: Branch[];
  scripts: RenderedScript[];
  /** Of a page, the first stands for the file as a whole. */
  analyses: Analysis[];
}

/** Renders a template under one selection after another, and lints each. */
export class Renderer {
  private readonly scripts: Script[];
  private readonly around: Choice[];
  private readonly fitted = new Map<string, RenderedScript>();
  private patience: number;

  constructor(
    private readonly template: Template,
    choices: readonly Choice[],
    private readonly reader: ScriptReader,
  ) {
    this.patience = Math.max(PATIENCE.least, PATIENCE.timesItsSize * template.text.length);
    const slots = slotsOf(template, choices);
    this.scripts = template.scripts.map((range) => ({
      ...{ start: range.start, end: range.end, slots: startingIn(slots, range) },
      choices: startingIn(choices, range).filter(({ end }) => end <= range.end),
      parse: (code) => reader.parse(code, range),
    }));
    const within = new Set(this.scripts.flatMap((script) => script.choices));
    this.around = choices.filter((choice) => !within.has(choice));
  }

  /** Branches that do not parse together are taken apart, but for those in `kept`. */
  render(wanted: Selection, kept: ReadonlySet<Branch>): Rendering {
    const selection = new Map(wanted);
    const outside = hiddenBy(new Map(this.around.map((choice) => [choice, wanted.get(choice)])));
    const isShown = ({ start, end }: Range): boolean => (rangeAt(outside, start)?.end ?? -1) < end;
    const scripts = this.scripts.filter(isShown).map((script) => {
      const own = new Map(script.choices.map((choice) => [choice, wanted.get(choice)]));
      const rendered = this.renderScript(script, own, overlapsOf(outside, script), kept);
      for (const [choice, branch] of rendered.fit.selection) selection.set(choice, branch);
      return rendered;
    });
    return { selection, hidden: hiddenBy(selection), scripts, analyses: this.analyze(scripts) };
  }

  private renderScript(
    script: Script,
    own: Selection,
    outside: Range[],
    kept: ReadonlySet<Branch>,
  ): RenderedScript {
    const { start, end, slots } = script;
    const taken = [...own.values()].map((branch) => branch && [branch.start, kept.has(branch)]);
    return remember(this.fitted, JSON.stringify([start, taken, outside]), () => {
      let attempts = 0;
      const mayParse = (): boolean =>
        slots.length > 0 && (attempts++ === 0 || (this.patience -= end - start) > 0);
      const parse: Script['parse'] = (code) => (mayParse() ? script.parse(code) : undefined);
      const fit = fitScript(this.template.text, { ...script, parse }, own, { outside, kept });
      const tree = fit.result?.tree;
      const shift = <Item extends Range>(items: Item[], by: number): Item[] =>
        items.map((item) => ({ ...item, start: item.start + by, end: item.end + by }));
      const respellings = tree ? respellingsOf(tree, shift(fit.filled, -start)) : [];
      const code = replaced(fit.code, { start: 0, end: end - start }, respellings);
      return { start, end, fit, code, respelt: shift(respellings, start) };
    });
  }

  private analyze(scripts: RenderedScript[]): Analysis[] {
    const { text, page } = this.template;
    const { settings, context } = this.reader;
    if (!page)
      return [analyzeProgram(this.reader.sourceOf(scripts[0]!.code, scripts[0]!), settings, context)];
    const parts = scripts.map(
      ({ start, code }, index) => text.slice(scripts[index - 1]?.end ?? 0, start) + code,
    );
    const rendered = parts.join('') + text.slice(scripts.at(-1)?.end ?? 0);
    const starts = new Set(scripts.map(({ start }) => start));
    const shown = page.scripts.filter(({ start }) => starts.has(start));
    return analyzeScripts(rendered, { ...page, scripts: shown }, settings, context);
  }
}
