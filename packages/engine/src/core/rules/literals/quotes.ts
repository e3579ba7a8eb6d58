import type { Edit } from '../../base/codes.ts';
import { remember } from '../../base/memo.ts';
import type { Options } from '../../options/options.ts';
import { holdsServerTag } from '../../source/server-tags.ts';
import { directiveOf, isString, type Node } from '../../syntax/nodes.ts';
import { choice, positional } from '../check-options.ts';
import { replace } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const isQuoted = (node: Node): boolean => isString(node) && node.parent.type !== 'JSXAttribute';

const firstQuotes = new WeakMap<readonly LintedFile[], string | undefined>();

type File = LintedFile<string, { style: string }>;

/** `asking` is the script that the rule runs on. */
function firstQuoteIn(file: LintedFile, asking: File): string | undefined {
  const isConsistent = (options: Options): boolean => {
    const rule = asking.rule!;
    return (
      'W110' in rule.under(options).codes && (rule.ownUnder(options) as File['own']).style === 'consistent'
    );
  };
  const first = file.tree.nodes
    .ofType('StringLiteral')
    .find((node) => isQuoted(node) && isConsistent(file.optionsAt(node.start)));
  return first && file.text[first.start];
}

const firstQuoteOf = (file: File): string =>
  remember(firstQuotes, file.siblings, () =>
    file.siblings.map((each) => firstQuoteIn(each, file)).find(Boolean),
  )!;

function requote(node: Node, quote: string, file: LintedFile): Edit[] | undefined {
  const { dialect, embedding } = file.source;
  if (dialect.goal === 'json' && quote !== '"') return undefined;
  const raw = file.textOf(node);
  // A directive is matched by its spelling, which a change of escapes would alter.
  if (directiveOf(node.parent) !== undefined && /["'\\]/.test(raw.slice(1, -1))) return undefined;
  const body = raw.slice(1, -1).replace(/\\[^]|["']/g, (part) => {
    if (part === quote) return `\\${quote}`;
    return part === `\\${raw[0]}` ? raw[0]! : part;
  });
  // A server reads its tag as it is written, and what it fills in is escaped for the quotes that are there.
  const isInPage = embedding?.kind === 'page';
  if ((isInPage || body !== raw.slice(1, -1)) && holdsServerTag(raw, isInPage)) return undefined;
  return [replace(node, quote + body + quote)];
}

const fix =
  "Changes the quotes, and the escapes with them; but not in JSON, or around a server's template tag.";
const why = 'One kind of quote makes strings easy to search for.';

export default defineCheck({
  name: 'quotes',
  differs: true,
  option: 'quotmark',
  enabled: ({ quotmark }) => quotmark === true || quotmark === 'single' || quotmark === 'double',
  options: {
    style: positional(
      choice(
        'The quotes to use; "consistent" takes those of the first string.',
        ['single', 'double', 'consistent'],
        ({ quotmark }) => (quotmark === 'single' || quotmark === 'double' ? quotmark : 'consistent'),
      ),
    ),
  },
  json: 'too',
  codes: {
    W108: {
      message: 'Use double quotes.',
      why,
      example: "/* jshint quotmark: double */\nvar name = 'Ada';",
      fix,
    },
    W109: {
      message: 'Use single quotes.',
      why,
      example: '/* jshint quotmark: single */\nvar name = "Ada";',
      fix,
    },
    W110: {
      message: "Use the same quotes as the file's first string.",
      why,
      example: '/* jshint quotmark: true */\nvar names = [\'Ada\', "Alan"];',
      fix,
    },
  },
  visit: {
    StringLiteral(node, file) {
      if (!isQuoted(node)) return;
      const { style } = file.own;
      const quote = style === 'consistent' ? firstQuoteOf(file) : style === 'single' ? "'" : '"';
      if (file.text[node.start] === quote) return;
      const code = style === 'consistent' ? 'W110' : style === 'single' ? 'W109' : 'W108';
      file.report(code, node.end, { range: node, when: node.start, fix: () => requote(node, quote, file) });
    },
  },
});
