import { dirname, posix, resolve, win32 } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import type { Finding } from '../../core/base/finding.ts';
import { plural } from '../../core/base/plural.ts';
import { writeFileAtomically } from '../../files/atomic-write.ts';
import { statOf, type Disk } from '../../files/disk.ts';
import { withLock } from '../../files/lock.ts';
import { isWithin, portablePath } from '../../files/paths.ts';
import type { SessionOptions } from '../../project/session-options.ts';
import { parseCheckstyle } from './checkstyle.ts';
import { matchEntries, toEntry, type BaselineEntry } from './entries.ts';
import { formatBaseline, parseBaseline, type BaselineFiles } from './format.ts';

/** The findings that a project has accepted for now. */
export class Baseline {
  private readonly folder: string;
  private readonly files: BaselineFiles;
  /** What an update or a pruning has to write, for the files that it has seen. */
  private readonly changes: BaselineFiles = new Map();

  constructor(
    private readonly disk: Disk,
    private readonly path: string,
    private readonly options: SessionOptions,
  ) {
    this.folder = dirname(path);
    this.files = this.read();
  }

  /** Gives the findings that are new, and notes what an update or a pruning is to keep of this file. */
  sift(path: string, findings: Finding[], further: BaselineEntry[] = []): Finding[] {
    const file = portablePath(this.folder, path);
    const entries = [...(this.files.get(file) ?? []), ...further];
    const { updateBaseline, pruneBaseline } = this.options;
    if (entries.length === 0 && !updateBaseline) return findings;

    const matches = matchEntries(findings, entries);
    const accepted = updateBaseline ? findings : [...matches.keys()];
    if (updateBaseline || pruneBaseline) {
      // Code that could not be read today may still hold all that was recorded for it.
      const matched = new Set(matches.values());
      const unseen = findings.some(({ fatal }) => fatal)
        ? entries.filter((entry) => !matched.has(entry))
        : [];
      this.changes.set(file, [...accepted.map(toEntry), ...unseen]);
    }
    const blocker = accepted.find(({ fatal }) => fatal);
    if (blocker) {
      const { code, line, message } = blocker;
      const place = `${this.disk.show(path)}${line > 0 ? `:${line}` : ''}`;
      this.disk.notify(`${place}: code goes unlinted, because the baseline holds this ${code}: ${message}`);
    }
    return updateBaseline ? [] : findings.filter((finding) => !matches.has(finding));
  }

  /** The same for findings in a config, which go by their names alone. Earlier releases filed them under a script. */
  siftInConfig(path: string, findings: Finding[]): Finding[] {
    const underScripts = [...this.files].flatMap(([file, entries]) =>
      /\.[cm]?[jt]sx?$/.test(file) ? entries.filter(({ code }) => code === 'W221') : [],
    );
    const byName = new Map(findings.map((finding) => [{ ...finding, evidence: '' }, finding]));
    return this.sift(path, [...byName.keys()], underScripts).map((finding) => byName.get(finding)!);
  }

  /** Drops the entries of files in these folders that have been deleted, or are ignored by now. */
  forgetGone(folders: string[], isIgnored: (path: string) => boolean): void {
    if (this.options.staged) return;
    for (const file of this.files.keys()) {
      const path = resolve(this.folder, file);
      if (folders.some((folder) => isWithin(folder, path)) && (!statOf(path) || isIgnored(path)))
        this.changes.set(file, []);
    }
  }

  save(): void {
    withLock(this.path, () => this.write());
  }

  private write(): void {
    // Read again, since another run may have recorded other files in the meantime.
    const before = this.read();
    const after = new Map([...before, ...this.changes]);
    const text = formatBaseline(after);
    if (text !== formatBaseline(before) || !statOf(this.path)?.size) writeFileAtomically(this.path, text);
    const count = [...after.values()].reduce((sum, entries) => sum + entries.length, 0);
    this.disk.notify(`The baseline ${this.disk.show(this.path)} holds ${plural(count, 'finding')}.`);
  }

  private read(): BaselineFiles {
    const name = this.disk.show(this.path);
    if (!statOf(this.path)) {
      if (this.options.updateBaseline) return new Map();
      throw new HintkitError(`The baseline ${name} does not exist. Create it with --update-baseline.`);
    }
    const text = this.disk.readText(this.path, 'the baseline');
    if (!text.trimStart().startsWith('<')) return parseBaseline(text, name);
    return new Map(
      [...parseCheckstyle(text, name)].map(([file, entries]) => [this.locateReported(file), entries]),
    );
  }

  /** A report names files from wherever JSHint ran, which may have been on another machine. */
  private locateReported(reported: string): string {
    const name = reported.replaceAll('\\', '/');
    const parts = name.split('/');
    const isAbsolute = posix.isAbsolute(name) || win32.isAbsolute(name);
    const tails = isAbsolute ? parts.map((_, index) => parts.slice(index).join('/')) : [name];
    const { cwd } = this.disk;
    const found = tails
      .flatMap((tail) => [resolve(cwd, tail), resolve(this.folder, tail)])
      .find((path) => statOf(path));
    return portablePath(this.folder, found ?? resolve(cwd, name));
  }
}
