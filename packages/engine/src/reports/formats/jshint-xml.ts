import { severityOf, type JshintError } from '../../core/base/finding.ts';
import { excerpt } from './excerpt.ts';
import { reasonOf } from './jshint-text.ts';
import type { JshintResult, Layout } from './types.ts';
import { attributes, XML_DECLARATION } from './xml.ts';

/** A minified file would otherwise be repeated whole for each of its findings. */
const EVIDENCE_WIDTH = 1000;

export const checkstyleLayout: Layout = (results, _data, verbose) => {
  const files = fileElements(results, (error) => {
    const { line, character: column, code, level } = error;
    const message = reasonOf(error, verbose);
    return `<error${attributes({ line, column, severity: severityOf(code, level), message, source: `jshint.${code}` })} />`;
  });
  return `${XML_DECLARATION}<checkstyle version="4.3">\n${files}</checkstyle>\n`;
};

export const jslintLayout: Layout = (results) => {
  const files = fileElements(
    results,
    ({ line, character: char, reason, evidence: sourceLine, code, level }) => {
      const evidence = excerpt(sourceLine || '', char, EVIDENCE_WIDTH).text;
      return `<issue${attributes({ line, char, reason, evidence, severity: (level?.toUpperCase() ?? code).charAt(0) })} />`;
    },
  );
  return `${XML_DECLARATION}<jslint>\n${files}</jslint>\n\n`;
};

function fileElements(results: JshintResult[], element: (error: JshintError) => string): string {
  const contents = new Map<string, string>();
  for (const { file, error } of results) {
    const name = file.startsWith('./') ? file.slice(2) : file;
    contents.set(name, `${contents.get(name) ?? ''}\t\t${element(error)}\n`);
  }
  return Array.from(contents, ([name, text]) => `\t<file${attributes({ name })}>\n${text}\t</file>\n`).join(
    '',
  );
}
