// An entry of the build, loaded on first use: the parsers and the rules, ready to run on Node.
import '../platform/node.ts';

export { describeText } from '../core/api/describe-text.ts';
export { fixText } from '../core/lint/fix-text.ts';
export { lintText } from '../core/lint/lint-text.ts';
export { extractScripts } from '../core/source/programs.ts';
export { adoptRule } from '../core/lint/adopt-rule.ts';
export { readRules } from '../core/lint/read-rules.ts';
export { describeChecks } from '../core/lint/describe-checks.ts';
