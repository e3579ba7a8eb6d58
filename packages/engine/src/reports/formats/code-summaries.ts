import type { Finding, Severity } from '../../core/base/finding.ts';
import { remember } from '../../core/base/memo.ts';
import { compareText } from '../../files/paths.ts';
import type { FileResult } from '../../run/types.ts';
import { entryOf, outlineOf } from '../../core/lint/reference.ts';

export interface CodeSummary {
  code: string;
  /** The check's name, where all the findings of the code have the same. */
  rule: string | undefined;
  severity: Severity;
  /** The code's message, with `…` for the parts that vary. */
  summary: string;
  /** Absent for a custom module's code. */
  why: string | undefined;
}

/** Describes each code that the results hold, in alphabetical order. */
export function summarizeCodes(results: FileResult[]): CodeSummary[] {
  const samples = new Map<string, Map<string | undefined, Finding>>();
  for (const finding of results.flatMap(({ findings }) => findings)) {
    const byRule = remember(samples, finding.code, () => new Map<string | undefined, Finding>());
    remember(byRule, finding.rule, () => finding);
  }
  return Array.from(samples.values(), (byRule) => summarize([...byRule.values()])).sort((a, b) =>
    compareText(a.code, b.code),
  );
}

/** JSHint gives some codes to several checks. There is a sample of each that was found. */
function summarize(samples: Finding[]): CodeSummary {
  const [{ code, rule, severity }] = samples as [Finding];
  const entries = samples.map((sample) => entryOf(sample));
  const joined = (texts: (string | undefined)[]): string => [...new Set(texts)].join(' ').trim();
  return {
    code,
    rule: samples.length === 1 ? rule : undefined,
    severity,
    summary: joined(samples.map(({ template }, index) => outlineOf(entries[index]?.message ?? template))),
    why: joined(entries.map((entry) => entry?.why)) || undefined,
  };
}
