// `--init` on sites that a server renders.
import test from 'ava';
import { lintFiles } from 'hintkit';
import { createProject, hintkit, readFile } from '../support/index.mjs';

async function init(t, files) {
  const cwd = createProject(t, files);
  await hintkit(['--init'], { cwd });
  const results = await lintFiles(['.'], { cwd, cache: false });
  return {
    config: JSON.parse(readFile(cwd, '.jshintrc').replace(/^\s*\/\/.*/gm, '')),
    ignored: readFile(cwd, '.jshintignore')
      .match(/^[^#\n]+/gm)
      .slice(1),
    findings: results
      .flatMap(({ findings }) => findings.map(({ code, args }) => `${code} ${args[0]}`))
      .sort(),
  };
}

test('templates are set up with their scripts, under a package of modules too', async (t) => {
  const { config, findings } = await init(t, {
    'package.json': { type: 'module' },
    'views/cart.php': '<script>var user = <?= $user ?>;\nshowCart(usre);</script><a onclick="showCart()">',
    'src/Cart.php': '<?php class Cart {}',
    'js/cart.js': 'function showCart() {\n  location = money(user);\n}\n',
    'js/money.js': 'function money(cents) {\n  return cents / 100;\n}\n',
  });
  t.deepEqual([config.templates, config.scripts], [true, ['js/**/*.js', 'views/**/*.php']]);
  t.deepEqual(findings, ['W117 usre']);
});

test('a global that is made by assigning to it is declared, unless it is misspelt or made in a function', async (t) => {
  const { config, findings } = await init(t, {
    'js/a.js':
      'var subtotal = 0;\ntranslate = function () {\n  leaked = 1;\n  leaked = leaked + 1;\n};\ntranslate();\n',
    'js/b.js': 'subtotl = translate(subtotal);\n',
  });
  t.deepEqual([config.globals, findings], [{ translate: true }, ['W117 leaked', 'W117 subtotl']]);
});

test('a name is taken for a library if the site loads one of that name, and only calls it', async (t) => {
  const { config, findings } = await init(t, {
    'page.twig': `<script src="{{ cdn.outline }}"></script><script src="{{ asset('js/user.js') }}"></script>
      <script>outline.init(gettext('a'), cdn); user.save();</script>`,
    'js/user.js': '',
  });
  t.deepEqual(
    [Object.keys(config.globals), findings],
    [
      ['gettext', 'outline'],
      ['W117 cdn', 'W117 user'],
    ],
  );
});

test("a name that a server's helper prints is declared", async (t) => {
  const { config, findings } = await init(t, {
    'app/helper.rb': 'javascript_tag("var pickerOptions = #{options};")',
    'app/variables.twig': 'var today = "{{ today }}";',
    'app/page.html.erb': '<script>close(pickerOptions, today, other, <%= a %>);</script>',
  });
  t.deepEqual([config.globals, findings], [{ pickerOptions: false, today: false }, ['W117 other']]);
});

test('an object that a script keeps taking members from comes from outside', async (t) => {
  const { config, findings } = await init(t, {
    'a.js': 'close(texts.open, texts.shut, row.id, row.name);\nonload = function (row) { close(row); };\n',
  });
  t.deepEqual([config.globals, findings], [{ texts: false }, ['W117 row', 'W117 row']]);
});

test('saved pages among the tests are left out', async (t) => {
  const { ignored, findings } = await init(t, {
    'a.php': '<script>close(<?= $a ?>);</script>',
    'tests/data/news.html': '<script>not ( code</script>',
  });
  t.deepEqual([ignored, findings], [['tests/**/*.html'], []]);
});

test('semicolons are not asked of a site that leaves them out in many files', async (t) => {
  const scripts = (count) =>
    Array.from({ length: count }, (_, index) => [`${index}.js`, 'close();\nclose();\nclose()\n']);
  t.deepEqual((await init(t, Object.fromEntries(scripts(1)))).config.rules, { W033: 'warn' });
  t.deepEqual((await init(t, Object.fromEntries(scripts(6)))).findings, []);
});

test("libraries are told from the site's own scripts by their headers and their company", async (t) => {
  const header = (title, home) => `// ${title}\n// MIT license, https://${home}/\n`;
  const own = ['a', 'b', 'c', 'd'].map((name) => [`js/${name}.js`, header('Shop v2.0', 'shop.example')]);
  const { ignored } = await init(t, {
    ...Object.fromEntries(own),
    'js/spine.js': header('Spine.js 1.4.0', 'spine.example'),
    'js/jquery.tabs.js': header('Tabs', 'github.com/tabs'),
    'js/apache.js': header('Under the Apache License, Version 2.0', 'other.example'),
    'js/lib/own.js': '',
    'js/picker-1.2.3/src/core.js': '',
    'assets/libs/a.min.js': '',
    'assets/libs/b.min.js': '',
    'assets/libs/plain.js': '',
  });
  t.deepEqual(ignored, ['assets/libs/', 'js/jquery.tabs.js', 'js/picker-1.2.3/', 'js/spine.js']);
});
