// Real Yarn, in its default Plug'n'Play mode, where hintkit lies in a zip archive and there is no node_modules.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject, createRepository, git, readFile, writeFiles } from '../support/index.mjs';
import { createPackage, env, yarn } from '../support/yarn.mjs';
import { commit, exists, readJson } from './helpers.mjs';

test("hooks lint, run scripts and outlast an upgrade under Plug'n'Play", async (t) => {
  const source = createPackage(t);
  const preset = createProject(t, {
    'package.json': {
      name: 'preset',
      scripts: { install: 'node install.js' },
      peerDependencies: { hintkit: '*' },
    },
    'install.js': `const hooks = require('hintkit/hooks');
      hooks.installScript('which', 'hintkit --version');
      hooks.configureHook('pre-commit', 'which');`,
  });
  const dir = await createRepository(t, {
    '.gitignore': '.yarn\n.pnp.*\n',
    '.jshintrc': {},
    'package.json': { devDependencies: { hintkit: `file:${source}`, preset: `file:${preset}` } },
    'yarn.lock': '',
    'a.js': 'debugger;\n',
  });
  await yarn(dir, 'install');
  await yarn(dir, 'hintkit', '--install-hooks');
  t.false(exists(dir, 'node_modules'));
  t.false(readFile(dir, '.git/hooks/pre-commit').includes('.zip'));

  await git(dir, 'add', '--all');
  const denied = await commit(dir, { env });
  t.false(denied.allowed);
  t.regex(denied.output, /^running which\.\.\.passed!\na\.js: line 1, col 1, /);

  writeFiles(source, { 'package.json': { ...readJson(source, 'package.json'), version: '99.0.0' } });
  await yarn(dir, 'install');
  writeFiles(dir, { 'a.js': '' });
  t.true((await commit(dir, { args: ['--all'], env })).allowed);

  await yarn(dir, 'hintkit', '--uninstall-hooks');
  t.deepEqual(
    fs.readdirSync(path.join(dir, '.git/hooks')).filter((file) => !file.endsWith('.sample')),
    [],
  );
});
