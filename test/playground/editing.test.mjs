import { faintTexts, inChromium as test, isOnScreen, PHONE, widthOf } from '../support/chromium.mjs';
import { hashOf, openPlayground } from './support.mjs';

test('a double click makes one fix, and Ctrl+Z undoes a fix from where the focus is', async (t) => {
  const playground = await openPlayground(t);
  const { page } = playground;
  const code = 'if (a) if (b) c()\nd()\n';
  await playground.enter('Config', '{ "curly": true }');
  await playground.enter('Code', code);

  // The findings have moved up by the time of the second click.
  await playground.button('Fix semi').first().click();
  await playground.settled();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  t.is(await playground.text(), 'if (a) if (b) c();\nd()\n');
  await playground.press('ControlOrMeta+z');
  t.is(await playground.text(), code);

  await playground.button('Fix all').click();
  await page.getByText('No findings').waitFor();
  t.is(await playground.text(), 'if (a) { if (b) { c(); } }\nd();\n');
  await playground.press('ControlOrMeta+z');
  t.is(await playground.text(), code);
  await playground.press('ControlOrMeta+Shift+z');
  t.is(await playground.status(), 'No findings');
  await playground.button('Undo').click();
  t.is(await playground.text(), code);
});

test('a fix for an earlier text is not made', async (t) => {
  const playground = await openPlayground(t);
  await playground.enter('Code', 'a()\nb()\n');
  await playground.page.locator('.fix').evaluateAll((buttons) => buttons.forEach((button) => button.click()));
  t.is(await playground.text(), 'a();\nb()\n');
});

test('the keyboard reaches every control, and keeps its place through a fix', async (t) => {
  const playground = await openPlayground(t, {
    hash: hashOf({ language: 'js', code: 'a()\nb()\n', config: '' }),
  });
  const stops = [];
  for (let stop = 0; stop < 10; stop++) {
    await playground.press('Tab');
    stops.push(
      await playground.page.locator(':focus').evaluate((it) => it.ariaLabel ?? it.innerText.split(/\s/)[0]),
    );
  }
  t.is(stops.join(), 'Reset,Share,Language,Undo,Code,Config,Config,Fix,1:4,Fix semi at 1:4');
  await playground.press('Enter');
  t.regex(await playground.page.locator(':focus').innerText(), /^2:4/);
});

test('of 3,000 findings a page is drawn, and a click anywhere on a row selects its code', async (t) => {
  const playground = await openPlayground(t);
  const { page } = playground;
  await playground.enter('Config', '{ "undef": true }');
  for (const separator of [' ', '\n']) {
    await playground.enter(
      'Code',
      Array.from({ length: 3000 }, (_, index) => `name${index}();`).join(separator),
    );
    t.regex(await playground.status(), /^3,000 findings/);
    t.true((await page.locator('*').count()) < 2000);
  }
  await playground.button('Show more').click();
  t.is(await page.locator('.finding').count(), 100);
  await page
    .locator('.finding')
    .last()
    .click({ position: { x: 8, y: 40 } });
  await page.keyboard.insertText('Array');
  t.true(await isOnScreen(page.getByText('Array()')));
  await playground.settled();
  t.regex(await playground.status(), /^2,999 findings/);
});

test('a reload keeps the draft, and a link shares it without replacing that of its reader', async (t) => {
  const author = await openPlayground(t);
  const [code, config] = ['let é: "</script>😀" = gone;', '{ "undef": true } // <b>'];
  await author.choose('TSX');
  await author.enter('Code', code);
  await author.enter('Config', config);
  await author.reload();
  const draftOf = async (playground) => [
    await playground.page.getByLabel('Language').inputValue(),
    await playground.text(),
    await playground.text('Config'),
  ];
  t.deepEqual(await draftOf(author), ['tsx', code, config]);

  const reader = await openPlayground(t);
  await reader.enter('Code', 'mine();');
  const link = await author.share();
  await reader.page.goto(link);
  await reader.page.getByText('This code is from a link.').waitFor();
  t.deepEqual(await draftOf(reader), ['tsx', code, config]);
  await reader.enter('Code', 'edited();');
  await reader.page.waitForURL((url) => url.href !== link);
  await reader.reload();
  t.is(await reader.text(), 'edited();');
  await reader.page.getByRole('link', { name: 'Go back to your own' }).click();
  await reader.page.getByText('mine').waitFor();
});

test('Share copies the link, or selects it where the clipboard is refused', async (t) => {
  const allowed = await openPlayground(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  t.is(await allowed.share(), await allowed.page.evaluate('navigator.clipboard.readText()'));
  const refused = await openPlayground(t, { initScript: 'delete Navigator.prototype.clipboard' });
  t.is(await refused.share(), await refused.page.evaluate('getSelection().toString()'));
  t.regex(await refused.notice(), /^Copy this link/);
});

test('a damaged link is named as such, and loses nothing', async (t) => {
  const playground = await openPlayground(t);
  await playground.enter('Code', 'mine();');
  const address = playground.page.url();
  const draft = { language: 'js', code: 'theirs();', config: '' };
  for (const hash of [
    hashOf(draft).slice(0, -3),
    '#%zz',
    hashOf({ ...draft, language: 'constructor' }),
    hashOf({ ...draft, code: ' '.repeat(2 ** 25) }),
  ]) {
    await playground.page.goto('about:blank');
    await playground.page.goto(address + hash);
    t.is(await playground.notice(), 'This link is damaged or cut short, so here is your own code.');
    t.is(await playground.text(), 'mine();');
  }
});

test('where storage is blocked, the address keeps the draft', async (t) => {
  const initScript = `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException(); } })`;
  const playground = await openPlayground(t, { initScript });
  await playground.enter('Code', 'mine();');
  t.regex(await playground.notice(), /storage is blocked/);
  await playground.page.waitForURL(/#/);
  await playground.reload();
  t.is(await playground.text(), 'mine();');
});

test('Reset brings the sample back, and can be taken back', async (t) => {
  const playground = await openPlayground(t);
  const texts = async () => [await playground.text(), await playground.text('Config')];
  const sample = await texts();
  await playground.enter('Code', 'mine();');
  await playground.enter('Config', '{}');
  await playground.button('Reset').click();
  t.deepEqual(await texts(), sample);
  await playground.button('Bring mine back').click();
  t.deepEqual(await texts(), ['mine();', '{}']);
});

test('it fits a phone, and can be read in both themes', async (t) => {
  const { page } = await openPlayground(t, PHONE);
  t.is(await widthOf(page), PHONE.viewport.width);
  t.true(await isOnScreen(page.locator('#status')));
  const backgrounds = new Set();
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    t.deepEqual(await faintTexts(page), [], colorScheme);
    backgrounds.add(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
  }
  t.is(backgrounds.size, 2);
});
