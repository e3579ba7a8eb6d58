import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { escapeForTerminal, type FileResult } from '@hintkit/engine';
import { unifiedDiff } from './unified-diff.ts';

/** What fixing would change, as a unified diff that `git apply` and `patch -p1` take. */
export function formatFixes(results: FileResult[]): string {
  const patches = results.map(({ path, original, fixed }) => {
    if (original === undefined || fixed === undefined) return '';
    const name = escapeForTerminal(relative('.', path).replaceAll(sep, '/'));
    const bom = bomOf(path);
    return `--- a/${name}\n+++ b/${name}\n${unifiedDiff(bom + original, bom + fixed)}`;
  });
  const text = patches.join('');
  // A patch has to be exact, but a terminal must not obey what the source holds.
  return process.stdout.isTTY ? text.split(/\r?\n/).map(escapeForTerminal).join('\n') : text;
}

/** A patch applies only if its first line starts as the file's does. */
function bomOf(path: string): string {
  try {
    return readFileSync(path).toString('utf8', 0, 3) === '\uFEFF' ? '\uFEFF' : '';
  } catch {
    return '';
  }
}
