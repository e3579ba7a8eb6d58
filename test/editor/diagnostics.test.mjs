import test from 'ava';
import { createProject, hintkit, waitFor, writeFiles } from '../support/index.mjs';
import { outline, startEditor } from './client.mjs';

const RC = { undef: true, unused: true, esversion: 'latest' };

const at = (line, character) => ({ line, character });
const typing = (line, character, text) => ({
  range: { start: at(line, character), end: at(line, character) },
  text,
});

test('each kind of document gets its findings, at places that count UTF-16 units', async (t) => {
  const dir = createProject(t, { '.jshintrc': RC, '.jshintignore': 'vendor\n*.jsx\n!app.jsx\n' });
  const editor = await startEditor(t, dir);
  for (const [name, languageId, text, ...expected] of [
    ['a.js', 'javascript', 'gone();\n', 'W117 1:1-1:5'],
    ['with space & ü.js', 'javascript', '\tgone();\n', 'W117 1:2-1:6'],
    ['crlf.js', 'javascript', '// 😀\r\nString("😀", gone);\r\n', 'W117 2:14-2:18'],
    ['bom.js', 'javascript', '\uFEFFgone();\n', 'W117 1:2-1:6'],
    ['app.jsx', 'javascriptreact', 'export default <p>{gone}</p>;\n', 'W117 1:20-1:24'],
    ['a.ts', 'typescript', 'export const a: number = gone;\n', 'W117 1:26-1:30'],
    ['bin/tool', 'typescript', 'export const a: number = gone;\n', 'W117 1:26-1:30'],
    ['a.vue', 'vue', '<template><p /></template>\n<script setup>\ngone();\n</script>\n', 'W117 3:1-3:5'],
    ['a.html', 'html', 'Text first.\n<script>gone();</script>\n', 'W117 2:9-2:13'],
    ['a.php', 'php', '<?php $a = 1; ?>\n<script>gone(<?= $a ?>);</script>\n', 'W117 2:9-2:13'],
    ['class.php', 'php', '<?php\nclass Cart {}\n'],
    ['a.js.erb', 'erb', 'gone(<%= @a %>);\n', 'W117 1:1-1:5'],
    ['untitled:Untitled-1', 'typescriptreact', 'export default <p>{gone as string}</p>;\n', 'W117 1:20-1:24'],
    ['untitled:Untitled-2', 'javascriptreact', 'gone();\n', 'W117 1:1-1:5'],
    ['vendor/a.js', 'javascript', 'gone();\n'],
    ['empty.js', 'javascript', ''],
  ]) {
    await editor.open(name, text, languageId);
    t.deepEqual(await editor.outlines(name), expected, name);
  }

  await editor.open('node_modules/lib/a.js', 'gone();\n');
  await editor.open('notes.md', 'gone();\n', 'markdown');
  await editor.close('a.js');
  await editor.open('last.js', '');
  await editor.diagnostics('last.js');
  t.deepEqual(editor.latest('a.js').diagnostics, []);
  t.deepEqual([editor.latest('node_modules/lib/a.js'), editor.latest('notes.md')], [undefined, undefined]);
});

test('a diagnostic has its code and advice, a hover explains it, and an unused name is faded', async (t) => {
  const editor = await startEditor(t, createProject(t, { '.jshintrc': RC }), { flags: ['--stdio'] });
  await editor.open('a.js', 'const total = 1;\nexport default totl;\n');
  const [unused, undeclared] = await editor.diagnostics('a.js');
  t.like(unused, { code: 'W098', source: 'hintkit', severity: 2, tags: [1] });
  t.like(undeclared, {
    code: 'W117',
    message: "'totl' is not defined. Did you mean 'total'?",
    tags: undefined,
  });

  const hover = (position) =>
    editor.request('textDocument/hover', { textDocument: { uri: editor.uriOf('a.js') }, position });
  const { contents, range } = await hover(at(1, 16));
  t.regex(contents.value, /^\*\*hintkit W117\*\* \(no-undef\): \w/);
  t.deepEqual(range, undeclared.range);
  t.is(await hover(at(1, 2)), null);
});

test('a half-typed line leaves the other findings in their places', async (t) => {
  const editor = await startEditor(t, createProject(t, { '.jshintrc': RC }));
  const others = async () => (await editor.outlines('a.js')).filter((each) => each.startsWith('W'));
  await editor.open('a.js', 'one();\ntwo();\nthree();\n');
  t.is((await others()).length, 3);

  await editor.change('a.js', typing(1, 0, 'if (\n'));
  t.deepEqual(await others(), ['W117 1:1-1:4', 'W117 3:1-3:4', 'W117 4:1-4:6']);
  t.regex((await editor.outlines('a.js'))[0], /^E024/);
  // Edits in two places, one of them to the code of a finding.
  await editor.change('a.js', typing(3, 2, '_'), typing(0, 0, '`\n'));
  t.deepEqual(await others(), ['W117 2:1-2:4', 'W117 4:1-4:4']);
  await editor.change('a.js', 'one();\n');
  t.deepEqual(await editor.outlines('a.js'), ['W117 1:1-1:4']);
  // An error that stops nothing hides nothing, so no finding has to be kept.
  await editor.change('a.js', 'one();\nlet one, one;\n');
  t.false((await editor.outlines('a.js')).includes('W117 1:1-1:4'));
});

test('a burst of edits is not linted one by one, and no answer is for another text', async (t) => {
  const editor = await startEditor(t, createProject(t, { '.jshintrc': RC }));
  await editor.open('a.js', 'gone();\n');
  await Promise.all(Array.from({ length: 200 }, () => editor.change('a.js', typing(0, 0, '\n'))));
  t.deepEqual(await editor.outlines('a.js'), ['W117 201:1-201:5']);
  t.true(editor.published.length < 200);
  for (const { version, diagnostics } of editor.published) t.is(diagnostics[0].range.start.line, version - 1);
});

test('a change to a config or an ignore file on disk reaches every document, with no word from the editor', async (t) => {
  const dir = createProject(t, { '.jshintrc': { extends: './base.json' }, 'base.json': RC });
  const editor = await startEditor(t, dir);
  const bothShow = (...expected) =>
    Promise.all(['a.js', 'lib/b.js'].map((name) => editor.shows(name, ...expected)));
  await editor.open('a.js', 'gone();\n');
  await editor.open('lib/b.js', 'gone();\n');
  await bothShow('W117 1:1-1:5');

  writeFiles(dir, { 'base.json': {} });
  await bothShow();
  writeFiles(dir, { 'lib/.jshintrc': RC });
  await editor.shows('lib/b.js', 'W117 1:1-1:5');
  writeFiles(dir, { '.jshintignore': 'lib\n' });
  await bothShow();
  t.pass();
});

test('an edit to an open config counts before it is saved, and no longer once it is given up', async (t) => {
  const editor = await startEditor(t, createProject(t, { '.jshintrc': RC }));
  await editor.open('a.js', 'gone();\n');
  await editor.open('.jshintrc', undefined, 'jsonc');
  await editor.shows('a.js', 'W117 1:1-1:5');
  await editor.change('.jshintrc', '{}');
  await editor.shows('a.js');
  await editor.close('.jshintrc');
  await editor.shows('a.js', 'W117 1:1-1:5');

  await editor.close('a.js');
  await editor.open('.jshintrc', '{ "undef" true }', 'jsonc');
  t.regex((await editor.shows('.jshintrc', 'failure 1:11-1:17'))[0].message, /expected ':'/);
});

test('a document follows the files that it depends on, saved or not', async (t) => {
  const dir = createProject(t, {
    '.jshintrc': { esversion: 'latest', undef: true, imports: true, scripts: ['site/*.js'] },
    'b.js': 'export const b = 1;\n',
    'site/c.js': 'shared();\n',
  });
  const editor = await startEditor(t, dir);
  await editor.open('a.js', "import { b } from './b.js';\n");
  await editor.open('b.js');
  await editor.shows('a.js');
  await editor.change('b.js', 'export const renamed = 1;\n');
  await editor.shows('a.js', 'W224 1:10-1:11');
  await editor.close('b.js');
  await editor.shows('a.js');

  await editor.open('site/c.js');
  await editor.shows('site/c.js', 'W117 1:1-1:7');
  writeFiles(dir, { 'site/new.js': 'function shared() {}\n' });
  await editor.shows('site/c.js');
  await editor.open('site/new.js');
  await editor.change('site/new.js', '');
  await editor.save('site/new.js');
  await editor.shows('site/c.js', 'W117 1:1-1:7');
  t.pass();
});

test('a file that was edited while nothing imported it is read anew', async (t) => {
  const dir = createProject(t, {
    '.jshintrc': { esversion: 'latest', imports: true },
    'b.js': 'export const b = 1;\n',
  });
  const editor = await startEditor(t, dir);
  await editor.open('b.js');
  await editor.open('a.js', "import { c } from './b.js';\n");
  await editor.shows('a.js', 'W224 1:10-1:11');
  await editor.change('a.js', '');
  await editor.shows('a.js');
  await editor.change('b.js', 'export const c = 1;\ndebugger;\n');
  await editor.shows('b.js', 'W087 2:1-2:10');
  await editor.change('a.js', "import { b, c } from './b.js';\n");
  await editor.shows('a.js', 'W224 1:10-1:11');
  t.pass();
});

test("a missing import is mended by a folder's new index", async (t) => {
  const dir = createProject(t, { '.jshintrc': { esversion: 'latest', imports: true }, 'ui/other.js': '' });
  const editor = await startEditor(t, dir);
  await editor.open('a.js', "import './ui';\n");
  await editor.shows('a.js', 'W222 1:8-1:14');
  writeFiles(dir, { 'ui/index.js': '' });
  await editor.shows('a.js');
  t.pass();
});

test('a broken config is a diagnostic in its own file, and the documents do not pass for clean', async (t) => {
  const dir = createProject(t, { '.jshintrc': { extends: './base/.jshintrc' } });
  const editor = await startEditor(t, dir);
  await editor.open('a.js', 'gone();\n');
  await editor.open('b.js', '');
  await editor.shows('.jshintrc', 'failure 2:14-2:32');
  const [{ message, relatedInformation }] = await editor.shows('a.js', 'failure 1:1-1:1');
  t.regex(message, /^Not linted\. .*can't find/);
  t.is(relatedInformation[0].location.uri, editor.uriOf('.jshintrc'));

  writeFiles(dir, { 'base/.jshintrc': '{\n  "undef": true\n  "curly": true\n}' });
  await editor.shows('base/.jshintrc', 'failure 3:3-3:16');
  await editor.shows('.jshintrc');
  writeFiles(dir, { 'base/.jshintrc': { undef: true, curley: true } });
  await editor.shows('base/.jshintrc', 'E001 3:3-3:11');
  writeFiles(dir, { 'base/.jshintrc': { undef: true } });
  await editor.shows('base/.jshintrc');
  await editor.shows('a.js', 'W117 1:1-1:5');
});

test('each workspace folder has its own ignore file and settings', async (t) => {
  const dir = createProject(t, {
    '.jshintrc': RC,
    'one/.jshintignore': 'b.js\n',
    'one/a.js': 'old();\n',
    'two/a.js': 'old();\n',
  });
  await hintkit(['--baseline=known.json', '--update-baseline', '.'], { cwd: `${dir}/one` });
  let baseline = 'known.json';
  const editor = await startEditor(t, dir, {
    settingsOf: ({ scopeUri }) => ({ baseline: scopeUri.endsWith('/one') ? baseline : null }),
  });
  const added = ['one', 'two'].map((name) => ({ name, uri: editor.uriOf(name) }));
  await editor.open('one/b.js', 'gone();\n');
  await editor.shows('one/b.js', 'W117 1:1-1:5');
  await editor.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed: [] } });
  await editor.shows('one/b.js');

  for (const name of ['one/a.js', 'two/a.js']) await editor.open(name, 'fresh();\nold();\n');
  t.deepEqual(await editor.outlines('one/a.js'), ['W117 1:1-1:6']);
  t.deepEqual(await editor.outlines('two/a.js'), ['W117 1:1-1:6', 'W117 2:1-2:4']);
  baseline = 'absent.json';
  await editor.notify('workspace/didChangeConfiguration', { settings: null });
  t.regex((await editor.shows('one/a.js', 'failure 1:1-1:1'))[0].message, /absent\.json does not exist/);
});

test('settings come from flags, from the start-up options and from later pushes, the last winning', async (t) => {
  const dir = createProject(t, { 'flag.json': RC });
  const editor = await startEditor(t, dir, {
    flags: ['--config=flag.json'],
    initializationOptions: { config: { predef: ['one'] } },
  });
  await editor.open('a.js', 'one(two);\n');
  await editor.shows('a.js', 'W117 1:5-1:8');
  const push = (hintkit) => editor.notify('workspace/didChangeConfiguration', { settings: { hintkit } });
  await push({ config: { predef: ['two'] } });
  await editor.shows('a.js', 'W117 1:1-1:4');
  await push({ exclude: 7 });
  t.regex((await editor.shows('a.js', 'failure 1:1-1:1'))[0].message, /"exclude" must be a list/);
});

const UNRULY_MODULE = `
  module.exports = (linter) => {
    console.log('logged');
    require('node:fs').writeSync(1, 'Content-Length: 5\\r\\n\\r\\nwritten');
    setTimeout(() => { throw new Error('thrown later'); });
    Promise.reject(new Error('rejected'));
    linter.on('Identifier', ({ name }) => {
      if (name === 'throws') throw new Error('thrown');
      if (name === 'exits') process.exit(3);
      if (name === 'crashes') process.kill(process.pid, 'SIGKILL');
    });
  };`;

test('nothing that a custom module does ends the server or spoils its stream', async (t) => {
  const dir = createProject(t, {
    '.jshintrc': { undef: true, modules: ['./check.js'] },
    'check.js': UNRULY_MODULE,
  });
  const editor = await startEditor(t, dir);
  await editor.open('a.js', 'gone();\n');
  t.deepEqual(await editor.outlines('a.js'), ['W117 1:1-1:5']);
  await waitFor(() =>
    ['logged', 'written', 'thrown later', 'rejected'].every((text) => editor.log.includes(text)),
  );

  for (const [name, cause] of Object.entries({
    throws: /check\.js.*thrown/,
    exits: /status 3/,
    crashes: /ended with/,
  })) {
    await editor.change('a.js', `${name}();\n`);
    t.regex((await editor.diagnostics('a.js'))[0].message, cause);
  }
  writeFiles(dir, { 'check.js': 'module.exports = () => {};' });
  await editor.shows('a.js', 'W117 1:1-1:8');
  t.deepEqual(editor.streamErrors, []);
});

test('the server outlasts bad messages and hard texts, and leaves when asked', async (t) => {
  const editor = await startEditor(t, createProject(t, { '.jshintrc': RC }));
  editor.server.stdin.write('Content-Length: 5\r\n\r\n{nope');
  await editor.notify('textDocument/didOpen', { textDocument: { uri: 7, languageId: 'javascript' } });
  await editor.notify('textDocument/didOpen', { textDocument: { uri: editor.uriOf('no-text.js') } });
  await editor.notify('textDocument/didChange', {});
  await t.throwsAsync(editor.request('textDocument/codeAction', {}));
  await t.throwsAsync(editor.request('no/such/method', {}));
  await editor.open('file://host/%zz%2F.js', '\ud800');
  await editor.open('deep.js', `gone(${'['.repeat(20_000)}${']'.repeat(20_000)});`);
  t.deepEqual((await editor.diagnostics('deep.js')).map(outline), ['W117 1:1-1:5']);

  await editor.request('shutdown');
  await editor.notify('exit');
  t.deepEqual(await editor.exited, [0, null]);
});
