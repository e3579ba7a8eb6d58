import type { Finding } from '../core/base/finding.ts';
import { plural } from '../core/base/plural.ts';
import type { SessionOptions } from '../project/session-options.ts';
import type { FileResult, Verdict } from './types.ts';

export type Limits = Pick<SessionOptions, 'failOn' | 'maxWarnings' | 'maxSuppressions'>;

/** Does the finding fail a run by itself? */
function fails({ level, severity }: Finding, { maxWarnings, failOn }: Limits): boolean {
  if (failOn === 'never' || level === 'warn') return false;
  if (failOn === 'rules') return level === 'error';
  if (severity === 'warning') return maxWarnings === undefined && failOn !== 'error';
  // Whoever puts up with some warnings puts up with what is milder.
  return severity === 'error' || failOn === 'info' || (failOn === undefined && maxWarnings === undefined);
}

/** Does a run with these results fail? The two limits hold whatever `failOn` says. */
export function judge(results: FileResult[], limits: Limits): Verdict {
  const all = { error: 0, warning: 0, info: 0 };
  const failing = { ...all };
  let suppressions = 0;
  for (const result of results) {
    for (const finding of result.findings) {
      all[finding.severity] += 1;
      if (fails(finding, limits)) failing[finding.severity] += 1;
    }
    suppressions += result.suppressions.length;
  }

  const { maxWarnings = Infinity, maxSuppressions = Infinity } = limits;
  const isOverLimit = all.warning > maxWarnings;
  if (isOverLimit) failing.warning = all.warning;
  const reasons = [
    failing.error > 0 && plural(failing.error, 'error'),
    failing.warning > 0 &&
      plural(failing.warning, 'warning') + (isOverLimit ? ` (the limit is ${maxWarnings})` : ''),
    failing.info > 0 && plural(failing.info, 'note'),
    suppressions > maxSuppressions &&
      `${plural(suppressions, 'inline suppression')} (the limit is ${maxSuppressions})`,
  ].filter(Boolean);
  const totals = { errors: all.error, warnings: all.warning, infos: all.info };
  return reasons.length > 0
    ? { failed: true, reason: `Found ${reasons.join(' and ')}.`, ...totals }
    : { failed: false, ...totals };
}

/** How many findings fail the run. */
export function countFailing(results: Pick<FileResult, 'findings'>[], limits: Limits): number {
  const findings = results.flatMap((result) => result.findings);
  const isWarning = ({ severity }: Finding): boolean => severity === 'warning';
  const isOverLimit = findings.filter(isWarning).length > (limits.maxWarnings ?? Infinity);
  return findings.filter((finding) => fails(finding, limits) || (isOverLimit && isWarning(finding))).length;
}
