import type { GlobalSummary } from '../../base/global-summary.ts';
import { mentionsOf } from '../../rules/links/global-mentions.ts';
import type { LintedProgram } from '../extension.ts';

export function globalSummaryOf(programs: readonly LintedProgram[]): GlobalSummary {
  const mentions = programs.flatMap(({ analysis: { file } }) => (file ? mentionsOf(file) : []));
  return { sets: [...new Set(mentions.flatMap(({ name, setter }) => (setter ? name : [])))] };
}
