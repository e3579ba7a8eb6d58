// The snippets of the README and the docs, run as they are printed.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {
  checkout,
  createProject,
  createRepository,
  git,
  hasProgram,
  hintkit,
  linkHintkit,
  linkPackages,
  node,
  readFile,
  run,
  writeFiles,
} from '../support/index.mjs';

const FINDING = /'subtotl' is not defined\./;

const CART = `export function total(items) {
  const subtotal = items.length
  if (subtotal < 0) new RangeError('negative total')
  return subtotl * 1.2
}
`;

const pages = ['README.md', ...readdirSync(path.join(checkout, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md'),
);

function snippetsOf(page, ...languages) {
  return [...readFile(checkout, page).matchAll(/^```(\w*)\n([^]*?)^```/gm)]
    .filter(([, language]) => languages.includes(language))
    .map(([, , code]) => code);
}

/** The snippet whose first line is a comment that names this file. */
function fileIn(page, name) {
  return { [name]: snippetsOf(page, 'js').find((code) => code.startsWith(`// ${name}`)) };
}

/** Runs a shell command, with the project's bins in place of npx, which is slow to start. */
function shell(cwd, command) {
  const PATH = [path.join(cwd, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
  return run('sh', ['-c', command.replaceAll('npx ', '')], { cwd, env: { PATH } });
}

function projectWith(t, files, ...packages) {
  const cwd = createProject(t, files);
  linkHintkit(cwd);
  linkPackages(cwd, ...packages);
  return cwd;
}

test("the README's output is what a run prints", async (t) => {
  const [shown] = snippetsOf('README.md', '');
  const cwd = createProject(t, {
    'src/users.js': 'export async function isAllowed(user) {\n  return await user.isBuyer();\n}\n',
    'src/cart.js': `import { isAllowed } from './users.js';

export class Cart {
  items = [];

  checkOut(user) {
    if (!isAllowed(user)) return;
    return this.itmes.length;
  }
}
`,
  });
  const { stdout } = await hintkit(['--reporter', 'stylish', 'src'], { cwd });
  t.true(stdout.startsWith(shown.replace(/^\$ .*\n/, '')), stdout);
});

for (const page of pages) {
  const commands = snippetsOf(page, 'sh')
    .filter((code) => !code.startsWith('parallel ') || hasProgram('parallel'))
    .flatMap((code) => code.split('\n'))
    .filter((line) => /^(parallel )?npx hintkit /.test(line) && !line.includes('--watch'));
  if (commands.length === 0) continue;

  test(`the commands of ${page} run`, async (t) => {
    const cwd = await createRepository(t, {
      '.gitignore': 'node_modules\n',
      'package.json': {},
      'a.js': CART,
      'src/cart.js': CART,
      'test/cart.js': CART,
      'site/index.html': '<script>start();</script>',
    });
    linkHintkit(cwd);
    await git(cwd, 'add', '.');
    await git(cwd, 'commit', '--message', 'Start');
    await git(cwd, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
    for (const command of commands) {
      const { status, stderr } = await shell(cwd, command);
      t.true(status === 0 || status === 2, `${command}\n${stderr}`);
    }
  });
}

for (const page of ['applications', 'checks', 'configuration']) {
  test(`the configs of docs/${page}.md are valid`, async (t) => {
    for (const config of snippetsOf(`docs/${page}.md`, 'json', 'jsonc')) {
      const cwd = createProject(t, { '.jshintrc': config, 'js/a.js': '', 'index.html': '' });
      t.deepEqual(await hintkit(['.'], { cwd }), { status: 0, stdout: '', stderr: '' }, config);
    }
  });
}

test('having no config is the same as having the one that the docs give', async (t) => {
  const optionsUnder = async (files) => {
    const cwd = createProject(t, { 'a.js': '', ...files });
    return JSON.parse((await hintkit(['--print-config', 'a.js'], { cwd })).stdout).options;
  };
  const [config] = snippetsOf('docs/checks.md', 'json');
  t.deepEqual(await optionsUnder({}), await optionsUnder({ '.jshintrc': config }));
});

test('the directives of the docs silence their sample', async (t) => {
  const [sample] = snippetsOf('docs/directives.md', 'js');
  const cwd = createProject(t, { '.jshintrc': { undef: true }, 'a.js': sample });
  t.like(await hintkit(['--report-unused-directives', 'a.js'], { cwd }), { status: 0, stdout: '' });
});

const WEBPACK = `node -e "require('webpack')({ ...require('./webpack.config.js'), mode: 'none' }, (_, stats) => console.log(String(stats)))"`;

for (const [tool, page, config, command, status] of [
  ['gulp', 'gulp', 'gulpfile.js', 'npx gulp lint', 1],
  ['grunt', 'grunt', 'Gruntfile.js', 'npx grunt jshint', 3],
  ['webpack', 'webpack', 'webpack.config.js', WEBPACK, 0],
  ['rollup', 'rollup', 'rollup.config.mjs', 'npx rollup --config', 1],
  ['vite', 'rollup', 'vite.config.mjs', 'npx vite build', 1],
]) {
  test(`the config for ${tool} reports a mistake`, async (t) => {
    const files = {
      'src/index.js': CART,
      'index.html': '<script type="module" src="/src/index.js"></script>',
    };
    const cwd = projectWith(t, { ...files, ...fileIn(`docs/${page}.md`, config) }, tool);
    const result = await shell(cwd, command);
    t.regex(result.stdout + result.stderr, FINDING);
    t.is(result.status, status);
  });
}

(hasProgram('ant') ? test : test.skip)(
  'the target for Ant reports a mistake, and passes without',
  async (t) => {
    const [target] = snippetsOf('docs/ant.md', 'xml');
    const cwd = projectWith(t, { 'build.xml': `<project>${target}</project>`, 'src/index.js': CART });
    t.regex((await shell(cwd, 'ant lint')).stdout, FINDING);
    writeFiles(cwd, { 'src/index.js': 'export const title = () => document.title;\n' });
    t.like(await shell(cwd, 'ant lint'), { status: 0 });
  },
);

test('the programs of docs/api.md run, and print something', async (t) => {
  const check = fileIn('docs/api.md', 'no-dogs.js');
  const cwd = projectWith(t, { 'src/cart.js': CART, ...check });
  for (const program of snippetsOf('docs/api.md', 'js').filter((code) => code !== check['no-dogs.js'])) {
    const { stdout, stderr } = await node(['--eval', program], { cwd });
    t.is(stderr, '', program);
    t.not(stdout, '', program);
  }
});

test('the custom check and the custom reporter work together', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': { modules: ['./no-dogs.js'] },
    'a.js': 'dog();\n',
    ...fileIn('docs/api.md', 'no-dogs.js'),
    ...fileIn('docs/reports.md', 'tools/count.js'),
  });
  t.regex((await hintkit(['--reporter', 'tools/count.js', 'a.js'], { cwd })).stdout, /^a\.js:1 C001$/m);
});
