import test from 'ava';
import { createProject, writeFiles } from '../support/index.mjs';
import { startEditor } from './client.mjs';

const RC = { undef: true, esversion: 'latest' };

const teardowns = [];
let editor;
let documents = 0;

test.before(async () => {
  const suite = { teardown: (action) => teardowns.unshift(action) };
  editor = await startEditor(suite, createProject(suite, { '.jshintrc': { ...RC, curly: true } }));
});

test.after.always(async () => {
  for (const action of teardowns) await action();
});

/** The actions for the first finding of `code`, in a new folder that also holds `files`. */
async function actionsFor(code, text, { extension = 'js', files = {}, only } = {}) {
  const folder = `folder${++documents}`;
  writeFiles(`${editor.dir}/${folder}`, files);
  const name = `${folder}/a.${extension}`;
  await editor.open(name, text);
  const diagnostic = (await editor.diagnostics(name)).find((each) => each.code === code);
  const actions = await editor.actions(name, diagnostic, only);
  await editor.close(name);
  return Object.fromEntries(
    Object.entries(actions).map(([title, after]) => [title.replace(/folder\d+./, ''), after]),
  );
}

test('a finding with a fix offers it, and each way to silence it', async (t) => {
  const actions = await actionsFor('W033', '\uFEFFString("😀")\r\nString(2)\r\n');
  t.deepEqual(Object.values(actions), [
    '\uFEFFString("😀");\r\nString(2)\r\n',
    '\uFEFFString("😀") // jshint ignore:line W033\r\nString(2)\r\n',
    '\uFEFF/* jshint -W033 */\r\nString("😀")\r\nString(2)\r\n',
    '\uFEFFString("😀");\r\nString(2);\r\n',
  ]);
});

test('an undefined name offers the name that was meant, and declarations', async (t) => {
  const text = 'const total = 1;\nString(totl);\n';
  t.deepEqual(await actionsFor('W117', text, { files: { '.jshintrc': RC } }), {
    "Change to 'total'": 'const total = 1;\nString(total);\n',
    "Add 'totl' to globals in .jshintrc":
      '{\n  "undef": true,\n  "esversion": "latest",\n  "globals": { "totl": false }\n}\n',
    "Declare 'totl' as a global in this file": `/* global totl */\n${text}`,
    'Silence W117 on this line': 'const total = 1;\nString(totl); // jshint ignore:line W117\n',
    'Silence W117 in this file': `/* jshint -W117 */\n${text}`,
  });
});

test('a misspelt name is changed in a template, and to one that a framework supplies', async (t) => {
  const files = {
    '.jshintrc': { extends: 'hintkit:recommended' },
    'package.json': { dependencies: { nuxt: '4' } },
    'nuxt.config.ts': 'export default {};',
    'composables/cart.js': 'export const useShoppingCart = () => [];',
  };
  const text = '<script setup>\r\nconst total = useShopingCart();\r\n</script>\r\n';
  t.like(await actionsFor('W117', text, { files, extension: 'vue' }), {
    "Change to 'useShoppingCart'": text.replace('Shoping', 'Shopping'),
  });
  const component = '<script setup>const total = 1;</script><template>{{ totl }}</template>';
  t.like(await actionsFor('W117', component, { files, extension: 'vue' }), {
    "Change to 'total'": component.replace('totl', 'total'),
  });
});

test('a suggestion is offered, and is no part of fixing all', async (t) => {
  const files = { '.jshintrc': { esversion: 'latest', rules: { 'exhaustive-deps': 'warn' } } };
  const text = '\uFEFFexport const useName = (user) => useMemo(() => user.name, []);\n';
  t.like(await actionsFor('W520', text, { files }), {
    "Update the dependencies of 'useMemo'": text.replace('[]', '[user.name]'),
  });
  t.deepEqual(await actionsFor('W520', text, { files, only: ['source.fixAll'] }), {});
});

test('fix all does what --fix does, also where one fix lies inside another', async (t) => {
  for (const only of [['source.fixAll'], ['source.fixAll.hintkit'], ['source']]) {
    const actions = await actionsFor('W116', 'if (Date) if (Map) String(1)\n', { only });
    t.deepEqual(Object.values(actions), ['if (Date) { if (Map) { String(1); } }\n']);
  }
  t.deepEqual(await actionsFor('W117', 'gone();\n', { only: ['source.fixAll'] }), {});
});

test('a syntax error offers nothing', async (t) => {
  t.deepEqual(await actionsFor('E024', 'String(1)\nif (;\n'), {});
});

// prettier-ignore
for (const [title, text, expected, options] of [
  ['beside another code', 'gone() // jshint ignore:line W033\n', 'gone() // jshint ignore:line W033, W117\n'],
  ['above a line with a comment', '  gone(); // why\n', '  // jshint ignore:next-line W117\n  gone(); // why\n'],
  ['above a line that it would make too long', '/* jshint maxlen: 40 */\ngone("a line that nearly fills it");\n', '/* jshint maxlen: 40 */\n// jshint ignore:next-line W117\ngone("a line that nearly fills it");\n'],
  ['in a template literal', 'String(`\n${1/gone}\n`);\n', 'String(`\n${1/ /* jshint ignore:line W117 */ gone}\n`);\n'],
  ['in JSX', 'String(<p>\n  {gone}\n</p>);\n', 'String(<p>\n  {/* jshint ignore:line W117 */ gone}\n</p>);\n', { extension: 'jsx' }],
  ['in a script of one line', '<script>gone();</script>\n', '<script>/* jshint ignore:line W117 */ gone();</script>\n', { extension: 'html' }],
]) {
  test(`a line is silenced ${title}`, async (t) => {
    t.is((await actionsFor('W117', text, options))['Silence W117 on this line'], expected);
  });
}

// prettier-ignore
for (const [extension, text, expected] of [
  ['js', '#!/usr/bin/env node\ngone();\n', '#!/usr/bin/env node\n/* jshint -W117 */\ngone();\n'],
  ['html', '<script src="a.js"></script>\n<script>\n  gone();\n</script>\n', '<script src="a.js"></script>\n<script>\n  /* jshint -W117 */\n  gone();\n</script>\n'],
  ['vue', '<script setup lang="ts" generic="T extends A<B>">\ngone();\n</script>\n', '<script setup lang="ts" generic="T extends A<B>">\n/* jshint -W117 */\ngone();\n</script>\n'],
]) {
  test(`a file of ${extension} is silenced where its code starts`, async (t) => {
    const files = { '.jshintrc': { ...RC, predef: ['A', 'B'] } };
    t.is((await actionsFor('W117', text, { extension, files }))['Silence W117 in this file'], expected);
  });
}

// prettier-ignore
for (const [title, file, config, expected, text = 'gone();\n'] of [
  ['to the others', '.jshintrc', '{ "undef": true, "globals": { "a": true } }', '{ "undef": true, "globals": { "a": true, "gone": false } }'],
  ['to a list', '.jshintrc', '{ "undef": true, "globals": ["a"] }', '{ "undef": true, "globals": ["a", "gone"] }'],
  ['as writable if it is assigned', '.jshintrc', '{ "undef": true, "globals": {} }', '{ "undef": true, "globals": { "gone": true } }', 'gone = 1;\n'],
  ['after a comment', '.jshintrc', '{\r\n\t"undef": true, // why\r\n}', '{\r\n\t"undef": true, // why\r\n\t"globals": { "gone": false },\r\n}'],
  ['in package.json', 'package.json', '{ "jshintConfig": { "undef": true } }', '{ "jshintConfig": { "undef": true, "globals": { "gone": false } } }'],
]) {
  test(`a global is added ${title}`, async (t) => {
    t.is((await actionsFor('W117', text, { files: { [file]: config } }))[`Add 'gone' to globals in ${file}`], expected);
  });
}
