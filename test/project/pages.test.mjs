// What pages say of how the scripts load. Each expected finding is marked at its place.
import test from 'ava';
import { readMarks } from '../engine/support/examples.mjs';
import { createProject } from '../support/index.mjs';
import { lintIn } from './helpers.mjs';

const CONFIG = {
  esversion: 'latest',
  bugs: true,
  browser: true,
  undef: true,
  templates: true,
  scripts: ['site'],
};

/** `'a.js defer'` is a script tag, and anything that starts otherwise is markup. */
const tagOf = (item) => item.replace(/^((?:«\w+»)?[\w./:~-]+\.js\S*)(.*)/, '<script src="$1"$2></script>');
const page = (...items) => ['<!doctype html>', ...items.map(tagOf)].join('\n');
const inline = (code, attributes = '') => `<script${attributes}>${code}</script>`;

async function lintSite(t, files, config, others) {
  const marked = Object.entries(files).map(([name, text]) => [`site/${name}`, readMarks(text)]);
  const sources = Object.fromEntries(marked.map(([name, { source }]) => [name, source]));
  const cwd = createProject(t, { '.jshintrc': { ...CONFIG, ...config }, ...sources, ...others });
  const { results } = await lintIn(cwd, ['site'], { cache: false });
  const findings = results.flatMap(({ name, findings }) => findings.map((finding) => ({ name, ...finding })));
  t.deepEqual(
    findings
      .map(({ name, line, column, code }) => `${name.replaceAll('\\', '/')} ${line}:${column} ${code}`)
      .sort(),
    marked.flatMap(([name, { expected }]) => expected.map((place) => `${name} ${place}`)).sort(),
    JSON.stringify(files, null, 1),
  );
  return findings.map(({ message, help }) => [message, help].join(' ').trim());
}

/** A row is the files of a site, and may have a config and files outside it. */
function sites(title, rows, shared = {}) {
  test(title, async (t) => {
    for (const row of rows) {
      const [files, config, others] = [row].flat();
      await lintSite(t, { ...shared, ...files }, config, others);
    }
  });
}

const MONEY = { 'money.js': 'function money() {}' };
const loading = (mark, ...items) => ({ 'a.js': `${mark}money();`, 'index.html': page(...items) });

sites(
  'a script has to run after the one that defines what it uses while loading',
  [
    loading('', 'money.js', 'a.js'),
    loading('«W601»', 'a.js', 'money.js'),
    loading('', 'a.js defer', 'money.js'),
    loading('', 'money.js defer', 'a.js defer'),
    loading('«W601»', 'a.js defer', 'money.js defer'),
    loading('«W601»', 'money.js defer', 'a.js'),
    loading('«W601»', 'money.js async', 'a.js'),
    loading('', 'money.js', 'a.js async'),
    loading('«W601»', 'a.js async', 'money.js'),
    loading('', 'a.js type="module"', 'money.js'),
    loading('«W602»', 'money.js type="module"', 'a.js defer'),
    loading('«W602»', 'a.js'),
    loading('«W602»', 'a.js', '<!-- <script src="money.js"></script> -->'),
    loading('«W601»', './a.js?v=1', '/money.js'),
    loading('«W601»', 'https://cdn.example/lib.js', 'a.js', 'money.js'),
    loading('«W601»', 'a.js', inline('function money() {}')),
    { 'index.html': page(inline('«W601»money();', ' defer'), 'money.js') },
    { 'index.html': page(inline('money();', ' type="module"'), 'money.js') },
    { 'index.html': page(inline('«W601»later();'), inline('function later() {}')) },
    { 'index.html': page(inline('later();'), inline('const «E056»later = () => {};')) },
    { ...loading('«W602»', 'money.js', 'a.js'), 'other.html': page('a.js') },
    [{ ...loading('«W601»', 'a.js', 'money.js') }, { globals: { money: true } }],
    [loading('', 'a.js', 'money.js'), { bugs: false }],
  ],
  MONEY,
);

sites(
  'only code that surely runs while loading is judged by the order',
  [
    'document.title = [1 + «W601»money()];',
    '(function () { «W601»money(); })();',
    'function start() { «W601»money(); }\nconst go = () => start();\ngo();',
    'addEventListener("load", «W601»money);',
    'addEventListener("load", () => money());',
    'function later() { money(); }\nonload = later;',
    'if (location.hash) money();\nlocation.hash && money();',
    'try { money(); } catch { close(); }',
    'if (typeof money === "function") close();\nmoney();',
    'window.money = window.money || close;\nmoney();',
    '(function () { if (location.hash) return; money(); })();',
    '(async function () { await fetch("/"); money(); })();',
    'class Price { cents = money(); }\nwindow.price = Price;',
  ].map((code) => ({ 'a.js': code })),
  { ...MONEY, 'index.html': page('a.js', 'money.js') },
);

sites(
  'a function may use what any page that loads it has',
  [
    { 'a.js': 'onload = () => «W602»money();', 'index.html': page('a.js') },
    { 'a.js': 'onload = () => money();', 'index.html': page('a.js'), 'b.html': page('a.js', 'money.js') },
    { 'a.js': 'onload = () => money();', 'index.html': page('a.js'), 'b.php': page('<?php scripts(); ?>') },
    { 'a.js': 'onload = () => money();', 'index.html': page('a.js'), 'part.html': tagOf('money.js') },
    { 'a.js': 'onload = () => import("./money.js").then(() => money());', 'index.html': page('a.js') },
    { 'index.html': page(inline('onload = () => «W602»money();')) },
  ],
  MONEY,
);

sites(
  'where the server or a script may load more, nothing is said',
  [
    ...[
      ['a.php', page('<?php include "head.php"; ?>', 'a.js', 'money.js')],
      [
        'a.twig',
        '{% extends "base.twig" %}{% block js %}' + tagOf('a.js') + tagOf('money.js') + '{% endblock %}',
      ],
      ['a.twig', page('{% block head %}{% endblock %}', 'a.js')],
      ['a.erb', page('<%= javascript_include_tag "money" %>', 'a.js')],
      ['a.hbs', page('{{> head}}', 'a.js')],
      ['a.cshtml', page('@Scripts.Render("~/all")', 'a.js')],
      ['a.php', page('<script src="<?= $url ?>"></script>', 'a.js')],
      ['a.php', page('<script src="a.js" <?= $how ?>></script>', 'money.js')],
      ['a.html', page('<!--#include virtual="head.html" -->', 'a.js')],
      ['a.html', page(inline('document.write(location.hash); // jshint ignore:line\n'), 'a.js')],
    ].map(([name, text]) => ({ 'a.js': 'money();', [name]: text })),
    [loading('', '../all.js', 'a.js'), {}, { 'all.js': 'function money() {}' }],
    [loading('«W602»', '../lib.js', 'a.js'), {}, { 'lib.js': 'function other() {}' }],
    [loading('', '//cdn.example/money.js', 'a.js'), {}, { '.jshintignore': 'site/money.js' }],
    {
      'a.js': '«W601»money();',
      'a.php': page('<h1><?= $title ?></h1>', 'a.js', 'money.js', '<?php footer() ?>'),
    },
    {
      'a.js': '«W601»money();',
      'a.twig': page(
        `<script src="{{ asset('a.js') }}"></script>`,
        '<script src="{{ base }}/money.js?{{ v }}"></script>',
      ),
    },
  ],
  MONEY,
);

sites(
  'a script tag has to name a file',
  [
    {
      'index.html': page(
        'js/a.js',
        '«W603»js/b.js?v=2',
        '«W603»gone.js',
        '«W603»lib/b.js',
        '«W603»/js/b.js',
        '«W603»js/A.js',
      ),
    },
    { 'views/a.php': page('/js/a.js', '«W603»/js/b.js', '/config.js', '/socket.io/socket.io.js') },
    { 'views/a.twig': page(`<script src="{{ asset('js/b.js') }}"></script>`, '~/js/b.js') },
    {
      'index.html': page(
        'https://cdn.example/b.js',
        '//cdn.example/b.js',
        'dist/b.js',
        'bundle.js',
        'js/a.min.js',
      ),
    },
    {
      'index.html': page(
        '<base href="/app/">',
        'js/b.js',
        '<script src="js/b.js" type="text/plain"></script>',
      ),
    },
    [{ 'index.html': page('js/b.js', 'js/c.js') }, {}, { '.gitignore': 'b.js', 'src/c.ts': '' }],
    [
      { 'index.html': page('made/b.js', '«W603»js/b.js') },
      {},
      { 'package.json': { scripts: { build: 'make' } } },
    ],
    { 'index.html': page('socket.io/socket.io.js') },
    { 'index.html': page('js/a%20b.js'), 'js/a b.js': '' },
    { 'templates/index.html': page('b.js'), 'public/b.js': '' },
  ],
  { 'js/a.js': '' },
);

sites(
  'a handler has to call something',
  [
    {
      'index.html': page(
        'money.js',
        '<a onclick="money(this, event); «W604»mony()" href="javascript:«W604»go()">',
      ),
    },
    {
      'index.html': page(
        'money.js',
        `<a onclick="if (confirm('a()')) «W604»Shop.open(); return false" onfocus=«W604»go()>`,
      ),
    },
    { 'index.html': page(`<a onclick="a &amp;&amp; alert(&quot;b&quot;) &amp;&amp; «W604»go()">`) },
    {
      'index.html': page(
        '<a onclick="submit(); cart.reset(); Cart.reset(); [].map((f) => f())"><form name="Cart">',
      ),
    },
    { 'index.html': page('<a onclick="typeof go == \'function\' && go()" onblur="not ( code" online="go">') },
    { 'index.html': page('<a onclick="own()">', inline('function own() {}')) },
    { 'index.html': page('<a onclick="«W604»money()">') },
    { 'a.php': '<a onclick="money(<?= $a["b"] ?>); <?= $f ?>(); go<?= $n ?>(); «W604»mony()">' },
    [{ 'index.html': page('<a onclick="track()">') }, { globals: { track: false } }],
  ],
  MONEY,
);

const PAIR = { 'a.js': 'const «W220»rate = 1;', 'b.js': 'const «W220»rate = 2;' };
const APART = { 'a.js': 'const rate = 1;', 'b.js': 'const rate = 2;' };

sites('two definitions clash only in scripts that load together', [
  PAIR,
  { 'a/a.gs': 'const rate = 1;', 'b/b.gs': 'const rate = 2;' },
  {
    'a/a.gs': PAIR['a.js'],
    'b/b.gs': PAIR['b.js'],
    'appsscript.json': '{}',
    'a.html': page('<?= include() ?>'),
  },
  { ...PAIR, 'index.html': page('a.js', 'b.js') },
  { ...PAIR, 'a.php': page('a.js', '<?php if ($b) { ?>', 'b.js', '<?php } ?>') },
  { ...APART, 'a.html': page('a.js'), 'b.html': page('b.js') },
  { ...APART, 'a.php': page('<?php if ($a) { ?>', 'a.js', '<?php } else { ?>', 'b.js', '<?php } ?>') },
  { ...APART, 'a.erb': page('<%= javascript_include_tag name %>') },
  { ...APART, 'index.html': page('a.js type="module"', 'b.js') },
  { 'a.js': 'const «W220»rate = 1;', 'index.html': page('a.js', inline('const «W220»rate = 2;')) },
  { 'a.js': 'const rate = 1;', 'index.html': page(inline('const rate = 2;')) },
]);

sites("a member of another script's object has to exist", [
  {
    'a.js': 'Function.prototype.later = close;',
    'b.js': 'function show() {}\nshow.later(window.Event.NONE);',
  },
  { 'a.js': 'if (!window.Shop) window.Shop = { id: 1 };', 'b.js': 'Shop.open();' },
  { 'a.js': 'var Shop = { open: function () {} };', 'b.js': 'Shop.open();\nShop.«W420»opne();' },
  { 'a.js': 'var Shop = { open: function () {} };', 'b.js': 'Shop.opne();', 'c.js': 'Shop.opne = close;' },
  {
    'a.js': 'var Shop = { open: function () {} };',
    'a.php': page('a.js', inline('Shop.«W420»opne(<?= $a ?>);')),
  },
  { 'a.js': 'Shop.open();', 'a.php': page(inline('var Shop = { id: 1, <?= $more ?> };'), 'a.js') },
  { 'a.js': 'Shop.open();', 'a.php': page(inline('var Shop = { id: 1 }; <?= $more ?>'), 'a.js') },
  {
    'a.js': 'Shop.open();',
    'a.php': page(
      inline('var Shop = { <?php if ($a) { ?> id: 1 <?php } else { ?> open: close <?php } ?> };'),
      'a.js',
    ),
  },
  { 'a.js': 'Shop.open();', 'a.php': page(inline('var Shop = { <?= $key ?>: close };'), 'a.js') },
  {
    'a.js': 'var Shop = { id: 1 };',
    'b.js': 'Shop.open();',
    'a.php': page('a.js', inline('Shop.<?= $key ?> = close;'), 'b.js'),
  },
]);

sites("another script's constant cannot be assigned", [
  { 'a.js': 'const rate = 1;\nlet tax = 1;', 'b.js': '«W605»rate = tax = 2;\nonload = () => «W605»rate++;' },
  { 'a.js': 'const rate = 1;', 'index.html': page('a.js', inline('«W605»rate = 2;')) },
  { 'a.js': 'const rate = 1;', 'b.js': 'rate = 2;', 'a.html': page('a.js'), 'b.html': page('b.js') },
]);

sites(
  'an entry of a global directive has to be used, and defined',
  [
    { 'a.js': '/* global money, «W606»Gone, Chart */\nmoney(Chart);' },
    [{ 'a.js': '«W098»/* global Gone */\nmoney();' }, { unused: true }],
    { 'a.js': '/* global «W607»formatPrice, settings */\nformatPrice(settings);' },
    { 'a.js': '/* global «W607»formatPrice */\nformatPrice();', 'index.html': page('a.js') },
    { 'a.js': '/* global formatPrice */\nformatPrice();', 'index.html': page('//cdn.example/a.js', 'a.js') },
    { 'a.js': '/* global gettext */\ngettext();', 'a.twig': page('{{ scripts() }}') },
  ],
  MONEY,
);

const ANALYTICS =
  "(function (i, s, r) { i[r] = i[r] || function () { s.title = r; }; })(window, document, 'ga');";

sites('names come from assignments, hosts and snippets', [
  { 'a.js': '«W117»Shop = {};', 'b.js': 'Shop.open = true;' },
  { 'a.js': '«W117»Shop = {};', 'b.js': '«W117»Shop = {};' },
  { 'a.js': 'onload = () => { «W117»Shop = {}; };', 'b.js': '«W117»Shop.open = true;' },
  [{ 'a.js': 'function money() {}', 'b.js': 'money();' }, {}, { 'package.json': '{ "type": "module" }' }],
  [
    { 'b.js': 'money();', 'a.js': 'function money() {}' },
    {},
    { 'package.json': '{ "type": "module" }', '.jshintignore': 'site/a.js' },
  ],
  [
    { 'a.js': 'close(shopData, «W117»other);' },
    {},
    { 'plugin.php': "<?php wp_localize_script( $a, 'shopData', [] );" },
  ],
  [{ 'a.js': 'close(user);' }, {}, { 'views/a.erb': inline('var user = <%= a %>;') }],
  { 'a.js': 'close(user);', 'a.php': '<?php echo "<script>var user = $a;</script>";' },
  { 'a.js': 'onload = () => ga("send");', 'index.html': page(inline(ANALYTICS), 'a.js') },
  [
    {
      'a.gs': 'function onOpen() { SpreadsheetApp.open(b_(), «W117»Sheet); }',
      'b.gs': 'function b_() {}\nfunction «W098»c_() {}',
    },
    { unused: true },
  ],
  [
    {
      'a.js': 'function initMap() {}\nfunction onToken() {}\nfunction «W098»callback() {}',
      'index.html': page(
        'a.js',
        '//maps.example/a.js?key=1&amp;callback=initMap',
        '<p data-callback="onToken">',
      ),
    },
    { unused: true },
  ],
]);

test('each message names the page and the script', async (t) => {
  const files = {
    ...MONEY,
    'a.js': '«W601»money(«W602»rate);',
    'b.js': 'const rate = 1;',
    'c.js': '«W605»rate = 2;',
    'a.html': page('a.js', 'money.js', '«W603»gone.js'),
    'b.html': page('b.js', 'c.js', '<a onclick="«W604»moeny(); «W604»money()">'),
  };
  t.deepEqual(await lintSite(t, files), [
    "There is no file 'gone.js' for this script tag.",
    "'money' is used before it is defined: site/a.html loads site/money.js later.",
    "'rate' is not defined here: site/a.html does not load site/b.js.",
    "This handler calls 'moeny', which no script defines. Did you mean 'money'?",
    "This handler calls 'money', but site/b.html does not load site/money.js.",
    "'rate' is a constant of site/b.js:1, so this assignment throws.",
  ]);
});
