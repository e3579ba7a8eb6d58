import { Layout } from '../source/layout.ts';
import { programOf } from '../source/programs.ts';
import { analyzeProgram, type Analysis } from './analyze-program.ts';
import { FindingList } from './finding-list.ts';
import type { LintSettings } from '../base/lint-types.ts';

/**
 * JSHint also lints a string that is passed to a timer, and gives its findings the lines and
 * columns that they have inside the string. `modern` is content with the finding on the call.
 */
export function addEvaluatedCode(list: FindingList, analysis: Analysis, settings: LintSettings): void {
  if (analysis.options.timeline.last.options.modern) return;
  for (const { evaluates: code, offset } of analysis.reports) {
    if (code === undefined) continue;
    const inner = analyzeProgram(programOf(code), { ...settings, isInProject: false }, { prereq: [] });
    if (!inner.isValid) continue;
    const line = list.lineAt(offset);
    const prefix = `In the string that line ${line} runs: `;
    for (const { report, finding } of new FindingList(inner, new Layout(code)).sorted()) {
      if (finding.line === 0 || finding.line > list.lines.count) continue;
      list.entries.push({
        analysis,
        report: { ...report, offset, when: Infinity, fix: undefined },
        finding: {
          ...finding,
          message: prefix + finding.message,
          column: 1,
          ...list.lines.spanOf(list.lines.rangeOf(finding.line)),
          evidence: list.layout.evidenceOn(finding.line),
        },
      });
    }
  }
}
