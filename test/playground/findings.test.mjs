import { renameSync } from 'node:fs';
import path from 'node:path';
import { inChromium as test, textsOf } from '../support/chromium.mjs';
import { createProject, hintkit } from '../support/index.mjs';
import { hashOf, openPlayground, site } from './support.mjs';

const EXTENSIONS = {
  JavaScript: 'js',
  JSX: 'jsx',
  TypeScript: 'ts',
  TSX: 'tsx',
  Vue: 'vue',
  Svelte: 'svelte',
  HTML: 'html',
};

/** What the command line says of a lone file: its findings in the playground's words, and its error. */
async function onCommandLine(t, { language = 'JavaScript', code, config }) {
  const name = `example.${EXTENSIONS[language]}`;
  const cwd = createProject(t, { [name]: code, ...(config && { '.jshintrc': config }) });
  const extract = language === 'HTML' ? 'always' : 'never';
  const { stdout, stderr } = await hintkit([name, '--reporter=json', `--extract=${extract}`], { cwd });
  const findings = (stdout ? JSON.parse(stdout).files[0].findings : [])
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .flatMap(({ line, column, message, help, severity, rule, code }) => [
      line > 0 ? `${line}:${column}` : 'config',
      help ? `${message} ${help}` : message,
      `${severity} ${rule} ${code}`,
    ]);
  return { findings, error: stderr.replace('ERROR: ', '').trim() };
}

test('it opens on a sample of real bugs, and loads no parser that it does not need', async (t) => {
  const playground = await openPlayground(t);
  t.deepEqual(await playground.checks(), [
    'no-missing-member',
    'no-missing-await',
    'missing-throw',
    'semi',
    'no-missing-member',
  ]);
  t.deepEqual(playground.page.requested.sort(), ['index.html', 'page.css', 'page.js', 'worker.js']);
});

test("each language's sample has the findings of the command line with no config", async (t) => {
  const playground = await openPlayground(t);
  t.deepEqual(await playground.page.locator('option').allTextContents(), Object.keys(EXTENSIONS));
  for (const language of Object.keys(EXTENSIONS)) {
    await playground.choose(language);
    const { findings } = await onCommandLine(t, { language, code: await playground.text() });
    t.true(findings.length > 0, language);
    t.deepEqual(await playground.findings(), findings, language);
    t.false((await playground.checks()).includes('syntax-error'), language);
  }
});

test('a config gives the findings of the command line, and a cleared one those of none', async (t) => {
  const playground = await openPlayground(t);
  const code = 'const unused = 1\nif ($ == 1) new Error("x");\n\tgone(); // jshint ignore:line W033\n';
  await playground.enter('Code', code);
  for (const config of [
    '',
    '// Nothing but a comment.',
    '{ /* JSHint */ "undef": true, "globals": ["$"], "curley": true, }',
    '{ "extends": ["hintkit:strict"], "rules": { "eqeqeq": "error", "semi": "off", "curly": ["warn"] } }',
    '{ "esversion": 6, "overrides": { "*.JS": { "eqeqeq": true }, "!*.js": { "curly": true }, "a/*": { "asi": true } } }',
  ]) {
    await playground.enter('Config', config);
    t.deepEqual(await playground.findings(), (await onCommandLine(t, { code, config })).findings, config);
  }

  await playground.enter(
    'Config',
    '{ "extends": "hintkit:recommended", "rules": { "semi": "warn" }, "imports": true }',
  );
  t.is(await playground.status(), '2 findings; 1 would fail a run');
  t.deepEqual(await textsOf(playground.page, '.notice'), [
    '"imports" has no effect here, as there is no other file.',
  ]);
});

test("a broken config gets the command line's error, and no findings", async (t) => {
  const playground = await openPlayground(t);
  for (const config of [
    '{\n  undef: true\n}',
    '[]',
    '{ "extends": "hintkit:strikt" }',
    '{ "rules": { "eqeqq": "warn" } }',
    '{ "overrides": { "*.js": { "rules": { "semi": "<b>loud</b>" } } } }',
  ]) {
    await playground.enter('Config', config);
    const { error } = await onCommandLine(t, { code: '', config });
    t.is(await playground.page.getByRole('alert').innerText(), error);
  }
  await playground.enter('Config', '{ "extends": "../base.json" }');
  t.regex(await playground.page.getByRole('alert').innerText(), /takes only presets, not "..\/base.json"/);
  t.is(await playground.status(), 'The config is broken');
  t.is(await playground.page.locator('.finding, .cm-lintRange').count(), 0);
});

test('pasted code stays when its language is chosen, and a component loads the parsers that it needs', async (t) => {
  const playground = await openPlayground(t);
  await playground.enter('Code', 'export const total: number = totl;\n');
  t.deepEqual(await playground.checks(), ['syntax-error']);
  t.regex(await playground.page.locator('.notice').innerText(), /choose its language/);
  await playground.choose('TypeScript');
  t.deepEqual(await playground.checks(), ['no-undef']);

  const code =
    '<script setup lang="ts">\nconst a: number = 1;\n</script>\n<template><p :id="b">&lt;</p></template>';
  const draft = { language: 'vue', code, config: '{ "extends": "hintkit:strict" }' };
  const component = await openPlayground(t, { hash: hashOf(draft) });
  t.true((await component.checks()).includes('no-unused-vars'));
  t.deepEqual(await component.findings(), (await onCommandLine(t, { ...draft, language: 'Vue' })).findings);
});

test('a parser that cannot be loaded is named, and tried again', async (t) => {
  const playground = await openPlayground(t);
  renameSync(path.join(site, 'vue.js'), path.join(site, 'away.js'));
  await playground
    .choose('Vue')
    .finally(() => renameSync(path.join(site, 'away.js'), path.join(site, 'vue.js')));
  t.regex(await playground.page.getByRole('alert').innerText(), /Can't load vue\.js/);
  await playground.enter('Code', '<script>debugger;</script>');
  t.deepEqual(await playground.checks(), ['no-debugger']);
});

test('what a message quotes stays text, and an explanation sets its code apart', async (t) => {
  const playground = await openPlayground(t);
  const { page } = playground;
  await playground.enter('Config', '{ "eqeqeq": true }');
  await playground.enter('Code', 'a = { "<img src=x>`b`": 1, "<img src=x>`b`": b == 1 };');
  t.regex(await page.locator('.message').first().innerText(), /<img src=x>`b`/);
  await page.locator('.cm-lintRange').first().hover();
  t.regex(await page.locator('.cm-diagnostic').innerText(), /<img src=x>/);
  t.is(await page.locator('img[src=x]').count(), 0);
  await page.getByText('W116').click();
  t.is((await textsOf(page, '.finding [open] code'))[0], '==');
});
