import type { Framework } from './framework.ts';
import { MOCHA_API } from './mocha.ts';

export const webdriver: Framework = {
  name: 'webdriver',
  packages: ['@wdio/cli', 'protractor', 'nightwatch'],
  testGlobals: `${MOCHA_API} $ $$ afterEach beforeEach browser by By describe driver element expect protractor`,
  runsInPage: ['execute', 'executeAsync', 'executeScript'],
};

export const testCafe: Framework = { name: 'testcafe', packages: ['testcafe'], testGlobals: 'fixture test' };
