import type { Framework } from './framework.ts';

/** Its tests import what they need, and get `page` as a fixture. Puppeteer's scripts are alike. */
export const playwright: Framework = {
  name: 'playwright',
  packages: ['@playwright/test', 'playwright', 'playwright-core', 'puppeteer', 'puppeteer-core'],
  imports: /^(?:@playwright\/|playwright|puppeteer)/,
  runsInPage: [
    ...['$eval', '$$eval', 'addInitScript', 'evaluate', 'evaluateAll', 'evaluateHandle'],
    ...['evaluateOnNewDocument', 'waitForFunction'],
  ],
};
