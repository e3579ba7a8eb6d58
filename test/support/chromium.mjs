import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { chromium } from 'playwright-core';

const executablePath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)))
  .find((file) => existsSync(file));

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

/** Declares a test that needs the browser. The tests of a file share one, and take turns. */
export const inChromium = executablePath ? test.serial : test.skip;

let browser;
if (executablePath) test.after.always(async () => (await browser)?.close());
else console.warn('Skipping the tests in a browser: there is no chromium on PATH.');

/**
 * Opens a file in a profile of its own, with Playwright's options for a context. `page.requested` lists the files
 * that it has asked for. The test fails if the page throws or asks for anything that is not on disk.
 */
export async function openPage(t, file, { hash = '', initScript, ...options } = {}) {
  browser ??= chromium.launch({ executablePath });
  const page = await (await browser).newPage({ offline: true, ...options });
  t.teardown(() => page.close());
  page.requested = [];
  page.on('pageerror', (error) => t.fail(error.stack));
  page.on('request', (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === 'file:') page.requested.push(path.posix.basename(pathname));
    else if (protocol !== 'blob:') t.fail(`The page asked for ${request.url()}.`);
  });
  if (initScript) await page.addInitScript(initScript);
  await page.goto(pathToFileURL(file).href + hash);
  return page;
}

export const textsOf = async (page, selector) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());

/** Is all of an element within the window? */
export async function isOnScreen(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const window = locator.page().viewportSize();
  return x >= 0 && y >= 0 && x + width <= window.width && y + height <= window.height;
}

/* global document, getComputedStyle */

export const widthOf = (page) => page.evaluate(() => document.documentElement.scrollWidth);

/** The texts on a page whose contrast is below the 4.5 that WCAG asks for. */
export function faintTexts(page) {
  return page.evaluate(() => {
    const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    const luminanceOf = (layers) => {
      for (canvas.fillStyle of layers) canvas.fillRect(0, 0, 1, 1);
      const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map((byte) =>
        byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
      );
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    };
    const backgroundsOf = (element) =>
      element
        ? [...backgroundsOf(element.parentElement), getComputedStyle(element).backgroundColor]
        : ['white'];
    const isFaint = (element) => {
      const behind = backgroundsOf(element);
      const ratio = luminanceOf([...behind, getComputedStyle(element).color]) / luminanceOf(behind);
      return Math.max(ratio, 1 / ratio) < 4.5;
    };
    return [...document.querySelectorAll('body :not([aria-disabled=true])')]
      .filter(
        (element) => element.checkVisibility() && [...element.childNodes].some(({ data }) => data?.trim()),
      )
      .filter(isFaint)
      .map(({ textContent }) => textContent);
  });
}
