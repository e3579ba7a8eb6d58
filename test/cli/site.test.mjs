import test from 'ava';
import { copyExample, createProject, hintkit } from '../support/index.mjs';

test('the site passes under its stale lists, and shows its mistakes under `scripts`', async (t) => {
  const cwd = copyExample(t, 'site');
  t.deepEqual(await hintkit(['--config', 'before.jshintrc', 'src'], { cwd }), {
    status: 0,
    stdout: '',
    stderr: '',
  });
  const { stdout } = await hintkit(['src'], { cwd });
  t.deepEqual(stdout.match(/(?:Nothing uses|calls) '\w+'|'\w+' [\w ]+/g), [
    "Nothing uses 'totalOfCart'",
    "Nothing uses 'emptyCart'",
    "'addToCart' takes 2 arguments",
    "'cartTotal' is not defined",
    "calls 'showTotl'",
    "'addToCart' is used before it is defined",
  ]);
});

test('the explanation of an undefined name points to `scripts`', async (t) => {
  t.regex((await hintkit(['--explain', 'W117'])).stdout, /`scripts`/);
});

test('a run loads the reader of templates only for a template', async (t) => {
  const cwd = createProject(t, {
    'a.js': 'export default 1;\n',
    'a.php': '<script>close(<?= $a ?>);</script>',
    'list.cjs': 'process.on("exit", () => console.log(Object.keys(require.cache).join()));',
  });
  const loadedFor = async (target) =>
    (await hintkit([target], { cwd, env: { NODE_OPTIONS: '--require ./list.cjs' } })).stdout;
  t.notRegex(await loadedFor('.'), /templates\.js/);
  t.regex(await loadedFor('a.php'), /templates\.js/);
});
