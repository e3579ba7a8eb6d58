// A site has no package manager to tell its libraries from its own code. What `--init` takes for one, it writes down
// for the user to see, so it can go by weaker signs than a run does.
import { posix } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { lintText } from '../../core/lint/lint-text.ts';
import { escapeGlob } from '../../files/glob.ts';
import type { Suspicion } from './vendored.ts';

/** A file that is not linted, and still defines names. */
export interface Library {
  path: string;
  defines: { name: string; claims?: boolean | undefined; isBare?: true | undefined }[];
}

const HEADER = /^(?:\s*(?:\/\*[^]*?(?:\*\/|$)|\/\/.*))+/;
const LICENCE = /licen[cs]e|copyright|\(c\)|©/i;
/** Not that of the licence, nor the one since which a file exists. */
const VERSION =
  /(?<!(?:licen[cs]e|gpl|mpl|since)\W*(?:v|version)?\W*)(?:\bv|\bversion\W+|\.js\W+)(\d+\.\d+(?:\.\d+)?)/i;
const PLUGIN = /^(?:jquery|bootstrap)[.-]|\bjquery\b.{0,40}\b(?:plugin|addon)\b/i;
const LIBRARY_FOLDER =
  /^(?:.*\/)?(?:js|javascripts?|scripts|assets|source|resources|www|(?:public|static)\/\w+)\/(?:libs?|libraries|plugins)\//i;
const RELEASE_FOLDER = /^(?:.*\/)?[a-z][\w.-]*[a-z][-_.@]v?\d+\.\d+\.\d+\//i;
const MODULE = /^(?:import|export)\b|^(?:var|let|const) .*\brequire\(/m;
/** The site of a project, or its owner's page at a forge. */
const HOME =
  /(?<=https?:\/\/(?:www\.)?)(?!www\.|apache\.|gnu\.|opensource\.)(?:git(?:hub|lab)\.com\/)?[\w.-]+/i;
/** A header that more files than this share is the project's own. */
const MOST_FROM_ONE_HOME = 3;

interface Script {
  path: string;
  text: string;
}

/** Where a script comes from, if its header has a licence, and a version or the word that it is a plugin. */
function homeOf({ path, text }: Script, ownVersion: string | undefined): string | undefined {
  const header = HEADER.exec(text.slice(0, 1500))?.[0] ?? '';
  if (!path.endsWith('.js') || !LICENCE.test(header) || MODULE.test(text)) return undefined;
  const version = VERSION.exec(header)?.[1];
  const isCopy = version ? version !== ownVersion : PLUGIN.test(posix.basename(path)) || PLUGIN.test(header);
  return isCopy ? HOME.exec(header)?.[0] : undefined;
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string | undefined): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) remember(groups, key, () => []).push(item);
  }
  return [...groups];
}

/** Says of a path whether it is a library's. `known` are the files that a run takes for such already. */
export function findLibraries(
  others: Script[],
  known: string[],
  ownVersion: string | undefined,
): (path: string) => Suspicion | undefined {
  const copies = new Set(
    groupBy(others, (script) => homeOf(script, ownVersion)).flatMap(([, scripts]) =>
      scripts.length > MOST_FROM_ONE_HOME ? [] : scripts.map(({ path }) => path),
    ),
  );
  // A `js/lib` with two libraries in it holds nothing else. Without them, it may be the site's own.
  const folders = groupBy([...known, ...copies], (path) => LIBRARY_FOLDER.exec(path)?.[0]).flatMap(
    ([folder, paths]) => (paths.length > 1 ? folder : []),
  );
  return (path) => {
    const pattern =
      folders.find((folder) => path.startsWith(folder)) ??
      RELEASE_FOLDER.exec(path)?.[0] ??
      (copies.has(path) && path);
    return pattern ? { kind: 'vendored', pattern: escapeGlob(pattern), mayDefineNames: true } : undefined;
  };
}

/** Only its names are asked for, which takes a fraction of the time of a survey. */
export function readLibrary(path: string, text: string): Library {
  const options = { esversion: 'latest' as const, lenient: true, scripts: [] };
  const { script } =
    lintText(text, { filename: path, options, isInProject: true, offerFixes: false }).summary ?? {};
  return { path, defines: [...(script?.defines ?? []), ...(script?.writes ?? []).map((name) => ({ name }))] };
}

const SOURCE = /<script\b[^>]*?\bsrc\s*=.{0,300}|["'`][^"'`\s]{0,300}\.js["'`?]/gi;

const DEPENDENCY = /"[^"]+"(?=\s*:\s*"[~^]?\d)/g;

/** A library is usually named after its file or its package, so these are the words in those names, in lower case. */
export function libraryWordsOf(own: Script[], manifest: string): Set<string> {
  const ownNames = new Set(own.map(({ path }) => posix.basename(path)));
  const addresses = own
    .flatMap(({ text }) => text.match(SOURCE) ?? [])
    .map((source) => source.replace(/<\/script.*/i, ''))
    .filter((source) => !ownNames.has(/[\w.-]+\.js/.exec(source)?.[0] ?? ''));
  return new Set(
    [...addresses, ...(manifest.match(DEPENDENCY) ?? [])]
      .join()
      .toLowerCase()
      .match(/[a-z][a-z\d]{2,}/g),
  );
}
