// Importing this hands the core what it needs in a browser.
import { HintkitError } from '../core/base/errors.ts';
import { runOn, type Libraries } from '../core/base/platform.ts';

function leftOut(): never {
  throw new HintkitError('In a browser hintkit reads JavaScript, JSX and HTML, but not TypeScript or Vue.');
}

/* eslint-disable @typescript-eslint/no-require-imports -- The bundler includes these, and runs each on first use. */
const LOADERS: Partial<Record<keyof Libraries, () => unknown>> = {
  '@eslint-community/regexpp': () => require('@eslint-community/regexpp') as unknown,

  acorn: () => require('acorn') as unknown,
  'acorn-jsx': () => require('acorn-jsx') as unknown,
  esquery: () => require('esquery') as unknown,
  globals: () => require('globals') as unknown,
  htmlparser2: () => require('htmlparser2') as unknown,
};

runOn({ load: (name) => (LOADERS[name] ?? leftOut)() as Libraries[typeof name] });
