import { SaxesParser } from 'saxes';

/** One warning in `src/a.js` after a tab, one error in `src/lib/b.js`, and a clean file with a suppression. */
export const PROJECT = {
  '.jshintrc': { undef: true, esversion: 6 },
  'src/a.js': 'var a = 1;\n\tmissing(a);\n',
  'src/clean.js': 'other(); // jshint ignore:line\n',
  'src/lib/b.js': 'const b = 1;\nb = 2;\n',
};

/** Every character that some format gives a meaning to. Windows allows few of them in a name. */
export const AWKWARD_NAME =
  process.platform === 'win32' ? "a&b,'100%#é.js" : 'a<img src=x>&"b\',100%#?:é\x1b[31m\n::error::\u202e.js';

export const AWKWARD_LINE = 'missing("</script><!--<b>]]>&\x1b[2J\x9b\u202e");';

export const AWKWARD_PROJECT = { '.jshintrc': { undef: true }, [`src/${AWKWARD_NAME}`]: `${AWKWARD_LINE}\n` };

/** Parses strictly, into `{ name, attributes, children, text }`; XML that is not well formed throws. */
export function parseXml(xml) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, children: [], text: '' };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

/** Asserts that a run failed as a user's mistake does: one line on stderr, and exit 1. */
export function assertRefused(t, { status, stderr }, pattern) {
  t.is(status, 1);
  t.regex(stderr, pattern);
  t.is(stderr.trimEnd().split('\n').length, 1);
}
