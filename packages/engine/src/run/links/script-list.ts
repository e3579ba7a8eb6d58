import { compareText, portablePath } from '../../files/paths.ts';
import { isListed, type ScriptPattern } from '../../project/config/script-patterns.ts';
import { filesBelow } from './project-files.ts';
import type { Sources } from './sources.ts';

/** The files that `scripts` names. */
export class ScriptList {
  private found: string[] | undefined;

  constructor(
    private readonly patterns: ScriptPattern[],
    private readonly sources: Sources,
    private readonly notify: (notice: string) => void,
  ) {}

  includes(path: string): boolean {
    return isListed(path, this.patterns);
  }

  /** In an order that is the same on every machine. */
  get files(): string[] {
    return (this.found ??= this.find());
  }

  private find(): string[] {
    const wanted = this.patterns.filter(({ negated }) => !negated);
    const files = [...new Set(wanted.flatMap((pattern) => this.matchesOf(pattern)))];
    const hasNegation = wanted.length < this.patterns.length;
    return files.filter((file) => !hasNegation || this.includes(file)).sort(compareText);
  }

  private matchesOf(pattern: ScriptPattern): string[] {
    const { whole, base, depth, layer, written } = pattern;
    const { files } =
      this.sources.kindOf(whole) === 'folder'
        ? filesBelow(whole, this.sources)
        : filesBelow(base, this.sources, (folder) => portablePath(base, folder).split('/').length < depth);
    const matches = files.filter((file) => pattern.includes(file));
    if (matches.length === 0) this.notify(`${layer.source}: no file matches "${written}" in "scripts".`);
    return matches;
  }
}
