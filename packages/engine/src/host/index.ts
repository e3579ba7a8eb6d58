export { allowHoldingSignals } from '../files/hold-signals.ts';
export {
  bundlerFailOn,
  hasModernConfig,
  isCodeRequest,
  isInstalled,
  printFormatted,
  watchableFolders,
  workingFolderFor,
  type Formatter,
} from './bundler.ts';
export { describeConfigAndChecks } from './describe-config.ts';
export { extractScripts } from './extract-scripts.ts';
export { findFailure, hasLimit } from './failure.ts';
export {
  forgetPart,
  joinResults,
  signatureOf,
  tallyJointly,
  tallyNameOf,
  writeJointly,
  type BuildPart,
} from './joint-build.ts';
export { extractUnindented, gatherFiles, ignoreFileFrom } from './jshint-plugins.ts';
export { kinds, type OptionKinds } from './option-kinds.ts';
export {
  checkLintOptions,
  FAILURE_OPTIONS,
  SHARED_OPTIONS,
  splitOptions,
  unknownOption,
  type FailureOptions,
  type SharedOptions,
} from './options.ts';
export { untilPrinted } from './printed.ts';
export { quoteLine } from './quote.ts';
export { parseRuleFlags } from './rule-flags.ts';
export { openRun, type Run, type RunOptions } from './run.ts';
export { saveFix } from './save-fix.ts';
