import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { escapeForTerminal, lazy, type FileResult } from '@hintkit/engine';

const diff = lazy<typeof import('diff')>('diff');

/** What fixing would change, as a unified diff that `git apply` and `patch -p1` take. */
export function formatFixes(results: FileResult[]): string {
  const patches = results.map(({ path, original, fixed }) => {
    if (original === undefined || fixed === undefined) return '';
    const name = escapeForTerminal(relative('.', path).replaceAll(sep, '/'));
    const { createTwoFilesPatch, FILE_HEADERS_ONLY } = diff();
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    const bom = bomOf(path);
    return createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      bom + original,
      bom + fixed,
      undefined,
      undefined,
      options,
    );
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
