import type { Finding } from '../../core/base/finding.ts';
import type { LintResult, Suppression } from '../../core/base/lint-types.ts';
import type { Question } from '../../core/base/questions.ts';
import type { Summary } from '../../core/base/summary.ts';
import type { Facts, Packed, TextResult } from '../text-result.ts';
import { packFindings, unpackFindings } from './pack-findings.ts';
import { packProposals } from './pack-proposals.ts';

export function pack(
  { findings, proposals = [], summary, ...facts }: LintResult & Facts,
  source: string,
): Packed {
  return {
    facts: JSON.stringify(facts),
    findings: findings.length > 0 ? packFindings(findings, source) : '',
    summary: summary ? JSON.stringify(summary) : '',
    ...packProposals(proposals),
  };
}

/** Reads the questions and the summary only when they are asked for, as on a re-run few are. */
export class UnpackedResult implements TextResult {
  declare readonly suppressions: Suppression[];
  declare readonly lineCount: number;
  readonly findings: Finding[];
  private knownQuestions: Question[] | undefined;
  private knownSummary: Summary | undefined;

  /** `source` is asked only for a finding on a very long line. */
  constructor(
    readonly packed: Packed,
    source: () => string,
    readonly contents?: string,
  ) {
    const { facts, findings } = packed;
    Object.assign(this, JSON.parse(facts));
    this.findings = findings === '' ? [] : unpackFindings(findings, source);
  }

  get questions(): Question[] {
    return (this.knownQuestions ??= JSON.parse(this.packed.questions || '[]') as Question[]);
  }

  get summary(): Summary {
    return (this.knownSummary ??= JSON.parse(this.packed.summary || '{}') as Summary);
  }
}

/** The result of a file that cannot be linted. */
export const refusal = (finding: Finding): TextResult =>
  new UnpackedResult(pack({ findings: [finding], suppressions: [], lineCount: 0 }, ''), () => '');
