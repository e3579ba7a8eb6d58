import test from 'ava';
import { copyExample, hintkit } from '../support/index.mjs';

test('the site passes under its stale lists, and shows its mistakes under `scripts`', async (t) => {
  const cwd = copyExample(t, 'site');
  t.deepEqual(await hintkit(['--config', 'before.jshintrc', 'src'], { cwd }), {
    status: 0,
    stdout: '',
    stderr: '',
  });
  const { stdout } = await hintkit(['src'], { cwd });
  t.deepEqual(stdout.match(/Nothing uses '\w+'|'\w+' [\w ]+/g), [
    "Nothing uses 'totalOfCart'",
    "Nothing uses 'emptyCart'",
    "'addToCart' takes 2 arguments",
    "'cartTotal' is not defined",
  ]);
});
