// Notices for where one line of set-up would end many findings.
import { remember } from '../core/base/memo.ts';
import { escapeGlob } from '../files/glob.ts';
import { isWithin, portablePath } from '../files/paths.ts';
import type { Project } from '../project/project.ts';
import { suspect } from '../project/setup/vendored.ts';
import type { LintedSource } from './lint-request.ts';
import { ignoreFileOf } from './passed-over.ts';
import type { FileResult } from './types.ts';

const NEWER_SYNTAX = 'no-newer-syntax';
/** About a screenful of findings. */
const SCREENFUL = 25;
/** Fewer findings than this are taken in at a glance. */
const SEVERAL = 10;

function adviseOnCopy(project: Project, path: string, { result }: LintedSource): void {
  const { disk, ignores } = project;
  const suspicion =
    isWithin(ignores.anchor, path) && suspect(portablePath(ignores.anchor, path), result.appearance);
  if (!suspicion) return;
  const { kind, pattern } = suspicion;
  const what = pattern.endsWith('/') ? pattern : disk.show(path);
  disk.notify(
    `${what} seems to be ${kind}, and fills the report. To skip it, add this line to ${ignoreFileOf(project)}: ${pattern}`,
  );
}

export function adviseOnFile(project: Project, linted: LintedSource, { findings, mapped }: FileResult): void {
  const { disk } = project;
  const { source, config } = linted.request;
  const { file, options } = config;
  const namesEdition =
    options.esversion ?? options.es3 ?? options.es5 ?? options.esnext ?? options.enforceall;
  if (namesEdition === undefined && findings.some(({ rule }) => rule === NEWER_SYNTAX))
    disk.notify(
      `A config without "esversion" allows only ES5. For today's syntax and the checks for bugs, add "extends": "hintkit:recommended" to ${file ? disk.show(file) : 'the options'}.`,
    );
  // Findings that a baseline holds, or that a map has moved, fill no report.
  if (!mapped && findings.length >= SCREENFUL) adviseOnCopy(project, source.path, linted);
}

function adviceOnName({ disk, configs }: Project, results: FileResult[], total: number): string | undefined {
  const pathsByName = new Map<unknown, string[]>();
  for (const { path, findings } of results)
    for (const { code, args } of findings)
      if (code === 'W117') remember(pathsByName, args[0], () => []).push(path);
  const [name, paths] = [...pathsByName].find(([, each]) => each.length > total / 2) ?? [];
  if (!paths) return undefined;
  const { file } = configs.configOf(paths[0]!);
  const globals = `"globals": { ${JSON.stringify(name)}: false }`;
  const remedy = file
    ? `add this to ${disk.show(file)}: ${globals}`
    : `write this to .jshintrc: { "extends": "hintkit:recommended", ${globals} }`;
  return `'${String(name)}' makes ${paths.length} of the ${total} findings. If it is a global, ${remedy}`;
}

function adviceOnOneFile(project: Project, results: FileResult[], total: number): string | undefined {
  const { anchor } = project.ignores;
  const worst = results.find(({ findings }) => findings.length > total / 2);
  if (!worst || results.length === 1 || !isWithin(anchor, worst.path)) return undefined;
  return (
    `${worst.name} makes ${worst.findings.length} of the ${total} findings. ` +
    `To skip it, add this line to ${ignoreFileOf(project)}: ${escapeGlob(portablePath(anchor, worst.path))}`
  );
}

/** For a project that is still being set up: it is under a preset, and has accepted no findings in a baseline. */
export function adviseOnRun(project: Project, results: FileResult[]): void {
  const total = results.reduce((sum, { findings }) => sum + findings.length, 0);
  if (total < SEVERAL || project.options.shard) return;
  if (
    results.some(({ options, baselined, findings }) => baselined || (findings.length > 0 && !options.lenient))
  )
    return;
  const advice = adviceOnName(project, results, total) ?? adviceOnOneFile(project, results, total);
  if (advice) project.disk.notify(advice);
}
