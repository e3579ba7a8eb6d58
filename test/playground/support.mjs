import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import test from 'ava';
import { openPage, textsOf } from '../support/chromium.mjs';
import { checkout, node } from '../support/index.mjs';

export const site = mkdtempSync(path.join(tmpdir(), 'hintkit-playground-'));

test.before(async (t) => {
  t.like(await node([path.join(checkout, 'packages/playground/build.mjs'), site]), { status: 0, stderr: '' });
});
test.after.always(() => rmSync(site, { recursive: true, force: true }));

/** The part of a link after the page's address. Links that were shared have this form, so it must keep opening. */
export const hashOf = (draft) =>
  `#${deflateSync(JSON.stringify({ version: 1, ...draft })).toString('base64url')}`;

/** The playground as a user sees it. What changes the page also waits for its findings. */
class Playground {
  constructor(page) {
    this.page = page;
  }

  settled = () => this.page.locator('#results[aria-busy=false]').waitFor();
  editor = (name) => this.page.getByRole('textbox', { name, exact: true });
  button = (name) => this.page.getByRole('button', { name });
  status = () => this.page.locator('#status').innerText();
  notice = () => this.page.locator('#notice p').innerText();
  checks = () => textsOf(this.page, '.finding .check');
  findings = () => textsOf(this.page, '.finding :is(.place, .message, .about)');

  async text(name = 'Code') {
    return (await this.editor(name).locator('.cm-line').allTextContents()).join('\n');
  }

  /** Pastes over all that an editor holds. */
  async enter(name, text) {
    await this.editor(name).press('ControlOrMeta+a');
    await this.editor(name).evaluate((element, pasted) => {
      const clipboardData = new globalThis.DataTransfer();
      clipboardData.setData('text/plain', pasted);
      element.dispatchEvent(new globalThis.ClipboardEvent('paste', { clipboardData, cancelable: true }));
    }, text);
    await this.settled();
  }

  async choose(label) {
    await this.page.getByLabel('Language').selectOption({ label });
    await this.settled();
  }

  async press(keys) {
    await this.page.keyboard.press(keys);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async share() {
    await this.button('Share').click();
    return this.page.getByLabel('Link').inputValue();
  }
}

export async function openPlayground(t, options) {
  const playground = new Playground(await openPage(t, path.join(site, 'index.html'), options));
  await playground.settled();
  return playground;
}
