import type { Framework } from './framework.ts';
import { jasmine } from './jasmine.ts';
import { jest } from './jest.ts';
import { mocha } from './mocha.ts';

/** Their tests import all that they need. */
export const importedRunner: Framework = {
  name: 'imported-runner',
  packages: ['ava', 'tap', 'tape', 'uvu', '@japa/runner'],
  commands: /\b(?:node|tsx)\b.* --test\b|\bdeno test\b/,
  isTestRunner: true,
};

/** Stands in where nothing says what runs the tests: another tool brings the runner along, or there is no package. */
export const unknownRunner: Framework = {
  name: 'unknown-runner',
  testGlobals:
    [jest, mocha, jasmine].flatMap((each) => [each.globals, each.testGlobals]).join(' ') + ' QUnit vi',
};
