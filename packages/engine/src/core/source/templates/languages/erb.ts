import { anyOf, QUOTED_LINES } from '../server-code.ts';
import { scriptlet, Steps } from '../statements.ts';
import { delimited, escape } from '../syntaxes.ts';
import { PRINTS, type BlockKind, type Language } from '../tag.ts';

/** An interpolation may hold the string's own quotes. */
const INTERPOLATED = /"(?:[^"\\#]|\\[^]|#\{(?:[^{}]|\{[^{}]*\})*\}|#(?!\{))*"/;
const LITERALS = anyOf(INTERPOLATED, QUOTED_LINES, /#.*/);

/** Where a statement does not start with it, an `if` only modifies that statement. */
const OPENER = /(?<=(?:^|[;\n=(])\s*)(?:if|unless|case|while|until|for|begin|def)\b/;
const WORD = /(?<![\w.:@$])(?:do|end|else|elsif|when|rescue)\b(?![:?!])/;
const TOKEN = anyOf(new RegExp(`\\b(?=[a-z])(?:${OPENER.source}|${WORD.source})`), /[{}\n;]/);

function kindOf(token: string, head: string): BlockKind {
  if (token === 'case') return 'switch';
  if (/^(?:if|unless|begin|def)$/.test(token)) return 'choice';
  return /\bjavascript_tag\b/.test(head) ? 'script' : 'loop';
}

function stepsInRuby(outline: string): Steps {
  const steps = new Steps();
  let lineStart = 0;
  for (const { 0: token, index } of outline.matchAll(TOKEN)) {
    const head = outline.slice(lineStart, index);
    if (token === '\n' || token === ';') lineStart = index + 1;
    else if (token === 'end' || token === '}') steps.close(index);
    else if (token === 'else') steps.divide(index, 'else');
    // After a statement, it only modifies that.
    else if (token === 'rescue' && head.trim() !== '') continue;
    else if (/^(?:elsif|when|rescue)$/.test(token)) steps.divide(index, 'case');
    else if (token !== 'do' || !/^\s*(?:while|until|for)\b/.test(head))
      steps.open(index, kindOf(token, head));
  }
  return steps;
}

export const erb: Language = {
  syntaxes: [
    escape(/<%%/),
    delimited(/<%#/, '%>'),
    scriptlet(/<%==?/, LITERALS, stepsInRuby, PRINTS),
    scriptlet(/<%-?/, LITERALS, stepsInRuby),
  ],
  trims: { lineEnd: /-%>$/ },
};
