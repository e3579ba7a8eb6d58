import { anyOf, BLOCK_COMMENT, LINE_COMMENT, QUOTED } from '../server-code.ts';
import { scriptlet, stepsInBraces } from '../statements.ts';
import { delimited, escape } from '../syntaxes.ts';
import { PRINTS, type Language } from '../tag.ts';

const LITERALS = anyOf(QUOTED, /`(?:[^`\\]|\\[^])*`/, BLOCK_COMMENT, LINE_COMMENT);

export const ejs: Language = {
  syntaxes: [
    escape(/<%%/),
    delimited(/<%#/, '%>'),
    delimited(/<%[-=]/, '%>', PRINTS),
    scriptlet(/<%_?/, LITERALS, stepsInBraces),
  ],
  trims: { lineEnd: /[-_]%>$/ },
};
