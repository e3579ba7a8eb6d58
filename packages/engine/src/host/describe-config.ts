import { resolve } from 'node:path';
import type { CheckDescription } from '../core/lint/describe-checks.ts';
import { describeConfig, subjectAt, type ConfigDescription } from '../project/config/describe.ts';
import { openProject } from '../project/project.ts';
import type { SessionOptions } from '../project/session-options.ts';
import { core } from '../run/core.ts';
import { validateRules } from '../run/validate-rules.ts';

/** What `--print-config` prints. */
export function describeConfigAndChecks(
  file: string,
  options: SessionOptions,
): ConfigDescription & { rules: Record<string, CheckDescription> } {
  const { disk, configs } = openProject({ ...options, onNotice: () => {} });
  const config = configs.configOf(subjectAt(resolve(disk.cwd, file)));
  validateRules(config);
  return { ...describeConfig(file, options), rules: core().describeChecks(config.options, config.layers) };
}
