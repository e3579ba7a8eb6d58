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

export function variablesInHandlers(text: string): string[] {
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
