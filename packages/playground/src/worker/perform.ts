import {
  countFailing,
  entryOf,
  fixText,
  Lines,
  lintText,
  readLoneConfig,
  type Finding,
} from '@hintkit/engine/browser';
import type { Outcome, Request, ShownFinding } from '../protocol.ts';

const ONLY_ES5 = `A config without "esversion" allows only ES5. For today's syntax and the checks for bugs, add "extends": "hintkit:recommended", or clear the config.`;

const SMALL_STACK = "A browser's stack is small. The command line reads code that is nested far more deeply.";

export function perform({ task, code, config, filename, extract }: Request): Outcome {
  const { options, globals, notices } = readLoneConfig(config, filename);
  const settings = { options, globals, filename, extract };
  if (task === 'fix') return { kind: 'fixed', code: fixText(code, settings).output };

  const { findings } = lintText(code, settings);
  if (!options.esversion && findings.some(({ rule }) => rule === 'no-newer-syntax')) notices.push(ONLY_ES5);
  if (findings[0]?.code === 'E082') notices.push(SMALL_STACK);
  const lines = new Lines(code);
  return {
    kind: 'report',
    findings: findings
      .toSorted((a, b) => a.line - b.line || a.column - b.column)
      .map((each) => show(each, lines)),
    failing: countFailing([{ findings }], {}),
    notices,
  };
}

function show(finding: Finding, lines: Lines): ShownFinding {
  const { code, rule, severity, message, help, fatal, fix, line, column } = finding;
  const offsetOf = (atLine = line, atColumn = column): number => lines.rangeOf(atLine).start + atColumn - 1;
  const place =
    line > 0
      ? {
          line,
          column,
          from: offsetOf(finding.startLine, finding.startColumn),
          to: offsetOf(finding.endLine, finding.endColumn),
        }
      : undefined;
  const why = entryOf(finding)?.why;
  return { check: rule ?? code, code, severity, message, help, why, place, isFatal: fatal === true, fix };
}
