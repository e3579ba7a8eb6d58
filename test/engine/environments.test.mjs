import test from 'ava';
import globals from 'globals';
import { JSHINT } from 'hintkit';
import real from 'jshint';
import { loadTables } from '../../scripts/load-tables.mjs';
import { placesOf } from './support/examples.mjs';

const { OPTION_TABLE } = await loadTables();
const ENVIRONMENTS = Object.keys(OPTION_TABLE).filter((name) => OPTION_TABLE[name].group === 'environment');

/** Assigning to a name shows both whether it is known and whether it is writable. */
function assertAgreement(t, names, options) {
  const source = names.map((name) => `${name} = 1;`).join('\n');
  const [ours, theirs] = [JSHINT, real.JSHINT].map((lint) => {
    lint(source, { ...options, undef: true });
    return placesOf(lint.errors);
  });
  t.deepEqual(ours, theirs, JSON.stringify(options));
}

const NAMES = [...new Set(Object.values(globals).flatMap(Object.keys))].filter((name) =>
  /^[\w$]+$/.test(name),
);

test("each environment and edition has JSHint's globals", (t) => {
  for (const name of ENVIRONMENTS) assertAgreement(t, NAMES, { [name]: true });
  for (const esversion of [6, 8, 11]) assertAgreement(t, NAMES, { esversion });
});

test('where two environments disagree on a name, the same one wins', (t) => {
  const contested = ['Buffer', 'console', 'exports', 'require', 'setTimeout', 'URL', 'XDomainRequest'];
  for (const first of ENVIRONMENTS) {
    for (const second of ENVIRONMENTS) assertAgreement(t, contested, { [first]: true, [second]: true });
  }
});
