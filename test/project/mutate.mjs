// Small changes to a program. Most keep it valid, and give the rules shapes that they did not expect.
const forms = (text) => text.trim().split(/\s*¦\s*/);

/** In each form, `§` is the text that it replaces. */
const FOR_NAMES =
  forms(`a ¦ f ¦ undefined ¦ arguments ¦ eval ¦ require ¦ module ¦ exports ¦ constructor ¦ __proto__ ¦
  toString ¦ Promise ¦ RegExp ¦ useState ¦ this ¦ §.a ¦ §[0] ¦ §?.a ¦ §() ¦ (§) ¦ { § } ¦ [§] ¦ { a: [, § = 1] } ¦ ...§`);

const FOR_VALUES =
  forms(`null ¦ -0 ¦ 1n ¦ '' ¦ /(?<a>.)\\1/v ¦ \`\${§}\` ¦ a\`\` ¦ [, ...§] ¦ { ...§, [a]: 1 } ¦ (§) ¦ (0, §) ¦
  !§ ¦ void § ¦ § ?? a ¦ (a ||= §) ¦ a ? § : § ¦ () => § ¦ async function* () { yield § } ¦ class { static #a = § } ¦
  new.target ¦ import.meta ¦ await § ¦ require(§) ¦ (§ as any) ¦ §! ¦ <a b={§} />`);

const FOR_ARGUMENTS = forms(`() ¦ (...a) ¦ (a, a) ¦ ({}) ¦ ([] = []) ¦ §§ ¦ ?.§`);

const FOR_PROGRAMS =
  forms(`'use strict'; § ¦ { § } ¦ function f(a) { § } ¦ (async () => { § })() ¦ class A extends B {
  constructor() { § } } ¦ class A { static { § } } ¦ l: for (;;) try { § } finally { continue l } ¦ switch (a) { default: § } ¦
  /* jshint ignore:start */ § ¦ /* jshint unused: true, -W033 */ § // jshint ignore:line ¦ /* global a, -f */ §`);

const FOR_CHARACTERS = ['', '§§', '\n§', '/* a */§', '\r', '\u2028', '😀', '\\', '`', '{', ')'];

const MUTATIONS = [
  [/\b(?!(?:const|let|var|function|class|if|for|return|new|import|export|from)\b)[a-zA-Z]\w*/g, FOR_NAMES],
  [/\b\d+\b|'[^'\n]*'|\b(?:true|false|null)\b|(?<=[(=] ?)[a-z]\w*(?=[);,])/g, FOR_VALUES],
  [/\([^()]*\)/g, FOR_ARGUMENTS],
  [/^[^]+/g, FOR_PROGRAMS],
  [/[^]/g, FOR_CHARACTERS],
];

export function mutate(source, { below, pick }) {
  let text = source;
  for (let count = below(3); count > 0; count -= 1) {
    const [pattern, replacements] = pick(MUTATIONS);
    const { 0: old, index } = pick([...text.matchAll(pattern)]) ?? { 0: '', index: 0 };
    text = text.slice(0, index) + pick(replacements).split('§').join(old) + text.slice(index + old.length);
  }
  return text;
}
