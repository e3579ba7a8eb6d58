import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'acorn';
import { checkout } from '../../support/index.mjs';

/** The JavaScript files in folders of installed packages. */
export function sourcesOf(...folders) {
  return folders.flatMap((folder) => {
    const root = path.join(checkout, 'node_modules', folder);
    const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.js'));
    return names
      .sort()
      .map((name) => ({ file: `${folder}/${name}`, source: readFileSync(path.join(root, name), 'utf8') }));
  });
}

/** Parses a script or a module with acorn, as a judge that is neither of the two linters. Undefined if it is neither. */
export function parseAny(source) {
  for (const sourceType of ['commonjs', 'module']) {
    const comments = [];
    try {
      return { tree: parse(source, { ecmaVersion: 'latest', sourceType, onComment: comments }), comments };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

export const isValid = (source) => parseAny(source) !== undefined;

/** With any other error, JSHint has met a syntax error or has lost its way, and is no guide. */
const SOUND_ERRORS = new Set(['E007', 'E008', 'E010', 'E013', 'E034', 'E056', 'E060']);

export const isSound = (findings) =>
  findings.every((finding) => finding[0] !== 'E' || SOUND_ERRORS.has(finding.slice(0, 4)));
