import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import test from 'ava';
import { build } from 'esbuild';
import { checkout, copyExample, createProject, linkHintkit, linkPackages } from '../support/index.mjs';
import { inChromium, openPage } from '../support/chromium.mjs';

const require = createRequire(import.meta.url);
const onNode = require('../../dist/index.js');

const SCRIPT = path.join(checkout, 'dist/jshint.js');
const plain = (value) => JSON.parse(JSON.stringify(value));

/** Runs a script where there is little but the language, and returns the globals that it defined. */
function globalsOf(script) {
  const globals = Object.defineProperty({}, 'atob', { value: atob });
  vm.runInNewContext(script, globals);
  return globals;
}

test('the script defines JSHINT alone, and is smaller than the one it replaces', (t) => {
  const text = readFileSync(SCRIPT, 'utf8');
  t.deepEqual(Object.keys(globalsOf(text)), ['JSHINT']);
  t.true(statSync(SCRIPT).size < statSync(require.resolve('jshint/dist/jshint.js')).size);
  // A page need not declare its encoding.
  t.notRegex(text.slice(0, text.lastIndexOf('/*!')), /\P{ASCII}/u);
  t.false(require(SCRIPT).JSHINT('a()'));
  t.is(globalThis.JSHINT, undefined);
});

test('it gives the same answers as on Node', (t) => {
  const { JSHINT } = globalsOf(readFileSync(SCRIPT, 'utf8'));
  const latest = { esversion: 'latest', undef: true, unused: true, browser: true };
  for (const [text, options, settings] of [
    [
      readFileSync(require.resolve('codemirror/mode/javascript/javascript.js'), 'utf8'),
      { undef: true, curly: true },
    ],
    ['export default () => <p>{fetch(gone)}</p>', latest],
    ['var a = /(?<n>.)(?<n>.)/, b = /[/;', latest],
    ['var a = /(?<=a)b/s;', { esversion: 6 }],
    ['let a, a;\nconst b;\ngone();', latest],
    ['class A { constructor() {} constructor() {} }\ngone();', latest],
    ['function f() { break; }\ngone();', latest],
    ['var a: number = 1;', latest],
    ['if (a) {\n', {}],
    ['{ "a": 1, "a": 2 }', {}],
    ['<p>&amp;</p><script>gone()</script>', latest, { extract: 'auto' }],
  ]) {
    const lintWith = ({ lintText }) => plain(lintText(text, { options, ...settings }));
    t.deepEqual(lintWith(JSHINT), lintWith(onNode), text.slice(0, 60));
    t.is(JSHINT(text, options), onNode.JSHINT(text, options));
    t.deepEqual(plain(JSHINT.data()), plain(onNode.JSHINT.data()));
  }

  for (const filename of ['a.ts', 'a.vue']) {
    const lint = () => JSHINT.lintText('<script lang="ts">let a: A;</script>', { filename });
    t.throws(lint, { any: true, message: /not TypeScript or components/ });
  }
  t.is(JSHINT.lintText('['.repeat(50_000) + ']'.repeat(50_000) + ';x').findings[0].code, 'E082');
});

for (const [way, load] of Object.entries({
  import: "import { JSHINT, lintText } from 'hintkit';",
  require: "const { JSHINT, lintText } = require('hintkit');",
})) {
  test(`a bundler for the web gets the browser build through ${way}`, async (t) => {
    const dir = createProject(t);
    linkHintkit(dir);
    const contents = `${load} globalThis.result = [JSHINT('a();'), lintText('a()').findings[0].code];`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: dir },
      bundle: true,
      platform: 'browser',
      write: false,
    });
    t.deepEqual(plain(globalsOf(outputFiles[0].text)), { result: [true, 'W033'] });
  });
}

inChromium("in the example, CodeMirror's own JSHint addon works on it unchanged", async (t) => {
  const dir = copyExample(t, 'browser');
  linkHintkit(dir);
  linkPackages(dir, 'codemirror');
  const page = await openPage(t, path.join(dir, 'index.html'));
  const mark = page.locator('.CodeMirror-lint-mark-warning');
  t.deepEqual(await mark.allInnerTexts(), ['show']);
  await mark.hover();
  t.is(await page.locator('.CodeMirror-lint-tooltip').innerText(), "'show' is not defined.");
});
