import { escapeForTerminal } from '../../core/base/escape.ts';
import type { Finding, JshintError } from '../../core/base/finding.ts';
import { plural } from '../../core/base/plural.ts';
import type { FileResult } from '../../run/types.ts';
import { failingShare } from './failing-share.ts';
import { escapeLineStart } from './line-start.ts';
import type { FormatContext, JshintFileData, JshintResult, Layout, PiecewiseFormat } from './types.ts';

type Line = Pick<Finding, 'line' | 'character' | 'message' | 'code' | 'level'>;
type Place = (line: number, character: number) => string;

interface ListedFile {
  name: string;
  findings: Line[];
}

/** All but printable ASCII, and the marks that start a command to a CI service. */
const MAY_NEED_ESCAPING = /[^ -~]|##|::/;

const inWords: Place = (line, character) => `: line ${line}, col ${character}, `;
const withColons: Place = (line, character) => `:${line}:${character}: `;

// Nearly every run prints one of these two, so they also take findings as they are, without JSHint's protocol.
export const defaultPieces: PiecewiseFormat = (results, context) =>
  piecesOf(results, inWords, context.verbose, '\n', verdictOn(results, context));

export const unixPieces: PiecewiseFormat = (results, context) =>
  piecesOf(results, withColons, context.verbose, '\n', verdictOn(results, context));

/** JSHint's layout calls every finding an error. It gains a line only where `rules` has set levels. */
const verdictOn = (results: FileResult[], context: FormatContext): string =>
  results.some(({ findings }) => findings.some(({ level }) => level))
    ? `${failingShare(results, context)}\n`
    : '';

export const defaultLayout: Layout = (results, _data, verbose) =>
  list(byFile(results), inWords, verbose, '\n');
export const unixLayout: Layout = (results, _data, verbose) =>
  list(byFile(results), withColons, verbose, '\n');

export const nonErrorLayout: Layout = (results, data, verbose) => {
  const text = list(byFile(results), inWords, verbose, '').slice(0, -1) + data.map(describeNames).join('');
  return text && `${text}\n\n`;
};

function byFile(results: JshintResult[]): ListedFile[] {
  const files: ListedFile[] = [];
  for (const { file, error } of results) {
    if (files.at(-1)?.name !== file) files.push({ name: file, findings: [] });
    files.at(-1)!.findings.push({ ...error, message: error.reason });
  }
  return files;
}

/** A line for each finding, with `gap` between two files, and then the count. */
function* piecesOf(
  files: ListedFile[],
  place: Place,
  verbose: boolean,
  gap: string,
  verdict = '',
): Generator<string> {
  let count = 0;
  for (const { name, findings } of files) {
    if (findings.length === 0) continue;
    yield (count > 0 ? gap : '') + linesOf(findings, escapeLineStart(name), place, verbose);
    count += findings.length;
  }
  if (count > 0) yield `\n${plural(count, 'error')}\n${verdict}`;
}

const list = (...given: Parameters<typeof piecesOf>): string => [...piecesOf(...given)].join('');

function linesOf(findings: Line[], name: string, place: Place, verbose: boolean): string {
  const escape = MAY_NEED_ESCAPING.test(findings.map(({ message, code }) => message + code).join(' '))
    ? escapeLineStart
    : String;
  const lineOf = ({ line, character, message, code, level }: Line): string =>
    `${name}${place(line, character)}${escape(`${message}${level === 'warn' ? ' [warn]' : ''}${verbose ? ` (${code})` : ''}`)}\n`;
  return findings.map(lineOf).join('');
}

export function reasonOf({ reason, code }: JshintError, verbose: boolean): string {
  return verbose ? `${reason} (${code})` : reason;
}

function describeNames({ file, implieds, unused }: JshintFileData): string {
  if (!implieds && !unused) return '';
  const lines = [`${escapeLineStart(file)} :`];
  if (implieds) {
    lines.push('\tImplied globals:');
    for (const { name, line } of implieds) lines.push(`\t\t${name}: ${String(line)}`);
  }
  // JSHint ends the first block with a line break, and the second without one.
  if (!unused) lines.push('');
  else
    lines.push('\tUnused Variables:', `\t\t${unused.map(({ name, line }) => `${name}(${line}), `).join('')}`);
  return `\n\n${lines.map(escapeForTerminal).join('\n')}`;
}
