import { toJshintError } from '../core/base/finding.ts';
import type { JshintData } from '../core/base/lint-types.ts';
import type { FileResult } from './types.ts';

type KnownParts = Pick<FileResult, 'name' | 'path' | 'findings' | 'baselined' | 'suppressions' | 'lineCount'>;

/** A result whose source and options are not at hand, so that its `data()` knows the findings alone. */
export function detachedResult(parts: KnownParts): FileResult {
  const data = (): JshintData => ({
    functions: [],
    options: {},
    ...(parts.findings.length > 0 && { errors: parts.findings.map(toJshintError) }),
  });
  const { name, path, findings, baselined, suppressions, lineCount } = parts;
  const result: FileResult = {
    name,
    path,
    findings,
    suppressions,
    lineCount,
    ignored: false,
    options: {},
    data,
  };
  if (baselined) result.baselined = baselined;
  return result;
}
