import test from 'ava';
import { createSession } from 'hintkit';
import { createProject } from '../support/index.mjs';
import { lintProject, summarize } from './helpers.mjs';

// A banner, line 2 of one.js and line 1 of two.js, mapped by line alone.
const BUNDLE = 'banner();\n  one(first);\n  two();\n';
const MAP = { version: 3, names: [], sources: ['../src/one.js', '../src/two.js'], mappings: ';AACA;ACDA' };
const PROJECT = {
  '.jshintrc': { undef: true, predef: ['one'] },
  'src/one.js': '\n\tone(first);\n',
  'src/two.js': 'two();\n',
};
const MAPPED = ['dist/app.js:1:W117', 'src/one.js:2:W117', 'src/two.js:1:W117'];

const inline = `data:application/json;charset=utf-8;base64,${btoa(JSON.stringify(MAP))}`;

for (const [kind, files] of Object.entries({
  named: { 'dist/app.js': `${BUNDLE}//# sourceMappingURL=my%20map.json\n`, 'dist/my map.json': MAP },
  inline: { 'dist/app.js': `${BUNDLE}//# sourceMappingURL=${inline}` },
  adjacent: { 'dist/app.js': BUNDLE, 'dist/app.js.map': MAP },
})) {
  test(`findings follow the ${kind} map to the authors' files`, async (t) => {
    const { found, results } = await lintProject(t, { ...PROJECT, ...files }, ['dist'], { sourceMaps: true });
    t.deepEqual(found, MAPPED);
    t.like(results[1].findings[0], { column: 6, character: 9, evidence: '\tone(first);' });
  });
}

test('a finding that both a bundle and its source have is reported once', async (t) => {
  const files = { ...PROJECT, 'dist/app.js': BUNDLE, 'dist/app.js.map': MAP };
  t.deepEqual((await lintProject(t, files, ['.'], { sourceMaps: true })).found, MAPPED);
});

test('findings stay in place without the option, and with a notice when the map is unusable', async (t) => {
  const inPlace = [1, 2, 3].map((line) => `dist/app.js:${line}:W117`);
  const files = { ...PROJECT, 'dist/app.js': BUNDLE };
  t.deepEqual((await lintProject(t, { ...files, 'dist/app.js.map': MAP }, ['dist'])).found, inPlace);
  const broken = await lintProject(t, { ...files, 'dist/app.js.map': '{' }, ['dist'], { sourceMaps: true });
  t.deepEqual(broken.found, inPlace);
  t.regex(broken.notices.join(), /source map of dist.app\.js is unusable/);
});

test('a source may carry its map', (t) => {
  const session = createSession({ cwd: createProject(t, PROJECT) });
  t.deepEqual(summarize(session.lintSource('dist/app.js', BUNDLE, { sourceMap: MAP }).mapped), MAPPED);
});
