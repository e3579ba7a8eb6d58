// What a walk finds and does not report on. It is named, so that no run passes in silence.
import { basename, dirname, extname } from 'node:path';
import { plural } from '../core/base/plural.ts';
import { Lines } from '../core/source/lines.ts';
import { isWithin, portablePath } from '../files/paths.ts';
import type { FileConfig } from '../project/config/resolver.ts';
import type { Project } from '../project/project.ts';
import { IGNORE_NAME } from '../project/select/ignore.ts';
import { appearanceOf, suspect, type Appearance, type Suspicion } from '../project/setup/vendored.ts';
import type { Answers } from './answers.ts';
import { textOf, type LintedSource, type Source } from './lint-request.ts';

const MOST_NAMED = 3;
const FLOW = 'E083';

function listOf(items: Iterable<string>): string {
  const all = [...new Set(items)];
  return (
    all.slice(0, MOST_NAMED).join(', ') +
    (all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '')
  );
}

export const ignoreFileOf = ({ disk, ignores }: Project): string =>
  ignores.file ? disk.show(ignores.file) : IGNORE_NAME;

export class PassedOver {
  /** Each file's language. */
  private readonly unread: string[] = [];
  private readonly foreign: Suspicion[] = [];

  constructor(
    private readonly project: Project,
    private readonly answers: Answers,
  ) {}

  /** Asked before a fix, which must not change a file whose findings are not shown. */
  isForeign(source: Source, config: FileConfig): boolean {
    if (!this.applies(source, config)) return false;
    const text = textOf(source);
    return this.suspicionOf(source, appearanceOf(text, new Lines(text).written)) !== undefined;
  }

  takesIfMinified(source: Source, config: FileConfig): boolean {
    return this.applies(source, config) && suspect(basename(source.path), 'minified') !== undefined;
  }

  /** Is a linted file left out of the results? One that has no findings need not be. */
  takes(linted: LintedSource): boolean {
    const { request, result } = linted;
    if (!this.applies(request.source, request.config)) return false;
    if (result.findings[0]?.code === FLOW) return this.unread.push('Flow') > 0;
    const suspicion = this.suspicionOf(request.source, result.appearance);
    if (!suspicion) return false;
    const isClean =
      !result.bundle && result.findings.length === 0 && this.answers.findingsOf(linted).own.length === 0;
    return !isClean && this.foreign.push(suspicion) > 0;
  }

  /** `unreadable` are the source files that the walks did not take. */
  announce(unreadable: readonly string[]): void {
    const { notify } = this.project.disk;
    const unread = [...unreadable.map((path) => extname(path)), ...this.unread.splice(0)];
    const foreign = this.foreign.splice(0);
    const ignoreFile = ignoreFileOf(this.project);
    if (unread.length > 0) {
      const remedy = unread.some((kind) => /^\.(?:vue|svelte|astro)$/.test(kind))
        ? 'To lint components, set "modern": true. '
        : '';
      notify(
        `Passed over ${plural(unread.length, 'source file')} that could not be read (${listOf(unread)}). ` +
          `${remedy}To accept that, list such files in ${ignoreFile}.`,
      );
    }
    if (foreign.length > 0)
      notify(
        `Passed over ${plural(foreign.length, 'file')} that nobody here seems to have written (${listOf(foreign.map(({ kind }) => kind))}). ` +
          `To accept that, add to ${ignoreFile}: ${listOf(foreign.map(({ pattern }) => pattern))}. ` +
          'To lint one, name it, or set "autoIgnore": false.',
      );
  }

  /** Under `--source-maps`, generated code is what the run is about. */
  private applies({ walkRoot }: Source, { options }: FileConfig): boolean {
    return walkRoot !== undefined && Boolean(options.autoIgnore) && !this.project.options.sourceMaps;
  }

  /** Whoever names a folder such as `vendor` wants it linted, so only the way from there counts. */
  private suspicionOf({ path, walkRoot }: Source, appearance: Appearance | undefined): Suspicion | undefined {
    const { anchor } = this.project.ignores;
    const { version } = this.answers.linker.packages.manifests.around(dirname(path))?.json ?? {};
    const suspicion = suspect(portablePath(walkRoot!, path), appearance, version);
    return (
      suspicion &&
      ((isWithin(anchor, path) && suspect(portablePath(anchor, path), appearance, version)) || suspicion)
    );
  }
}
