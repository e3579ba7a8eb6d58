import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject, createRepository, git, writeFiles } from '../support/index.mjs';
import { lintIn } from './helpers.mjs';

const CONFIG = { esversion: 'latest', imports: true };
const MODULE = 'export const a = 1;';
const OTHER = 'export const other = 1;';

const codesOf = ({ findings }) => findings.filter(({ code }) => /^W22[234]$/.test(code));

/**
 * `importers` gives each file's lines. A line is a specifier, from which `a` is imported, or a whole statement;
 * after it stands the code that it gets, if any.
 */
async function check(t, files, importers, { notices = [] } = {}) {
  const statementOf = (line, index) => {
    const [text] = line.split(/ (?=W22\d$)/);
    return text.endsWith(';') ? text : `import { a as a${index} } from '${text}';`;
  };
  const texts = Object.entries(importers).map(([name, lines]) => [name, lines.map(statementOf).join('\n')]);
  const cwd = createProject(t, { '.jshintrc': CONFIG, ...files, ...Object.fromEntries(texts) });
  const run = await lintIn(cwd, Object.keys(importers));
  const found = run.results.map((result, file) => [
    run.names[file],
    importers[run.names[file]].map((line, index) => {
      const codes = codesOf(result).filter((finding) => finding.line === index + 1);
      return [line.replace(/ W22\d$/, ''), ...codes.map(({ code }) => code)].join(' ');
    }),
  ]);
  t.deepEqual(Object.fromEntries(found), importers);
  t.deepEqual(run.notices, notices);
  return run.results.flatMap(codesOf).map(({ message }) => message);
}

const aliasing = (paths, rest) => ({ compilerOptions: { paths }, ...rest });

test('a name may leave out its extension, or give that of what is emitted', (t) =>
  check(
    t,
    {
      'both.js': MODULE,
      'both.ts': OTHER,
      'm.mts': OTHER,
      'esm.mjs': '',
      'c#/x.js': OTHER,
      'dir/index.js': OTHER,
    },
    {
      'a.js': [
        './both',
        './both.js',
        './both.mjs W222',
        './esm.js W222',
        './c#/x W224',
        './dir/ W224',
        './both/ W222',
      ],
      'a.ts': ['./both W224', './both.js W224', './m.mjs W224', './both#top', './gone?raw W222', './a%20b'],
    },
  ));

test('a file that a tool may take for the name is not missing', (t) =>
  check(
    t,
    {
      ...Object.fromEntries(
        [
          'addon.node',
          'tea.coffee',
          'touch.ios.js',
          'keys.example.js',
          'page.js.erb',
          'Left.css',
          'old.js.map',
        ]
          .concat('user.test.js', 'row.hbs', 'menu.desktop.js', 'packed/theme.less', 'list/index.hbs')
          .map((name) => [name, '']),
      ),
      'vite.config.js': "export default { resolve: { extensions: ['.js', '.hbs', '.desktop.js'] } };",
      'packed/package.json': { devDependencies: { webpack: '5' } },
    },
    {
      'a.js': ['./addon', './tea', './touch', './keys', './page.js', './row', './list', './menu'],
      'b.js': ['./Left W222', './old W222', './user W222', './row.js W222'],
      'packed/a.js': ['./theme', './theme.js W222'],
    },
  ));

test('names are not checked where a loader or a platform decides what is imported', (t) =>
  check(
    t,
    {
      'sort.worker.js': OTHER,
      'worker.js': OTHER,
      'posts.data.js': OTHER,
      'docs/package.json': { devDependencies: { vitepress: '1', 'worker-loader': '3' } },
      'app/package.json': { dependencies: { expo: '54' } },
      'app/Picker.js': OTHER,
      'app/Picker.ios.js': MODULE,
      'app/ui/index.tsx': OTHER,
      'app/ui/index.native.tsx': MODULE,
      'app/plain.js': OTHER,
      'web/package.json': { browser: { './gone.js': './shim.js', './node.js': './shim.js' } },
      'web/node.js': OTHER,
      'ts/tsconfig.json': { compilerOptions: { moduleSuffixes: ['.desktop', ''] } },
      'ts/menu.desktop.ts': OTHER,
      'ts/tray.desktop.ts': MODULE,
      'ts/tray.ts': OTHER,
    },
    {
      'a.js': ['./sort.worker', './worker W224', './posts.data.js W224', './gone.worker.js W222'],
      'docs/a.js': ['../worker', '../posts.data.js'],
      'app/a.js': ['./Picker', './ui', './plain W224', './Dial W222'],
      'web/a.js': ['./gone.js', './gone', './node', './lost W222'],
      'ts/a.ts': ['./menu W224', './tray', './dock W222'],
    },
  ));

test('what a fresh checkout lacks is not missing', (t) =>
  check(
    t,
    {
      '.gitignore': '*\n',
      'repo/.git/HEAD': '',
      'repo/.gitignore': 'dist/\n*.generated.ts\n/src/keys.json\nsrc/api/*\n!kept.generated.ts\n',
      'repo/.gitmodules':
        '[submodule "a"]\n\tpath = vendor/empty\n[submodule "b"]\r\n\tpath = vendor/full\r\n',
      'repo/vendor/full/.git': 'gitdir: elsewhere',
      'repo/src/i18n/.gitignore': 'index.js\n',
      'repo/tsconfig.json': { compilerOptions: { outDir: 'out', paths: { '@/*': ['./src/*'] } } },
    },
    {
      'repo/src/a.ts': [
        ...[
          '../dist',
          '../dist/cli.js',
          './schema.generated',
          './keys.json',
          './keys',
          './i18n',
          '@/api/client',
        ],
        ...['../vendor/empty/x', '../out/x', '../.next/types', '../../sibling/x'],
        ...[
          './kept.generated W222',
          '../vendor/full/x W222',
          '../vendor/x W222',
          './gone W222',
          '@/gone W222',
        ],
      ],
    },
  ));

test('ignoring all that tsc emits hides no missing source', (t) =>
  check(
    t,
    { 'package.json': {}, '.gitignore': 'src/**/*.js\n*.d.ts\nlib/proto/*.js\n' },
    {
      'src/deep/a.ts': ['./gone W222', './gone.js W222'],
      'lib/proto/a.ts': ['./bundle'],
      'lib/a.js': ['./gone W222', '../src/built'],
    },
  ));

test('a file that runs from another place may import what is not beside it', (t) =>
  check(
    t,
    {
      '.gitignore': 'build\n',
      'package.json': { scripts: { start: 'node build/server/main.js' } },
    },
    {
      'server/main.js': ['./index.js'],
      'server/other.js': ['./index.js W222'],
      'cli/template/a.js': ['./config'],
      'src/fixtures/a.js': ['./gone'],
      'src/templates/a.js': ['./gone W222'],
    },
  ));

test('a bundler may take its entry from a copy, in a project with no package.json', (t) =>
  check(
    t,
    {
      '.git/HEAD': '',
      '.gitignore': 'build\n',
      'webpack.config.js': "exports.entry = './build/public/main.js';",
    },
    { 'public/main.js': ['./plugins'], 'public/other.js': ['./plugins W222'] },
  ));

test('imports through a link are not judged by the place of the link', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': CONFIG,
    'real/deep/b.js': "import '../near.js';\nimport './gone.js';",
    'real/c.js': "import './near.js';",
    'real/near.js': '',
    'a.js': "import './unbuilt/x.js';\nimport './unbuilt-file';",
  });
  const links = {
    link: 'real/deep',
    'c.js': 'real/c.js',
    unbuilt: 'nowhere',
    'unbuilt-file.js': 'nowhere.js',
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(cwd, name));
  t.deepEqual((await lintIn(cwd, ['a.js', 'c.js', 'link/b.js'])).found, ['link/b.js:2:W222']);
});

test('aliases follow paths and baseUrl, and leave packages alone', async (t) => {
  const paths = {
    '@/*': ['./*', '../shared/*'],
    '@/special/*': ['../special/*.impl.ts'],
    '@org/*': ['../packages/*'],
    '~*': ['./*'],
    '@generated/*': ['../generated/*'],
    '@flat/*': ['./ui'],
    config: ['./ui/Button'],
  };
  const messages = await check(
    t,
    {
      'package.json': { name: '@org/app', dependencies: { redux: '5' } },
      'tsconfig.json': { compilerOptions: { baseUrl: 'src', paths } },
      'config/webpack.base.js': "exports.resolve = { alias: { '@/theme': '../themes/dark' } };",
      ...Object.fromEntries(
        ['src/ui/Button.ts', 'src/ui/index.ts', 'src/redux/index.ts', 'src/History.ts', 'shared/log.ts']
          .concat('special/Sum.impl.ts', 'packages/one/index.ts')
          .map((name) => [name, OTHER]),
      ),
    },
    {
      'src/a.ts': [
        ...[
          '@/ui/Button W224',
          '@/log W224',
          '@/special/Sum W224',
          '@org/one W224',
          'config W224',
          'ui W224',
        ],
        ...["import '@/UI/button.js'; W223", "import '@/special/sum'; W223", "import 'ui/button'; W223"],
        ...['@/gone W222', '~/gone W222', '~ui/gone W222', 'ui/Gone W222'],
        ...['redux', 'redux/x', 'history', 'lodash/fp', '@org/two', '~icons/x', '@generated/x', '@flat/x'],
        '@/theme/colors',
      ],
    },
  );
  t.deepEqual(
    messages.flatMap((message) => / as '(.*?)'/.exec(message)?.[1] ?? []),
    ['@/ui/Button.js', '@/special/Sum', 'ui/Button'],
  );
});

test('a file takes its aliases from the config that includes it', (t) =>
  check(
    t,
    {
      'package.json': {},
      'tsconfig.json': aliasing({ '~/*': ['./lib/*'] }, { include: ['lib', 'site/tools/**/*.ts', 'sub'] }),
      'site/tsconfig.json': {
        files: [],
        references: [{ path: './tsconfig.web.json' }, { path: './config/node' }],
      },
      'site/tsconfig.web.json': aliasing(
        { '~/*': ['./web/*'] },
        { include: ['web/**/*.ts'], exclude: ['web/own'] },
      ),
      'site/config/node/tsconfig.json': aliasing(
        { '~/*': ['../../node/*'] },
        { files: ['../../node/main.ts'] },
      ),
      'sub/package.json': {},
      'lib/root.ts': MODULE,
      'site/web/web.ts': MODULE,
      'site/node/node.ts': MODULE,
    },
    {
      'site/tools/a.ts': ['~/root', '~/web W222'],
      'site/web/a.ts': ['~/web', '~/node W222'],
      'site/web/b.js': ['~/web', '~/node W222'],
      'site/node/main.ts': ['~/node', '~/web W222'],
      'site/node/imported.ts': ['~/node', '~/web W222'],
      'site/web/own/a.ts': ['~/any'],
      'docs/a.ts': ['~/any'],
      'sub/a.js': ['~/any'],
      'sub/b.ts': ['~/any W222'],
    },
  ));

test('aliases are inherited, whatever the encoding and the comments', (t) =>
  check(
    t,
    {
      'package.json': `\uFEFF${JSON.stringify({ imports: { '#m': './src/m.ts' } })}`,
      'tsconfig.json': Buffer.from(
        '\uFEFF{ /* "a" */ "extends": ["./config/weak", "./config/base"], // b\n}',
        'utf16le',
      ),
      'config/weak.json': aliasing({ '@/*': ['./*'] }, { extends: '../tsconfig.json' }),
      'config/base.json': aliasing({ '@/*': ['../src/*'] }),
      'app/tsconfig.json': { extends: '@org/config/app' },
      'node_modules/@org/config/package.json': { exports: { './*': './configs/*.json' } },
      'node_modules/@org/config/configs/app.json': aliasing({ '@/*': ['${configDir}/*'] }),
      'src/m.ts': OTHER,
      'app/own.ts': OTHER,
    },
    { 'src/a.ts': ['@/m W224', '#m W224'], 'app/a.ts': ['@/own W224'] },
  ));

test('a config that is not installed or generated yet hides nothing, and gets no notice', (t) =>
  check(
    t,
    {
      'package.json': {},
      '.gitignore': 'generated\n',
      'kit/tsconfig.json': { extends: './.svelte-kit/tsconfig.json' },
      'nuxt/tsconfig.json': { files: [], references: [{ path: './generated/tsconfig.app.json' }] },
      'node/tsconfig.json': aliasing({ '@/*': ['./*'] }, { extends: '@tsconfig/node20/tsconfig.json' }),
      'router/tsconfig.json': { compilerOptions: { rootDirs: ['.', './.react-router/types'] } },
      'template/tsconfig.json': '{ <% options %> }',
    },
    {
      'kit/a.ts': ['./$types', './$types.js', '../$types', '$lib/x', './gone W222'],
      'nuxt/a.ts': ['#imports', '~/x', './gone W222'],
      'node/a.ts': ['./gone W222', '@/gone W222'],
      'router/a.ts': ['./+types/a', './gone W222'],
      'template/a.ts': ['react'],
    },
  ));

test('a config that its user has to mend gets a notice', (t) =>
  check(
    t,
    {
      'a/tsconfig.json': aliasing({ '@/*': ['./*'] }, { extends: './typo.json' }),
      'b/tsconfig.json': { files: [], references: [{ path: './gone' }] },
      'c/tsconfig.json': '{ "a": 1 "b": 2 }',
      'd/tsconfig.json': {
        extends: 1,
        references: [null],
        include: {},
        compilerOptions: { paths: { '@/*': 1 } },
      },
    },
    {
      'a/a.ts': ['@/gone W222'],
      'b/a.ts': ['./gone W222'],
      'c/a.ts': ['./gone W222'],
      'd/a.ts': ['@/x', './x W222'],
    },
    {
      notices: [
        `a${path.sep}tsconfig.json extends "./typo.json", which is not there. Any aliases in it are not followed.`,
        `b${path.sep}tsconfig.json refers to "./gone", which is not there. Any aliases in it are not followed.`,
        `Can't parse c${path.sep}tsconfig.json:1:10: expected a comma before this. Its aliases are not followed.`,
      ],
    },
  ));

test('rootDirs lays folders over each other', (t) =>
  check(
    t,
    {
      'full/tsconfig.json': { compilerOptions: { rootDirs: ['src', 'extra'] } },
      'full/extra/m.ts': OTHER,
      'unbuilt/tsconfig.json': { compilerOptions: { rootDirs: ['src', 'generated'] } },
    },
    { 'full/src/a.ts': ['./m W224', './gone W222'], 'unbuilt/src/a.ts': ['./any'] },
  ));

test("a package's imports follow their conditions and patterns", (t) =>
  check(
    t,
    {
      'package.json': {
        imports: {
          '#db': { import: './db.mjs', require: './db.cjs' },
          '#env': { browser: './db.mjs', default: './lib/sum.js' },
          '#lib/*': './lib/*.js',
          '#lib/private/*': null,
          '#any/*': ['./gone/*.js', './lib/*.js'],
          '#package': 'a-package',
          '#gone': './gone.js',
        },
      },
      'db.mjs': MODULE,
      'db.cjs': 'exports.b = 1;',
      'lib/sum.js': OTHER,
    },
    {
      'a.js': [
        ...[
          '#db',
          "import { b } from '#db'; W224",
          '#env',
          '#lib/sum W224',
          '#any/sum W224',
          "import '#lib/Sum'; W223",
        ],
        ...['#lib/mean W222', '#gone W222', '#lib/private/x', '#package', '#unlisted'],
      ],
      'b.cjs': ["require('#db').b();", "require('#db').a(); W224"],
    },
  ));

test("a package's imports lead from outDir back to the sources", (t) =>
  check(
    t,
    {
      'package.json': {
        type: 'module',
        imports: { '#lib/*': './dist/*', '#m': { types: './dist/m.d.ts', default: './dist/m.js' } },
      },
      'tsconfig.json': { compilerOptions: { outDir: 'dist' }, include: ['src'] },
      'dist/m.js': OTHER,
      'src/m.ts': MODULE,
    },
    { 'src/a.ts': ['#lib/m.js', '#m', "import { other } from '#m'; W224", '#lib/generated.js'] },
  ));

test('a staged file is resolved in the index, even when it has left the disk', async (t) => {
  const cwd = await createRepository(t, {
    '.jshintrc': CONFIG,
    'package.json': { imports: { '#m': './m.js', '#lib/*': './lib/*.js' } },
    'jsconfig.json': { extends: './base.json' },
    'base.json': aliasing({ '@/*': ['./*'] }),
    'm.js': OTHER,
    'src/a.js': ['#m', '@/m', '#lib/new', './gone']
      .map((from, n) => `import { a as a${n} } from '${from}';`)
      .join('\n'),
  });
  await git(cwd, 'add', '.');
  fs.rmSync(path.join(cwd, 'src'), { recursive: true });
  fs.rmSync(path.join(cwd, 'base.json'));
  writeFiles(cwd, { 'package.json': {}, 'lib/new.js': MODULE });
  const { found, notices } = await lintIn(cwd, [], { staged: true });
  t.deepEqual(found, ['src/a.js:1:W224', 'src/a.js:2:W224', 'src/a.js:3:W222', 'src/a.js:4:W222']);
  t.deepEqual(notices, []);
});
