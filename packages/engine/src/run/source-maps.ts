import { dirname, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf } from '../core/base/errors.ts';
import type { Finding } from '../core/base/finding.ts';
import { remember } from '../core/base/memo.ts';
import type { Disk } from '../files/disk.ts';
import { detachedResult } from './detached-result.ts';
import { Tracer, type LocatedMap } from '../project/source-maps/tracer.ts';
import type { FileResult } from './types.ts';

/**
 * Moves a result's findings to the places that their code was generated from, and sets `mapped`. Without
 * `given`, the map is the one that the text names. A finding that the map does not cover stays where it is.
 */
export function applySourceMap(disk: Disk, result: FileResult, text: string, given?: object): void {
  const byFile = new Map<string, Finding[]>();
  try {
    const located = given ? { map: given, folder: dirname(result.path) } : findMap(disk, result.path, text);
    if (!located) return;
    const tracer = new Tracer(disk, { path: result.path, text, indent: result.options.indent }, located);
    for (const [path, finding] of result.findings.map((each) => tracer.move(each)))
      remember(byFile, path, () => []).push(finding);
  } catch (error) {
    disk.notify(
      `The source map of ${result.name} is unusable, so its findings stay in place: ${messageOf(error)}`,
    );
    return;
  }

  result.findings = byFile.get(result.path) ?? [];
  result.mapped = [{ ...result }];
  byFile.delete(result.path);
  for (const [path, findings] of byFile) addFindingsIn(result, path, findings, disk.cwd);
}

/** Gives a result findings that lie in another file. */
export function addFindingsIn(result: FileResult, path: string, findings: Finding[], cwd: string): void {
  if (findings.length === 0) return;
  const other = detachedResult({ path, name: relative(cwd, path), findings, suppressions: [], lineCount: 0 });
  (result.mapped ??= [{ ...result }]).push({ ...other, options: result.options });
  result.findings = result.findings.concat(findings);
}

/** Puts the author's files in place of generated ones, with one result for a file that several lead to. */
export function joinMapped(results: FileResult[]): FileResult[] {
  if (!results.some(({ mapped }) => mapped)) return results;
  const byPath = new Map<string, FileResult>();
  const keyOf = ({ line, column, code, message }: Finding): string => `${line}:${column}:${code}:${message}`;
  for (const result of results.flatMap((each) => each.mapped ?? each)) {
    const earlier = byPath.get(result.path);
    const known = new Set(earlier?.findings.map(keyOf));
    const findings = [
      ...(earlier?.findings ?? []),
      ...result.findings.filter((finding) => !known.has(keyOf(finding))),
    ];
    byPath.set(result.path, { ...(earlier?.lineCount ? earlier : result), findings });
  }
  return [...byPath.values()];
}

function findMap(disk: Disk, path: string, text: string): LocatedMap | undefined {
  const url = [...text.matchAll(/\/[/*][#@] ?sourceMappingURL=([^\s'"`*]+)[ \t]*(?:\*\/)?[ \t]*$/gm)].at(
    -1,
  )?.[1];
  if (url?.startsWith('data:')) {
    const payload = url.slice(url.indexOf(',') + 1);
    const json = url.includes(';base64,')
      ? Buffer.from(payload, 'base64').toString()
      : decodeURIComponent(payload);
    return { map: json, folder: dirname(path) };
  }
  if (url === undefined && !disk.hasFile(`${path}.map`)) return undefined;
  const file = url === undefined ? `${path}.map` : fileURLToPath(new URL(url, pathToFileURL(path)));
  return { map: disk.readText(file, 'the file'), folder: dirname(file) };
}
