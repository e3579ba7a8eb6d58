import { posix } from 'node:path';

/** One glob for all that any of these match. */
export function anyOf(globs: string[]): string {
  const distinct = [...new Set(globs)];
  if (distinct.length === 1) return distinct[0]!;
  // Globs that differ in their first folder or their extension alone share the rest.
  for (const pattern of [/^(.*\*\.)(\w+)()$/, /^()([\w.-]+)(\/\*.*)$/]) {
    const parts = distinct.map((glob) => pattern.exec(glob));
    const [, before, , after] = parts[0] ?? [];
    if (parts.every((part) => part && part[1] === before && part[3] === after))
      return `${before}{${parts.map((part) => part![2]).join()}}${after}`;
  }
  return `{${distinct.map((glob) => (glob.includes('/') ? glob.replace(/^\.\//, '') : `**/${glob}`)).join()}}`;
}

/** A glob that starts from `folder`, as `overrides` has to spell it: there, one without a slash is for any depth. */
export function anchored(folder: string, glob: string): string {
  const joined = posix.join('.', folder, glob);
  return /\/./.test(joined) ? joined.replace(/^\*\*\/([^/]+)$/, '$1') : `./${joined}`;
}

/** The same for a pattern of an `.eslintrc` or a `.gitignore`, which holds at any depth unless it has a slash. */
export function unanchored(folder: string, pattern: string): string {
  return anchored(folder, /\/./.test(pattern) ? pattern : `**/${pattern}`);
}

/** One glob for the files of some kinds among those that `globs` match. */
export function withEndings(globs: string[], extensions: string[]): string {
  const ending = anyOf(extensions.map((extension) => `*${extension}`));
  return anyOf(
    globs.map((glob) => glob.replace(/^(?:\.\/)?\*\*$/, ending).replace(/\/\*\*$/, `/**/${ending}`)),
  );
}

function withoutBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices === undefined
    ? [glob]
    : choices.split(',').flatMap((choice) => withoutBraces(before + choice + after));
}

/** Paths that a glob is likely to match, to ask a linter about files that the project does not have yet. */
export function examplesOf(glob: string, extension: string): string[] {
  return withoutBraces(glob).map((each) => {
    const path = each
      .replace(/^\.?\//, '')
      .replace(/[?*]\([^()]*\)/g, '')
      .replace(/[+@]\(([^()|]*)[^()]*\)|\[([^\]])[^\]]*\]/g, '$1$2')
      .replace(/\*\*\//g, '')
      .replace(/\.\*$/, extension)
      .replace(/\*+|\?/g, 'example');
    return /[^/]\.\w+$/.test(path) ? path : posix.join(path, `example${extension}`);
  });
}

/** The globs that a team would write for a file: its folders, its endings, and both. */
export function usualGlobsFor(path: string): string[] {
  const names = path.split('/');
  const parts = names.pop()!.split('.');
  const endings = parts.slice(1).map((_, index) => `*.${parts.slice(index + 1).join('.')}`);
  const escaped = names.map((name) => name.replace(/[*?[\]{}()!]/g, '\\$&'));
  const folders = escaped.map((_, depth) => `${escaped.slice(0, depth + 1).join('/')}/**`);
  return [
    ...endings,
    ...folders,
    ...folders.flatMap((folder) => endings.map((ending) => `${folder}/${ending}`)),
  ];
}
