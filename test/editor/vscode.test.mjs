// The extension itself needs VS Code to run. These are the promises that can be held without it.
import path from 'node:path';
import test from 'ava';
import { build } from 'esbuild';
import { checkout, createProject, readFile, writeFiles } from '../support/index.mjs';
import { createPackage, yarn } from '../support/yarn.mjs';
import { startEditor } from './client.mjs';

async function importSource(file) {
  const { outputFiles } = await build({
    entryPoints: [path.join(checkout, file)],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

test('the nearest hintkit is found under either name, and JSHint is not taken for it', async (t) => {
  const { findInstallation } = await importSource('editors/vscode/src/find-hintkit.ts');
  const manifest = readFile(checkout, 'package.json');
  const dir = createProject(t, {
    'top/node_modules/hintkit/package.json': manifest,
    'top/aliased/node_modules/jshint/package.json': manifest,
    'top/old/node_modules/jshint/package.json': { name: 'jshint', bin: { jshint: 'bin/jshint' } },
  });
  const from = (folder) => findInstallation(path.join(dir, folder))?.program;
  t.is(from('top/src/deep'), path.join(dir, 'top/node_modules/hintkit/dist/bin.js'));
  t.is(from('top/aliased'), path.join(dir, 'top/aliased/node_modules/jshint/dist/bin.js'));
  t.is(from('top/old'), from('top'));
  t.is(from('elsewhere'), undefined);
});

test("under Yarn's Plug'n'Play, hintkit is found in its archive once it is installed, and serves from there", async (t) => {
  const { findInstallation } = await importSource('editors/vscode/src/find-hintkit.ts');
  const source = `file:${createPackage(t)}`;
  const top = createProject(t, {
    'my shop/package.json': { workspaces: ['app', 'old'] },
    'my shop/yarn.lock': '',
    'my shop/.jshintrc': {},
    'my shop/app/package.json': { name: 'app' },
    'my shop/app/a.js': 'debugger;\n',
    'my shop/old/package.json': { name: 'old', devDependencies: { jshint: source } },
  });
  const dir = path.join(top, 'my shop');
  await yarn(dir, 'install');
  t.is(findInstallation(path.join(dir, 'app')), undefined);
  t.regex(findInstallation(path.join(dir, 'old')).program, /\.zip.*bin\.js$/);

  writeFiles(dir, { 'package.json': { workspaces: ['app', 'old'], devDependencies: { hintkit: source } } });
  await yarn(dir, 'install');
  const editor = await startEditor(t, dir, { installation: findInstallation(path.join(dir, 'app')) });
  await editor.open('app/a.js');
  t.deepEqual(await editor.outlines('app/a.js'), ['W087 1:1-1:10']);
});

test('the docs have each setting of the extension', (t) => {
  const { contributes } = JSON.parse(readFile(checkout, 'editors/vscode/package.json'));
  const docs = readFile(checkout, 'docs/editors.md');
  const isMissing = (name) =>
    !docs.includes(`\`${name}\``) && !docs.includes(`\`${name.replace('hintkit.', '')}\``);
  t.deepEqual(Object.keys(contributes.configuration.properties).filter(isMissing), []);
});
