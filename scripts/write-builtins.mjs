// usage: npm run builtins
// Writes the table of built-ins from TypeScript's libraries, @types/node and MDN's compatibility data.
import { writeFileSync } from 'node:fs';
import { addCompatibilityData } from './builtins/compatibility-data.mjs';
import { readDeclarations } from './builtins/declarations.mjs';

const TABLE = new URL('../packages/engine/src/core/values/builtins.json', import.meta.url);

/** core/values/builtins.ts describes the format. */
function lineOf({ base = '', members }) {
  const words = [...members].map(([name, type]) => `${name}${type}`);
  return [base, ...words.sort()].join(' ');
}

const types = readDeclarations();
addCompatibilityData(types);
const rows = [...types].map(([name, type]) => [name, lineOf(type)]).sort(([a], [b]) => (a < b ? -1 : 1));
writeFileSync(TABLE, `${JSON.stringify(Object.fromEntries(rows), null, 2)}\n`);
