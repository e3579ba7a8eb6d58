import test from 'ava';
import { createProject, node, npm, packHintkit } from '../support/index.mjs';

test('it lints beside TypeScript 7, which has no parser to offer, and without its optional dependencies', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': { undef: true, esversion: 11 },
    'broken.js': 'const a;\n',
    'typed.ts': 'const a: number = missing;\n',
  });
  await npm(cwd, 'install', '--prefix', cwd, '--omit=optional', await packHintkit(t), 'typescript@7');
  const args = ['node_modules/hintkit/dist/bin.js', '--verbose', 'broken.js', 'typed.ts'];
  const { status, stdout, stderr } = await node(args, { cwd, env: { HINTKIT_PARSER: undefined } });
  t.deepEqual({ status, stderr }, { status: 2, stderr: '' });
  t.regex(stdout, /broken\.js: line 1, col 8, .*E012[^]*typed\.ts: line 1, col 19, .*W117/);
});
