import { basename, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isPage } from '@hintkit/engine';
import type { TextDocument } from 'vscode-languageserver-textdocument';

const EXTENSIONS_BY_LANGUAGE = new Map([
  ['javascript', '.js'],
  ['javascriptreact', '.jsx'],
  ['typescript', '.ts'],
  ['typescriptreact', '.tsx'],
  ['vue', '.vue'],
  ['svelte', '.svelte'],
  ['astro', '.astro'],
  ['html', '.html'],
]);

const SOURCE_EXTENSION = /^\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|gs)$/i;

/** The file that a URI stands for. Undefined for an `untitled:` or other virtual document. */
export function pathOf(uri: string): string | undefined {
  // Neovim calls a buffer without a name `file://`.
  if (uri === 'file://') return undefined;
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

export function isConfig(path: string): boolean {
  return basename(path) === '.jshintrc';
}

/**
 * The extension that gives a document's language to the engine; undefined if it is not one to lint. A known
 * extension outranks the editor's word, as on the command line.
 */
export function extensionOf({ uri, languageId }: TextDocument): string | undefined {
  const name = pathOf(uri) ?? uri;
  // Some editors take a config for JavaScript, for the sake of its comments.
  if (isConfig(name)) return undefined;
  const extension = extname(name);
  return SOURCE_EXTENSION.test(extension) || isPage(name)
    ? extension.toLowerCase()
    : EXTENSIONS_BY_LANGUAGE.get(languageId);
}
