import type { Framework } from './framework.ts';

export const jest: Framework = {
  name: 'jest',
  packages: [
    'jest',
    '@types/jest',
    'jest-cli',
    'ts-jest',
    'jest-expo',
    'react-scripts',
    '@vue/cli-plugin-unit-jest',
  ],
  commands: /\bjest\b/,
  files: /^jest\.config\./,
  isTestRunner: true,
  globals: 'afterAll afterEach beforeAll beforeEach describe expect jest',
  testGlobals: 'fail fdescribe fit it jasmine pending spyOn test xdescribe xit xtest',
  read: (site) => ({ names: site.config(/^jest\.config\./).at('globals').keys }),
};

export const jestInBrowser: Framework = {
  name: 'jest-puppeteer',
  packages: ['jest-puppeteer', 'jest-playwright-preset'],
  testGlobals: 'browser browserName context deviceName jestPlaywright jestPuppeteer page',
};

export const detox: Framework = {
  name: 'detox',
  packages: ['detox'],
  testGlobals: 'by device element expect waitFor web',
};
