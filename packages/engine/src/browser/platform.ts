// Importing this hands the core what it needs in a browser.
import { HintkitError } from '../core/base/errors.ts';
import { runOn, type Libraries } from '../core/base/platform.ts';
import * as templates from '../core/lint/templates/index.ts';

export class MissingLibraryError extends HintkitError {
  constructor(readonly library: keyof Libraries) {
    super('In a browser hintkit reads JavaScript, JSX and HTML, but not TypeScript or components.');
  }
}

/* eslint-disable @typescript-eslint/no-require-imports -- The bundler includes these, and runs each on first use. */
const LOADERS: Partial<Record<keyof Libraries, () => unknown>> = {
  '@eslint-community/regexpp': () => require('@eslint-community/regexpp') as unknown,
  acorn: () => require('acorn') as unknown,
  'acorn-jsx': () => require('acorn-jsx') as unknown,
  esquery: () => require('esquery') as unknown,
  globals: () => require('globals') as unknown,
  htmlparser2: () => require('htmlparser2') as unknown,
  ignore: () => require('ignore') as unknown,
};

const added: Partial<Libraries> = { templates };

/** Supplies libraries that are too large to be part of every page. */
export function addLibraries(libraries: Partial<Libraries>): void {
  Object.assign(added, libraries);
}

runOn({
  load(name) {
    const library = added[name] ?? LOADERS[name]?.();
    if (!library) throw new MissingLibraryError(name);
    return library as Libraries[typeof name];
  },
});
