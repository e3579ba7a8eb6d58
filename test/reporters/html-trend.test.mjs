import {
  faintTexts,
  inChromium as test,
  isOnScreen,
  PHONE,
  textsOf as texts,
  widthOf,
} from '../support/chromium.mjs';
import { createProject, hintkit, readFile, writeFiles } from '../support/index.mjs';
import { DEBT, openReport, showing } from './html-support.mjs';

const trendOf = async (page) => ({
  change: await page
    .locator('.change')
    .first()
    .evaluate((it) => `${it.classList[1]}: ${it.innerText}`),
  readout: (await page.getByRole('slider').getAttribute('aria-valuetext')).replace(/.*: /, ''),
});

test('a baseline is no progress in the trend, and a fix is, also through shards', async (t) => {
  const cwd = createProject(t, DEBT);
  const run = async (...args) => trendOf(await openReport(t, cwd, ['--history=history.json', ...args]));
  await hintkit(['--history=history.json', 'src'], { cwd });
  t.deepEqual(await run('--baseline=baseline.json', '--update-baseline', 'src'), {
    change: 'note: No change since the last run',
    readout: '7 findings, 7 in the baseline',
  });

  writeFiles(cwd, { 'src/lib/deep/c.js': 'added();\n' });
  for (const shard of [1, 2])
    await hintkit(['--baseline=baseline.json', `--shard=${shard}/2`, `--report=json:${shard}.json`, 'src'], {
      cwd,
    });
  t.deepEqual(await run('--merge', '1.json', '2.json'), {
    change: 'better: −2 since the last run',
    readout: '5 findings, 4 in the baseline, 1 warning',
  });
  t.like(await run('src/lib'), { change: 'note: −1 since the last run, which linted 2 more files' });
  t.like(await run('src'), { change: 'worse: +1 since the last run' });
  writeFiles(cwd, { 'src/lib/d.js': 'four(five;\n' });
  t.like(await run('src'), { change: 'note: −1 since the last run, but 1 file could not be read' });
});

/** As the first releases wrote it, with no count of baselined findings. */
const historyOf = (warnings) => ({
  version: 1,
  runs: warnings.map((count, day) => ({
    time: new Date(Date.UTC(2020, 0, day + 1)).toISOString(),
    ...{ files: 5, lines: 9, errors: 0, warnings: count, infos: 0, suppressions: 1 },
  })),
});

test('a run that may have had a baseline is not compared with one that has', async (t) => {
  const cwd = createProject(t, { ...DEBT, 'history.json': historyOf([9, 0]) });
  const page = await openReport(t, cwd, [
    '--history=history.json',
    '--baseline=b.json',
    '--update-baseline',
    'src',
  ]);
  t.like(await trendOf(page), { change: 'note: The last run did not count baselined findings' });
  t.regex(await page.locator('#trend').innerText(), /Runs up to .*2020.* did not count baselined findings/);
  t.deepEqual(JSON.parse(readFile(cwd, 'history.json')).runs.slice(0, 2), historyOf([9, 0]).runs);
  t.is(await page.locator('#findings p').innerText(), 'No new findings. The baseline holds 7.');
});

test('a phone shows the newest of 2,000 runs, and the findings of a choice, in both themes', async (t) => {
  const history = historyOf(Array.from({ length: 1999 }, (_, day) => 2008 - day));
  const cwd = createProject(t, { ...DEBT, 'history.json': history });
  const page = await openReport(t, cwd, ['--history=history.json', 'src'], PHONE);
  t.deepEqual(await trendOf(page), {
    change: 'better: −3 since the last run',
    readout: '7 findings, 1 error, 6 warnings',
  });
  await page.getByRole('slider').press('ArrowLeft');
  t.like(await trendOf(page), { readout: '10 findings, 10 warnings' });
  await page.getByLabel('Runs to show').selectOption('All 2,000');
  await page.getByRole('slider').press('Home');
  t.like(await trendOf(page), { readout: '2,008 findings, 2,008 warnings' });
  t.true(await isOnScreen(page.locator('#trend svg')));

  await page.getByText('By check').tap();
  await page.locator('#checks').getByText('no-undef').tap();
  await showing(page, '6 of 7');
  t.true(await isOnScreen(page.locator('.finding').first()));
  t.deepEqual(await texts(page, ':focus'), ['Findings (6 of 7)']);
  t.is(await widthOf(page), PHONE.viewport.width);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    t.deepEqual(await faintTexts(page), [], colorScheme);
  }
});
