import { resolve } from 'node:path';
import { detects } from '../core/base/modes.ts';
import type { CheckDescription } from '../core/lint/describe-checks.ts';
import { describeConfig, subjectAt, type ConfigDescription } from '../project/config/describe.ts';
import type { FileConfig } from '../project/config/resolver.ts';
import { openProject, type Project } from '../project/project.ts';
import type { SessionOptions } from '../project/session-options.ts';
import { Answers } from '../run/answers.ts';
import { ResultCache } from '../run/cache/result-cache.ts';
import { core } from '../run/core.ts';
import { validateRules } from '../run/validate-rules.ts';

const IMPORT = /^#!.*|(?<=\b(?:from|import|require\()\s*['"])[^'"]+/g;

/** Of each framework that bears on a file, why it is taken to be in use. */
function describeFrameworks(project: Project, path: string, config: FileConfig): Record<string, string> {
  if (!detects(config.options)) return {};
  const { sources, packages } = new Answers(project, new ResultCache(project.disk.cwd, { cache: false }))
    .linker;
  const imports = (sources.readText(path) ?? '').match(IMPORT) ?? [];
  const reasons: Record<string, string> = {};
  for (const { framework, reason } of packages.frameworksOf(path, config, imports))
    reasons[framework.name] ??= reason;
  return reasons;
}

/** What `--print-config` prints. */
export function describeConfigAndChecks(
  file: string,
  options: SessionOptions,
): ConfigDescription & { detected: Record<string, string>; rules: Record<string, CheckDescription> } {
  const project = openProject({ ...options, onNotice: () => {} });
  const path = subjectAt(resolve(project.disk.cwd, file));
  const config = project.configs.configOf(path);
  validateRules(config);
  return {
    ...describeConfig(file, options),
    detected: describeFrameworks(project, path, config),
    rules: core().describeChecks(config.options, config.layers),
  };
}
