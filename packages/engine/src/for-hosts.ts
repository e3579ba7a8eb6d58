// What the command line and the adapters import: the public API, and the parts that only hosts need.
export * from './public-api.ts';
export * from './host/index.ts';

export { firstLineOf, messageOf } from './core/base/errors.ts';
export { escapeForTerminal } from './core/base/escape.ts';
export { toJshintError } from './core/base/finding.ts';
export { remember } from './core/base/memo.ts';
export { nearestName } from './core/base/nearest-name.ts';
export { plural } from './core/base/plural.ts';
export { EditedText } from './core/lint/fixes/edited-text.ts';
export { allCodes, entryOf, explain } from './core/lint/reference.ts';
export { editionGlobals, environmentGlobals } from './core/options/environments.ts';
export { EDITION_GLOBALS } from './core/options/global-names.ts';
export { JSLINT_INVERTED, JSLINT_NAMES } from './core/options/inline-option.ts';
export { ENFORCED } from './core/options/options.ts';
export { OPTION_TABLE, type OptionSpec } from './core/options/table.ts';
export { isPage } from './core/source/templates/file-types.ts';

export { lazy } from './platform/lazy.ts';

export { makeFolder, renameFile, resolveLinks, writeFileAtomically } from './files/atomic-write.ts';
export { decode, encodeLike } from './files/decode.ts';
export { linkStatOf, printNotice, readBytesIfAny, readTextIfAny, statOf } from './files/disk.ts';
export { withoutRepository } from './files/git-process.ts';
export { isRecord, isStringList, parseJsonWithComments } from './files/json.ts';
export { foldersUpFrom, isWithin, toPosix } from './files/paths.ts';
export { systemPath } from './files/raw-names.ts';

export { checkSessionOptions } from './project/check-options.ts';
export { describeConfig } from './project/config/describe.ts';
export { readConfigFile } from './project/config/read-file.ts';
export { listFiles } from './project/select/targets.ts';
export { initProject } from './project/setup/init.ts';
export { suggestGlobals } from './project/setup/suggest-globals.ts';

export { lintFilesSync } from './run/session.ts';
export { joinMapped } from './run/source-maps.ts';
export { judge } from './run/verdict.ts';

export { isDocumentReporter, REPORTER_NAMES } from './reports/built-in.ts';
export { createReporting } from './reports/create-reporting.ts';
export { codeFrame } from './reports/formats/code-frame.ts';
export { escapeLineStart } from './reports/formats/line-start.ts';
export type {
  JshintFileData,
  JshintReporter,
  JshintResult,
  ReporterSpec,
  ReportSpec,
} from './reports/formats/types.ts';
export { readJsonReports } from './reports/lazy-entries.ts';
export { loadReporter } from './reports/load-reporter.ts';
export { fromJshintResults, toFinding, toJshintData, toJshintResults } from './reports/protocol.ts';
export { outputsOf } from './reports/report-files.ts';

export { FilePoller } from './watch/file-poller.ts';
export { watchRounds } from './watch/rounds.ts';
