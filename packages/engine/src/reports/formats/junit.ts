import type { Finding } from '../../core/base/finding.ts';
import type { FileResult } from '../../run/types.ts';
import { codeFrame } from './code-frame.ts';
import { escapeXml } from '../../core/base/escape.ts';
import type { Format } from './types.ts';
import { attributes, XML_DECLARATION } from './xml.ts';

/** A suite for each file, with a case for each finding, which fails unless its level is `warn`. A clean file has one that passes. */
export const junit: Format = (results) => {
  const failures = results.reduce((sum, result) => sum + failuresIn(result), 0);
  const tests = results.reduce((sum, { findings }) => sum + Math.max(findings.length, 1), 0);
  const root = attributes({ name: 'hintkit', tests, failures, errors: 0 });
  return `${XML_DECLARATION}<testsuites${root}>\n${results.map(suite).join('')}</testsuites>\n`;
};

const failuresIn = ({ findings }: FileResult): number =>
  findings.filter(({ level }) => level !== 'warn').length;

function suite(result: FileResult): string {
  const { name, findings } = result;
  const failures = failuresIn(result);
  const cases =
    findings.map((finding) => caseOf(name, finding)).join('') ||
    `\t\t<testcase${attributes({ name, classname: name, file: name })} />\n`;
  const counts = attributes({ name, tests: Math.max(findings.length, 1), failures, errors: 0 });
  return `\t<testsuite${counts}>\n${cases}\t</testsuite>\n`;
}

function caseOf(file: string, finding: Finding): string {
  const { code, line, column, message, severity, level } = finding;
  const details = [`${file}:${line}:${column}: ${message} (${code})`, ...codeFrame(finding).split('\n')];
  const body = details.filter(Boolean).map(escapeXml).join('\n');
  return (
    `\t\t<testcase${attributes({ name: `${code} at ${line}:${column}`, classname: file, file })}>\n` +
    (level === 'warn'
      ? `\t\t\t<system-out>${body}</system-out>\n`
      : `\t\t\t<failure${attributes({ message, type: severity })}>${body}</failure>\n`) +
    '\t\t</testcase>\n'
  );
}
