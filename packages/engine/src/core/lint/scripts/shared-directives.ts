import { readDirectives } from '../../options/directives.ts';
import type { FileOptions } from '../../options/file-options.ts';
import type { Analysis } from '../analyze-program.ts';
import type { SkippedBlock } from '../parse-visible.ts';

/** A directive in one script holds in those after it, and the globals that it names are the whole file's. */
export class SharedDirectives {
  /** The `ignore:start` that the last script left open. */
  private openBlock: SkippedBlock | undefined;
  private latest: FileOptions | undefined;

  /** `whole` are the options of the file as a whole, which gather the directives. */
  constructor(private readonly whole: FileOptions) {}

  get isIgnoring(): boolean {
    return this.openBlock !== undefined;
  }

  /** Gives a script the options that those before it have set, but not what their "use strict" implies. */
  applyTo(options: FileOptions): void {
    if (!this.latest) return;
    // The silencers are the script's own, so that it learns that they are used.
    const { switchedOff } = this.latest.timeline.last;
    options.timeline.change(-Infinity, { ...this.whole.timeline.last, switchedOff });
    for (const [name, from] of this.whole.members) options.members.set(name, from);
  }

  takeFrom({ file, options, source, ignored }: Analysis): void {
    const last = ignored.at(-1);
    if (this.openBlock) this.openBlock.isUsed = true;
    this.openBlock = last?.end === source.text.length ? last : undefined;
    if (!file) return;
    // Only a global that was declared before a script can be redefined by it.
    this.shareGlobals(options, file.scopes.program.bindings?.keys() ?? []);
    for (const directive of readDirectives(file.text, file.tree.comments)) {
      const setsOptions = directive.kind === 'jshint' || directive.kind === 'jslint';
      if (setsOptions && file.scopes.at(directive.start).home.kind !== 'program') continue;
      this.whole.inherit(directive);
      this.latest = options;
    }
  }

  /** Tells a script what the directives read so far say of these names. */
  shareGlobals({ globals }: FileOptions, names: Iterable<string>): void {
    for (const name of names) {
      const isWritable = this.whole.globals.isWritable(name);
      if (this.whole.globals.isRemoved(name)) globals.remove(name);
      else if (
        isWritable !== undefined &&
        !globals.declared.has(name) &&
        isWritable !== globals.isWritable(name)
      )
        globals.add(name, isWritable);
    }
  }
}
