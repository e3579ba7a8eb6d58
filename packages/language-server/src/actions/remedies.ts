import { relative, sep } from 'node:path';
import { EditedText, type Edit } from '@hintkit/engine';
import type { LinterProcess } from '../linter/linter-process.ts';
import type { ConfigFile, Problem, Subject } from '../linter/protocol.ts';
import { editBetween } from '../text-changes.ts';
import { fileComments, lineSilencers } from './comments.ts';
import { addGlobal } from './config-globals.ts';

/** One thing that the user can have done about a problem. */
export interface Remedy {
  title: string;
  edits: Edit[];
  /** The file that the edits are for, if not the document. */
  config?: ConfigFile;
  isPreferred?: boolean;
}

const UNDEFINED_NAME = 'W117';

/** Works out remedies for one version of a document. */
export class Remedies {
  constructor(
    private readonly linter: LinterProcess,
    private readonly subject: Subject,
    private readonly text: string,
    /** All that the text has. */
    private readonly problems: Problem[],
  ) {}

  /** Changes to the code. They cost nothing to find. */
  mending({ code, message, fix, suggestion }: Problem): Remedy[] {
    if (fix) return [{ title: `Fix ${code}: ${message}`, edits: fix, isPreferred: true }];
    return suggestion ? [suggestion] : [];
  }

  /** Declarations and directives. Each is tried out first. */
  async accepting(problem: Problem): Promise<Remedy[]> {
    const { code } = problem;
    const onLine = await this.firstThatWorks(lineSilencers(this.text, problem), problem);
    const forFile = [`/* jshint -${code} */`, `/* eslint-disable ${code} */`];
    const inFile = await this.firstThatWorks(
      forFile.flatMap((comment) => this.atTop(problem, comment)),
      problem,
      0,
    );
    return [
      ...(code === UNDEFINED_NAME ? await this.declaring(problem) : []),
      ...(onLine ? [{ title: `Silence ${code} on this line`, edits: [onLine] }] : []),
      ...(inFile ? [{ title: `Silence ${code} in this file`, edits: [inFile] }] : []),
    ];
  }

  /** What `--fix` would do; undefined if nothing. */
  async fixingAll(): Promise<Remedy | undefined> {
    const fixed = await this.linter.ask('fix', this.subject, this.text);
    if (fixed === this.text) return undefined;
    // Small edits leave the cursor and marks in place. They do not suffice where fixes overlap or lead to others.
    const small = this.problems.flatMap(({ fix }) => fix ?? []).sort((a, b) => a.start - b.start);
    const areApart = small.every(({ start }, index) => start >= (small[index - 1]?.end ?? 0));
    const edits =
      areApart && new EditedText(this.text, small).text === fixed ? small : [editBetween(this.text, fixed)];
    return { title: 'Fix all that hintkit can fix safely', edits };
  }

  private async declaring(problem: Problem): Promise<Remedy[]> {
    const name = String(problem.args[0]);
    // If the code assigns to the name, a read-only declaration gives a new finding.
    const readOnly = await this.firstThatWorks(this.atTop(problem, `/* global ${name} */`), problem);
    const comment =
      readOnly ?? (await this.firstThatWorks(this.atTop(problem, `/* global ${name}: true */`), problem));
    const inFile = comment ? [{ title: `Declare '${name}' as a global in this file`, edits: [comment] }] : [];

    const config = await this.linter.ask('configOf', this.subject);
    const edit = config && addGlobal(config, name, !readOnly && comment !== undefined);
    if (!edit || config.path.split(sep).includes('node_modules')) return inFile;
    const title = `Add '${name}' to globals in ${relative(this.subject.options.cwd, config.path)}`;
    return [{ title, edits: [edit], config }, ...inFile];
  }

  private atTop(problem: Problem, comment: string): Edit[] {
    return fileComments(
      this.text,
      this.subject.isHtml || /\.(?:vue|svelte|astro)$/i.test(this.subject.path),
      problem,
      comment,
    );
  }

  /** The first edit that leaves at most `most` problems of this one's code, by default one fewer, and adds no other. */
  private async firstThatWorks(
    edits: Edit[],
    { code }: Problem,
    most = count(this.problems, code) - 1,
  ): Promise<Edit | undefined> {
    for (const edit of edits) {
      const { problems, failure } = await this.linter.ask(
        'lint',
        this.subject,
        new EditedText(this.text, [edit]).text,
        false,
      );
      const codes = [...new Set(problems.map((problem) => problem.code))];
      const isAllowed = (each: string): boolean =>
        count(problems, each) <= (each === code ? most : count(this.problems, each));
      if (!failure && codes.every(isAllowed)) return edit;
    }
    return undefined;
  }
}

const count = (problems: Problem[], code: string): number =>
  problems.filter((problem) => problem.code === code).length;
