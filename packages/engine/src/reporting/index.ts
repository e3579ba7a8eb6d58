export { codeFrame } from '../reporters/code-frame.ts';
export { escapeForTerminal } from '../reporters/escape.ts';
export { plural } from '../reporters/plural.ts';
export type { JshintFileData, JshintReporter, JshintResult, ReporterSpec } from '../reporters/types.ts';
export { isDocumentReporter, REPORTER_NAMES } from './built-in.ts';
export { createReporting } from './create-reporting.ts';
export { readJsonReports } from './lazy-entries.ts';
export { loadReporter } from './load-reporter.ts';
export { fromJshintResults, toFinding, toJshintData } from './protocol.ts';
