// What can be told of a text's globals without a tree.
const NAME = '[\\p{ID_Start}$_][\\p{ID_Continue}$]*';

/** `onclick="…"` and `javascript:…`, in a page or in a string of markup. */
const HANDLER =
  /on(?<=[\s"']on)[a-z]+(?:\s*=\s*(?:\\?"([^"]*)|\\?'([^']*))|=([^\s>]+))|javascript:([^">\n]*)/gi;
const VARIABLE = new RegExp(`(?<![\\p{ID_Continue}$]|(?<!window)\\.)${NAME}`, 'gu');
const DEFINITION = new RegExp(
  `\\b(?:(?:var|let|const|class|function)\\s+|(?:window|self|globalThis|root)\\.)(${NAME})`,
  'gu',
);

export const variablesIn = (code: string): string[] => code.match(VARIABLE) ?? [];

/** `?callback=initMap` in a URL, and `data-callback="onToken"`, by which a library is told what to call. */
const CALLBACK = new RegExp(
  `(?:[?&;](?:\\w*[cC]allback|jsonp|onload|cb)=|\\sdata-[\\w-]*(?:callback|formatter|handler|sorter|function)=\\\\?["'])(${NAME})`,
  'gu',
);

/** The globals that a text names for a browser or a library to call. */
export const namedForCallingIn = (text: string): string[] => [
  ...variablesInHandlers(text),
  ...Array.from(text.matchAll(CALLBACK), ([, name]) => name!),
];

function variablesInHandlers(text: string): string[] {
  return [...text.matchAll(HANDLER)].flatMap((match) => variablesIn(match.slice(1).join('')));
}

/** The names that a text may well define. */
export const likelyDefinedIn = (text: string): string[] =>
  Array.from(text.matchAll(DEFINITION), ([, name]) => name!);

const ASSIGNED = new RegExp(
  `${VARIABLE.source}(?=(?:\\.${NAME}|\\[[^\\]\\n]*\\])*\\s*(?:[-+*|&?]{0,2}=(?![=>])|\\+\\+|--))`,
  'gu',
);

/** The variables that a text assigns to, or to whose members it does. */
export const assignedIn = (code: string): string[] => code.match(ASSIGNED) ?? [];

const CALLED = new RegExp(`${VARIABLE.source}(?=(?:\\.${NAME})*\\()`, 'gu');

export const calledIn = (code: string): string[] => code.match(CALLED) ?? [];

const PRINTED_DEFINITION = new RegExp(
  `\\b(?:(?:var|let|const)\\s+|window\\.)(${NAME})\\s*=|\\bfunction\\s+(${NAME})\\s*\\(`,
  'gu',
);
const LOCALIZED = /\bwp_localize_script\s*\((?:[^,()]|\([^()]*\))+,\s*["']([\w$]+)["']/g;

/** The globals that a server's code hands to a page: through WordPress, or in scripts that its `strings` hold. */
export function suppliedIn(code: string, strings: string): string[] {
  const matches = [...code.matchAll(LOCALIZED), ...strings.matchAll(PRINTED_DEFINITION)];
  return matches.map(([, name, other]) => (name ?? other)!);
}
