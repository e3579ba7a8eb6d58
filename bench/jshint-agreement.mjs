// Counts the runs in which hintkit gives JSHint's findings: each file of the corpus, under each of a few configs.
import fs from 'node:fs';
import path from 'node:path';
import { JSHINT as hintkit } from 'hintkit';
import jshint from 'jshint';
import { isSound, isValid } from '../test/engine/support/sources.mjs';
import { DEFAULT_FOLDER, prepareWorkspace } from './workspace.mjs';

const on = (names) => Object.fromEntries(names.split(' ').map((name) => [name, true]));

const CONFIGS = [
  {},
  { esversion: 6, ...on('node undef unused') },
  { esversion: 9, ...on('browser jquery asi expr laxbreak sub boss loopfunc eqnull') },
  { esversion: 11, maxlen: 100, quotmark: 'single', latedef: 'nofunc', ...on('curly eqeqeq camelcase') },
  {
    esversion: 11,
    maxcomplexity: 8,
    maxdepth: 3,
    maxparams: 3,
    shadow: 'outer',
    ...on(
      'bitwise forin freeze immed newcap noarg nocomma noempty nonew plusplus singleGroups strict varstmt',
    ),
  },
];

function findingsOf(lint, source, config) {
  lint(source, { ...config, maxerr: Infinity });
  return [...new Set(lint.errors.map(({ code, line, character }) => `${code} ${line}:${character}`))].sort();
}

const folders = process.argv.slice(2);
if (folders.length === 0) {
  prepareWorkspace(DEFAULT_FOLDER, ['js']);
  folders.push(path.join(DEFAULT_FOLDER, 'js'));
}

const files = folders.flatMap((folder) =>
  fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
);
let [runs, same] = [0, 0];
for (const file of files.filter((name) => name.endsWith('.js') && fs.statSync(name).isFile())) {
  const source = fs.readFileSync(file, 'utf8');
  for (const [index, config] of isValid(source) ? CONFIGS.entries() : []) {
    const theirs = findingsOf(jshint.JSHINT, source, config);
    if (!isSound(theirs)) continue;
    runs += 1;
    if (String(findingsOf(hintkit, source, config)) === String(theirs)) same += 1;
    else console.log(`${file} differs under config ${index + 1}`);
  }
}
console.log(`The findings are the same in ${same} of ${runs} runs.`);
