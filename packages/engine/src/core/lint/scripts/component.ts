import type { LintedFile } from '../../rules/linted-file.ts';
import type { ComponentFormat, Markup } from '../../source/embedded.ts';
import type { Analysis } from '../analyze-program.ts';
import type { Compiler, Mentions, Visible } from './compiler.ts';
import { mistakesForGlobal } from './named-checks.ts';
import { topLevelOf } from './shared-names.ts';
import { svelte } from './svelte.ts';
import { templateReportsOf } from './template-reports.ts';
import { vue } from './vue.ts';

const COMPILERS: Record<ComponentFormat, Compiler> = { vue, svelte, astro: {} };

/** Ties a component's scripts and its template together. Make it before the rules run, and `finish` it afterwards. */
export class Component {
  private readonly compiler: Compiler;
  private readonly visible: Visible = new Map();

  constructor(
    private readonly markup: Markup,
    private readonly scripts: readonly Analysis[],
    private readonly template: Analysis | undefined,
    private readonly mentions: Mentions,
  ) {
    this.compiler = COMPILERS[markup.format!];
    const files = scripts.flatMap(({ file }) => file ?? []);
    // The inner script comes last, since its names hide those of the outer one.
    const isInner = ({ source }: LintedFile): number => Number(source.embedding!.shares === 'imports');
    for (const file of files.toSorted((a, b) => isInner(a) - isInner(b)))
      for (const binding of topLevelOf(file)) this.visible.set(binding.name, binding);

    const isListed = this.compiler.expose?.(this.visible, files) ?? true;
    const isWhole = files.length === scripts.length && markup.skipped.length === 0 && !markup.hasOtherNames;
    const all = template?.file ? [...files, template.file] : files;
    for (const file of all) this.compiler.introduce?.(file, this.visible, mentions);
    if (template?.file) this.introduceTemplate(template.file, files, isListed && isWhole);
  }

  finish(): void {
    const { compiler, markup, template } = this;
    if (template)
      template.reports = templateReportsOf(
        template,
        compiler.assignsThrough ? undefined : this.visible,
        this.mentions,
      );
    for (const program of template ? [...this.scripts, template] : this.scripts) {
      const { file, reports } = program;
      if (!file) continue;
      program.reports = reports.filter(
        (report) =>
          !compiler.excuses?.(report, file, markup) && !mistakesForGlobal(report, file, this.visible),
      );
    }
  }

  private introduceTemplate(
    { globals, scopes }: LintedFile,
    scripts: readonly LintedFile[],
    isClosed: boolean,
  ): void {
    for (const name of this.visible.keys()) globals.add(name, true);
    for (const [name, uses] of scopes.unresolvedByName) {
      if (!isClosed) globals.add(name, true);
      const isOnlyRead = !uses.some(({ isWrite }) => isWrite) && !this.mentions.used.has(name);
      for (const script of scripts) {
        const isAssignedByOther = scripts.some(
          (other) => other !== script && other.scopes.usesOf(name).some(({ isWrite }) => isWrite),
        );
        if (isOnlyRead && !isAssignedByOther && !script.globals.exported.has(name))
          script.globals.onlyRead.add(name);
        script.globals.exported.add(name);
      }
    }
  }
}
