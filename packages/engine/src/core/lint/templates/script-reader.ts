import type { LintSettings } from '../../base/lint-types.ts';
import type { Range } from '../../base/ranges.ts';
import type { Config } from '../../options/config.ts';
import type { ScriptElement } from '../../source/embedded.ts';
import { programOf, type ProgramSource } from '../../source/programs.ts';
import { scriptMadeBy } from '../../source/templates/file-types.ts';
import type { Tag } from '../../source/templates/tag.ts';
import { Tokens } from '../../syntax/tokens.ts';
import type { ParseResult } from '../../syntax/tree.ts';
import { readProgram, type Context } from '../analyze-program.ts';
import { parseVisible } from '../parse-visible.ts';

/** It parses as two blocks, but nobody writes that. */
const BARE_VALUE = /^\{\{\s*[\w.]+\s*(?:\|[^;{}]*)?\}\}$/;

/** Parses the scripts of one file as linting them will. */
export class ScriptReader {
  private config: Config | undefined;

  constructor(
    readonly settings: LintSettings,
    readonly context: Context,
  ) {}

  sourceOf(code: string, script: Range | ScriptElement): ProgramSource {
    const { filename = '' } = this.settings;
    if (!('language' in script)) return programOf(code, scriptMadeBy(filename) ?? filename);
    return programOf(code, script.isModule && script.language === 'js' ? '.mjs' : `.${script.language}`);
  }

  parse(code: string, script: Range): ParseResult {
    this.config ??= readProgram(programOf(''), this.settings, this.context).options.config;
    const ignoring = { readsIgnored: this.config.options.modern, startsIgnored: false };
    return parseVisible(this.sourceOf(code, script), this.config, ignoring).result;
  }

  /** Of the marks in a script that parses as it is written, only those that mean nothing to JavaScript are tags. */
  tagsAmong(marks: Tag[], script: Range, text: string): Tag[] {
    const { tree } = this.parse(text.slice(script.start, script.end), script);
    if (!tree) return marks;
    const tokens = new Tokens(tree);
    return marks.filter(({ start, end }) => {
      const node = tokens.nodeAround(start - script.start);
      const isInString =
        (node.type === 'Literal' || node.type === 'TemplateElement') && script.start + node.end >= end;
      return isInString || (node.type === 'BlockStatement' && BARE_VALUE.test(text.slice(start, end)));
    });
  }
}
