import { inChromium as test, isOnScreen, textsOf as texts } from '../support/chromium.mjs';
import { createProject, createRepository } from '../support/index.mjs';
import { DEBT, openReport, showing } from './html-support.mjs';
import { AWKWARD_PROJECT } from './support.mjs';

test('the page ranks checks, folders and files, and lists suppressions', async (t) => {
  const page = await openReport(t, createProject(t, DEBT));

  t.deepEqual(await texts(page, '#overview .figure'), ['7', '4', '100%', '1']);
  t.deepEqual(await texts(page, '#checks .rank'), ['no-undef W117 6', 'no-const-assign E013 1']);
  t.deepEqual(await texts(page, '#folders .rank'), ['src/lib/ 6', 'src/* 1']);
  t.deepEqual((await texts(page, '#files .rank')).slice(0, 2), ['c.js src/lib/deep/ 3', 'd.js src/lib/ 2']);
  t.deepEqual(await texts(page, '.suppression'), ['src/clean.js:1 ignore:line']);
  t.is(await page.locator('#trend').count(), 0);
});

test('the page marks the whole range of a finding, and gives its advice', async (t) => {
  const files = { '.jshintrc': { undef: true }, 'src/a.js': 'var total;\ntotl(1 +\n  2) - 3; // end\n' };
  const page = await openReport(t, createProject(t, files));
  t.deepEqual(await texts(page, '.finding mark'), ['totl', 'totl(1 +', '2) - 3']);
  t.deepEqual(await texts(page, '.finding .help'), ["Did you mean 'total'?"]);
});

test('clicks narrow the findings down to source lines, and the address keeps the view', async (t) => {
  const page = await openReport(t, createProject(t, DEBT));

  await page.locator('#folders').getByText('src/lib/').click();
  await showing(page, '6 of 7');
  await page.locator('#checks').getByText('no-undef').click();
  await showing(page, '5 of 7');
  await page.locator('#files').getByText('d.js').click();
  await showing(page, '2 of 7');
  await page.reload();
  t.deepEqual(await texts(page, '.finding code'), ['four(five);', 'four(five);']);
  t.deepEqual(await texts(page, '.finding mark'), ['four', 'five']);

  await page.goBack();
  await showing(page, '5 of 7');
  await page.getByLabel('Remove the check filter').click();
  await showing(page, '6 of 7');
});

test('checks that share a code are ranked and explained apart, and each finding has its own level', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': {
      curly: true,
      rules: { eqeqeq: 'error' },
      overrides: { 'b.js': { rules: { eqeqeq: 'warn' } } },
    },
    'src/a.js': 'if (a == 1) b();\n',
    'src/b.js': 'c(a == 1);\n',
  });
  const page = await openReport(t, cwd);
  t.deepEqual(await texts(page, '#checks .rank'), ['eqeqeq W116 2', 'curly W116 1']);
  t.deepEqual(await texts(page, '.about'), [
    'error eqeqeq W116',
    'warning curly W116',
    'warning eqeqeq W116',
  ]);
  t.is((await texts(page, '#overview section'))[0], 'Findings 3 1 error 2 warnings 2 fail the run');

  await page.locator('#checks').getByText('curly').click();
  await showing(page, '1 of 3');
  t.regex(await page.locator('.explanations p').innerText(), /needs braces/);
  await page.locator('#checks').getByText('eqeqeq').click();
  await showing(page, '2 of 3');
  t.notRegex(await page.locator('.explanations p').innerText(), /braces|`/);
  t.is((await texts(page, '.explanations code'))[0], '==');

  // Earlier reports linked to a code.
  await page.goto(page.url().replace(/#.*/, '#code=W116&file=src/a.js'));
  await page.getByLabel('Remove the code filter').waitFor();
  t.is(await page.locator('.explanations p').count(), 2);
});

const MANY_FILES = {
  '.jshintrc': { undef: true },
  ...Object.fromEntries(
    Array.from({ length: 20 }, (_, file) => [`src/${file % 2}/${file + 10}.js`, 'a()\n'.repeat(9)]),
  ),
};

test('a choice brings its findings into view, and the focus stays with it', async (t) => {
  const page = await openReport(t, createProject(t, MANY_FILES));
  const choose = async (link, count) => {
    await link.press('Enter');
    await showing(page, `${count} of 360`);
    t.true(await isOnScreen(page.locator('.finding').first()));
    t.true(await isOnScreen(page.locator(':focus')));
    return (await texts(page, ':focus'))[0];
  };
  await page.locator('#files').getByRole('button').press('Enter');
  t.is(await choose(page.locator(':focus'), 18), '22.js src/0/ 18');
  t.is(await choose(page.locator('#folders').getByRole('link').first(), 180), '↑ Up one folder');
  t.is(await choose(page.locator('.check').last(), 90), 'Findings (90 of 360)');
});

test('typing and the severity filter the findings', async (t) => {
  const page = await openReport(t, createProject(t, DEBT));

  await page.getByRole('searchbox').pressSequentially('DEEP two');
  await showing(page, '1 of 7');
  t.deepEqual(await texts(page, '.finding code'), ['two();']);

  await page.getByLabel('Severity').selectOption('error');
  await showing(page, '0 of 7');
  await page.getByRole('searchbox').clear();
  await showing(page, '1 of 7');
  t.deepEqual(await texts(page, '.finding .code'), ['E013']);
});

const lines = (count) => '// line\n'.repeat(count);

const PARTLY_LINTED = {
  '.jshintignore': 'src/vendor\n',
  'src/a.js': lines(10),
  'src/vendor/b.js': lines(20),
  'tools/c.ts': lines(10),
  'notes.md': lines(500),
  'node_modules/d/index.js': lines(500),
};

test('the linted share counts ignored and unnamed source, but not what git ignores', async (t) => {
  const cwd = await createRepository(t, {
    ...PARTLY_LINTED,
    '.gitignore': 'dist\n',
    'dist/e.js': lines(500),
  });
  const page = await openReport(t, cwd);
  t.deepEqual(await texts(page, '#overview .figure'), ['0', '0', '25%', '0']);
  t.deepEqual(await texts(page, '#unlinted .rank'), ['src/ 1 file 20', 'tools/ 1 file 10']);
});

test('outside a repository, the linted share is of the working folder', async (t) => {
  const page = await openReport(t, createProject(t, PARTLY_LINTED));
  t.is((await texts(page, '#overview .figure'))[2], '25%');
});

test('names and source stay text', async (t) => {
  const page = await openReport(t, createProject(t, AWKWARD_PROJECT));
  t.is(await page.locator('img, code b').count(), 0);
  t.is(await page.locator('script').count(), 2);
  t.is((await texts(page, '.finding code'))[0], 'missing("</script><!--<b>]]>&\\u001b[2J\\u009b\\u202e");');
});

test('with 50,000 findings the document stays small, and any finding can be reached', async (t) => {
  const source = (file) => Array.from({ length: 100 }, (_, line) => `name_${file}_${line}_();\n`).join('');
  const files = Array.from({ length: 500 }, (_, file) => [`src/${file % 20}/${file}.js`, source(file)]);
  const cwd = createProject(t, { '.jshintrc': { undef: true, maxerr: 1000 }, ...Object.fromEntries(files) });
  const page = await openReport(t, cwd);

  await showing(page, '50,000');
  t.true((await page.locator('*').count()) < 2000);
  await page.locator('#findings').getByRole('button').click();
  t.is(await page.locator('.finding').count(), 200);

  await page.getByRole('searchbox').fill('name_499_99_');
  await showing(page, '1 of 50,000');
  t.deepEqual(await texts(page, '#findings h3'), ['src/19/499.js']);
});
