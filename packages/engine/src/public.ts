// What `require('hintkit')` returns.
export { JSHINT, type Jshint } from './compat/jshint.ts';
export { Linter } from './compat/linter.ts';
export type { TokenEvent, TokenModule, TokenModuleHost } from './compat/token-modules.ts';
export { HintkitError } from './errors.ts';
export type { Finding, JshintError, MessageArgument, Severity } from './finding.ts';
export type { CheckHost, CheckNode, CheckReport, ReportEntry, Where } from './lint/check-host-types.ts';
export { lintText } from './lint/lint-text.ts';
export type {
  ExtractMode,
  FunctionData,
  Globals,
  JshintData,
  LintModule,
  LintOptions,
  LintResult,
  LintSettings,
  Suppression,
} from './lint/types.ts';
export { createSession, lintFiles } from './project/session.ts';
export type * from './project/types.ts';
export type { JshintReporter, JshintResult } from './reporters/types.ts';
export { version } from './version.ts';
