import ava from 'ava';
import { antScript, CLEAN, CUSTOM_CHECK, NO_SEMICOLON, project, UNDEFINED } from './hosts.mjs';

const test = ava.serial;

const FILES = {
  '.jshintrc': { undef: true },
  'config.json': '// A comment.\n{ "undef": true, "asi": true, "globals": { "app": false } }',
  'ok.js': CLEAN,
  'empty.js': '',
  'missing.js': UNDEFINED,
  'a b/x=1.js': NO_SEMICOLON,
  'y=1.js': NO_SEMICOLON,
  'assigns.js': 'app = 1;\n',
  'rhino.js': "load('a');\n",
};

test("the layout is the Rhino wrapper's", async (t) => {
  const dir = project(t, { 'a.js': '  one();  \ntwo();\n' });
  t.deepEqual(await antScript(dir, 'a.js', 'undef=true'), {
    status: 1,
    stdout: "'one' is not defined. (a.js:1:3)\n> one();\n\n'two' is not defined. (a.js:2:1)\n> two();\n\n",
    stderr: '',
  });
});

for (const [args, status] of [
  [['ok.js', 'empty.js'], 0],
  [['missing.js'], 1],
  [['curly=true', 'missing.js'], 0],
  [['undef=true', 'ok.js', 'missing.js'], 1],
  [['ok.js', 'undef=true', 'missing.js'], 1],
  [['curly=true,', 'undef=true', 'missing.js'], 1],
  [['undef=true', 'a b/x=1.js'], 1],
  [['y=1.js'], 1],
  [['ok.js', 'maxlen=5'], 1],
  [['-W033=true', 'y=1.js'], 0],
  // Buildr's order starts with `rhino` on, and takes globals as writable.
  [['undef=true', 'rhino.js'], 0],
  [['undef=true,rhino=false', 'rhino.js'], 1],
  [['rhino.js', 'undef=true'], 1],
  [['undef=true', 'other=true,app', 'assigns.js'], 0],
  [['undef=true', 'app=false', 'assigns.js'], 1],
  [['assigns.js', 'undef=true', 'app'], 1],
  [['assigns.js', 'undef=true', 'app=true'], 0],
  [['missing.js', 'undef=true', 'other,missing'], 0],
  [['missing.js', 'undef=true', 'missing', 'other'], 1],
  [['--config=config.json', 'y=1.js'], 0],
  [['--config', 'config.json', 'y=1.js', 'asi=false'], 1],
  [['--config', 'config.json', 'assigns.js'], 1],
]) {
  test(`${args.join(' ')} exits with ${status}`, async (t) => {
    t.like(await antScript(project(t, FILES), ...args), { status, stderr: '' });
  });
}

for (const [args, cause] of [
  [[], /No files/],
  [['undef=true'], /No files/],
  [['undef=true', 'gone.js'], /gone\.js/],
  [['ok.js', 'undef=true', 'gone.js'], /gone\.js/],
  [['curly=true,noempty-true,undef=true', 'ok.js'], /"noempty-true"\. Did you mean "noempty=true"\?/],
  [['noempty-true', 'ok.js'], /Did you mean "noempty=true"\?/],
  [['curly=true,undef', 'ok.js'], /Did you mean "undef=true"\?/],
  [['curly=flase', 'ok.js'], /Did you mean "curly=false"\?/],
  [['undeff=true', 'ok.js'], /Did you mean "undef"\?/],
  [['--confg=config.json', 'ok.js'], /Did you mean --config\?/],
  [['--config=ok.js', 'ok.js'], /ok\.js/],
  [['--max-warnings=few', 'ok.js'], /--max-warnings must be/],
]) {
  test(`"${args.join(' ')}" cannot run, and says why in one line`, async (t) => {
    const { status, stdout, stderr } = await antScript(project(t, FILES), ...args);
    t.deepEqual([status, stdout], [3, '']);
    t.regex(stderr, /^ERROR: .*\n$/);
    t.regex(stderr, cause);
  });
}

test('options that a space has made globals earn a notice', async (t) => {
  const { stderr } = await antScript(project(t, FILES), 'curly=true', 'undef=true', 'ok.js');
  t.regex(stderr, /"undef" is taken for a global/);
});

test('.jshintignore is read beside inline options', async (t) => {
  const dir = project(t, { ...FILES, '.jshintignore': 'missing.js\n' });
  t.deepEqual(await antScript(dir, 'undef=true', 'missing.js', 'ok.js'), {
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test("a list may start with the switch of a custom module's code", async (t) => {
  const dir = project(t, { ...FILES, ...CUSTOM_CHECK, '.jshintrc': { modules: ['./check.js'] } });
  t.is((await antScript(dir, '--lookup', 'ok.js')).status, 1);
  t.is((await antScript(dir, '--lookup', '-C001=true', 'ok.js')).status, 0);
});

test('a long line is cut around its finding, however many tabs come first', async (t) => {
  const dir = project(t, { 'a.js': `${'\t'.repeat(600)}missing("${'x'.repeat(3000)}");\n` });
  t.regex((await antScript(dir, 'a.js', 'undef=true')).stdout, /^> …\s*missing\("x+…$/m);
});

test('an error spells out the control characters of a file name', async (t) => {
  t.regex((await antScript(project(t, {}), 'gone\x1b.js')).stderr, /gone\\u001b\.js/);
});
