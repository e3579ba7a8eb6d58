import { COMMON_TEST_GLOBALS } from '../../core/base/test-globals.ts';
import type { Framework } from './framework.ts';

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
  testGlobals: COMMON_TEST_GLOBALS,
};
