import type { Answer } from '../../core/base/questions.ts';
import { digest } from '../../files/hash.ts';
import type { View } from '../links/view.ts';
import type { LintedSource } from '../lint-request.ts';
import type { TextResult } from '../text-result.ts';
import { readChecked, writeChecked } from './checked-file.ts';
import { observe, stillHold, type Observations } from './observations.ts';

const FORMAT = 'hintkit-answers 1';

/** What the project says to one file. */
export interface Replies {
  /** By the numbers of the questions that were answered with yes. */
  confirmed: [question: number, answers: readonly Answer[]][];
  /** The configs that were judged along with it. */
  configs: string[];
}

/** The digests of one linted file, and the replies that it got. */
interface Row {
  contents: string | undefined;
  questions: string;
  summary: string;
  /** The same without line numbers, which only the messages of findings depend on. */
  unplacedSummary: string;
  replies?: Replies | undefined;
}

interface Stored {
  /** Stands for the run's options, and its files with their settings. */
  run: string;
  observations: Observations;
  rows: Row[];
}

function rowOf({ contents, packed: { questions, summary } }: TextResult): Row {
  return {
    contents,
    questions: digest(questions),
    summary: digest(summary),
    unplacedSummary: digest(summary.replace(/"line":[1-9]\d*/g, '')),
  };
}

/**
 * The replies of the last run over the same files. They stand or fall together with all that it saw: answers share
 * what they have read, so there is no telling which rests on what. Most edits change no summary, and keep them all.
 */
export class StoredAnswers {
  private readonly rows = new Map<TextResult, Row>();
  private readonly observations: Observations | undefined;
  private isChanged = true;

  constructor(
    private readonly path: string,
    private readonly run: string,
    linted: readonly LintedSource[],
    private readonly view: View,
  ) {
    const body = readChecked(path, FORMAT);
    const stored = body && (JSON.parse(body.toString()) as Stored);
    const before = stored?.run === run ? stored.rows : [];
    const now = linted.map(({ result }, index) => {
      const old = before[index];
      const row = old?.contents !== undefined && old.contents === result.contents ? old : rowOf(result);
      if (row.questions === old?.questions) row.replies = old.replies;
      this.rows.set(result, row);
      return row;
    });

    const agree = (key: keyof Row): boolean => now.every((row, index) => row[key] === before[index]?.[key]);
    const holds = stored && agree('unplacedSummary') && stillHold(stored.observations, view);
    if (holds) {
      this.observations = stored.observations;
      this.isChanged = !agree('contents');
    }
    const hasMoved = !agree('summary');
    for (const row of now) if (!holds || (hasMoved && row.replies?.confirmed.length)) row.replies = undefined;
  }

  find(result: TextResult): Replies | undefined {
    return this.rows.get(result)?.replies;
  }

  keep(result: TextResult, replies: Replies): void {
    const row = this.rows.get(result);
    if (!row) return;
    row.replies = replies;
    this.isChanged = true;
  }

  save(): void {
    const observations = this.isChanged && observe(this.view, this.observations);
    if (!observations) return;
    const stored: Stored = { run: this.run, observations, rows: [...this.rows.values()] };
    writeChecked(this.path, FORMAT, JSON.stringify(stored));
  }
}
