import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import {
  createSession,
  describeConfig,
  messageOf,
  readTextIfAny,
  remember,
  type Edit,
  type FileResult,
  type Finding,
  type Session,
  type SessionOptions,
} from '@hintkit/engine';
import { TextDocument, type Position } from 'vscode-languageserver-textdocument';
import { placeOfFailure, placeOfOption } from './config-places.ts';
import type { ConfigFile, Linter, Outcome, Place, Problem, Subject } from './protocol.ts';

const BOM = '\uFEFF';

const { cache: loadedModules } = createRequire(import.meta.url);

/** Lints documents through sessions, as the command line lints files. */
export class DocumentLinter implements Linter {
  private readonly sessions = new Map<string, Session>();
  private readonly notices = new Set<string>();

  constructor(private readonly unsaved: ReadonlyMap<string, string>) {}

  refresh(): void {
    for (const session of this.sessions.values()) session.refresh();
  }

  lint(subject: Subject, text: string, offerFixes: boolean): Outcome {
    let result: FileResult;
    try {
      result = this.run(subject, text, { offerFixes });
    } catch (error) {
      const message = messageOf(error);
      return { problems: [], failure: { message, cause: this.causeOfFailure(subject, message) } };
    }

    // The engine counts from after a byte-order mark.
    const shift = text.startsWith(BOM) ? BOM.length : 0;
    const lines = TextDocument.create('', '', 0, text.slice(shift));
    const [own = result, ...others] = result.mapped ?? [];
    const problems = own.findings.map((finding) => {
      const problem = toProblem(finding, lines, shift);
      if (finding.line === 0) problem.cause = placeOfOption(finding.message, this.configsOf(subject));
      return problem;
    });
    const elsewhere = others.flatMap(({ path, findings }) =>
      findings.map((finding) => inOtherFile(finding, path, lines)),
    );
    return { problems: [...elsewhere, ...problems] };
  }

  fix(subject: Subject, text: string): string {
    const { fixed } = this.run(subject, text, { fix: 'dry-run', offerFixes: false });
    return fixed === undefined ? text : (text.startsWith(BOM) ? BOM : '') + fixed;
  }

  dependenciesOf(subject: Subject): ReturnType<Linter['dependenciesOf']> {
    const found = this.sessionOf(subject, { offerFixes: false }).dependenciesOf(subject.path);
    return { ...found, modules: found.existing.filter((path) => path in loadedModules) };
  }

  configOf(subject: Subject): ConfigFile | undefined {
    return this.configsOf(subject).at(-1);
  }

  private run(subject: Subject, text: string, mode: SessionOptions): FileResult {
    const extract = subject.isHtml ? 'always' : 'never';
    return this.sessionOf(subject, mode).lintSource(subject.path, text, { extract });
  }

  private sessionOf({ options }: Subject, mode: SessionOptions): Session {
    return remember(this.sessions, JSON.stringify([options, mode]), () =>
      createSession(this.completed({ ...options, ...mode })),
    );
  }

  private completed(options: SessionOptions): SessionOptions {
    return {
      ...options,
      // Drafts would only crowd the cache.
      cache: false,
      readUnsaved: (path) => this.unsaved.get(path),
      onNotice: (notice) => {
        if (!this.notices.has(notice)) console.warn(notice);
        this.notices.add(notice);
      },
    };
  }

  /** Weakest first. */
  private configsOf({ path, options }: Subject): ConfigFile[] {
    const { configs } = describeConfig(path, this.completed(options));
    return configs.flatMap((name) => this.read(resolve(options.cwd, name)) ?? []);
  }

  private causeOfFailure(subject: Subject, message: string): Place | undefined {
    const suspects = this.dependenciesOf(subject).existing.filter((path) => path !== subject.path);
    return placeOfFailure(message, suspects, subject.options.cwd, (path) => this.read(path)?.text ?? '');
  }

  /** An override or an inline config has a name, but is no file. */
  private read(path: string): ConfigFile | undefined {
    const text = this.unsaved.get(path) ?? readTextIfAny(path);
    return text === undefined ? undefined : { path, text };
  }
}

/** Like a fault of the config, it is shown where it lies and at the top of the document. */
function inOtherFile(finding: Finding, path: string, lines: TextDocument): Problem {
  const { line, column, endColumn = column } = finding;
  const at = (character: number): Position => ({ line: line - 1, character: character - 1 });
  return {
    ...toProblem(finding, lines, 0),
    start: 0,
    end: 0,
    place: 0,
    cause: { path, range: { start: at(column), end: at(endColumn) } },
  };
}

function toProblem(finding: Finding, lines: TextDocument, shift: number): Problem {
  const { code, rule, severity, message, help, template, args, fatal, line, column } = finding;
  const { startLine = line, startColumn = column, endLine = line, endColumn = column } = finding;
  const offsetAt = (line: number, column: number): number =>
    shift + lines.offsetAt({ line: line - 1, character: column - 1 });
  const [start, end] = [offsetAt(startLine, startColumn), offsetAt(endLine, endColumn)];
  const shifted = (edit: Edit): Edit => ({ ...edit, start: edit.start + shift, end: edit.end + shift });
  const { fix, suggestion } = finding;
  return {
    code,
    rule,
    severity,
    message,
    help,
    template,
    args,
    fatal,
    start,
    end,
    place: offsetAt(line, column),
    fix: fix?.map(shifted),
    suggestion: suggestion && { ...suggestion, edits: suggestion.edits.map(shifted) },
  };
}
