import type { JshintError } from '../finding.ts';
import { escapeForTerminal } from './escape.ts';
import { plural } from './plural.ts';
import type { JshintFileData, JshintResult, Layout } from './types.ts';

type Place = (error: JshintError) => string;

const inWords: Place = ({ line, character }) => `: line ${line}, col ${character}, `;
const withColons: Place = ({ line, character }) => `:${line}:${character}: `;

export const defaultLayout: Layout = (results, _data, verbose) => list(results, inWords, verbose, '\n');

export const unixLayout: Layout = (results, _data, verbose) => list(results, withColons, verbose, '\n');

export const nonErrorLayout: Layout = (results, data, verbose) => {
  const text = list(results, inWords, verbose, '').slice(0, -1) + data.map(describeNames).join('');
  return text && `${text}\n\n`;
};

/** A line for each finding, with `gap` between two files, and then the count. */
function list(results: JshintResult[], place: Place, verbose: boolean, gap: string): string {
  if (results.length === 0) return '';
  let text = '';
  let currentFile: string | undefined;
  let shownName = '';
  for (const { file, error } of results) {
    if (file !== currentFile) {
      if (currentFile !== undefined) text += gap;
      currentFile = file;
      shownName = escapeForTerminal(file);
    }
    text += `${shownName}${place(error)}${escapeForTerminal(reasonOf(error, verbose))}\n`;
  }
  return `${text}\n${plural(results.length, 'error')}\n`;
}

export function reasonOf({ reason, code }: JshintError, verbose: boolean): string {
  return verbose ? `${reason} (${code})` : reason;
}

function describeNames({ file, implieds, unused }: JshintFileData): string {
  if (!implieds && !unused) return '';
  const lines = [`${file} :`];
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
