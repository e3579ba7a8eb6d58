// Scripts in server templates. Each finding is marked at its place, so a row also shows that its script was read.
import test from 'ava';
import { lintText } from 'hintkit';
import { examples, placesOf } from './support/examples.mjs';

const OPTIONS = { esversion: 'latest', browser: true, undef: true, bugs: true, globals: { use: false } };

const script = (code) => `<script>\n${code}\n</script>`;

/** A row that is no page is put into a script, before a name that has to be found. */
function template(title, filename, rows, options = {}) {
  const pageOf = (row) => (/<script|«/.test(row) ? row : script(`${row}\nuse(«W117»titel);`));
  const pages = rows.map(pageOf);
  examples(title, {
    filename,
    extract: 'auto',
    options: { ...OPTIONS, ...options },
    passing: pages.filter((page) => !page.includes('«')),
    failing: pages.filter((page) => page.includes('«')),
  });
}

template('PHP', 'a.php', [
  'var a = <?= json_encode($a) ?>;',
  'var a = "<?php echo $row["a"]; ?>", b = <? echo 1 ?>;',
  "use('<?php echo 'a ?> b'; /* ?> */ ?>');",
  "use(<?php // it's a comment ?>1);",
  "use(<?php echo <<<JS\n ?> it's\nJS; ?>);",
  "use('a <?php\n  echo 1;\n?>\nb');",
  '<?php if ($a): ?>let a = 1;<?php elseif ($b): ?>let a = 2;<?php else: ?>let a = 3;<?php endif ?>',
  '<?php if ($a) { ?>let a = 1;<?php } else if (f("}")) { ?>let a = 2;<?php } else { ?>let a = 3;<?php } ?>',
  'use(<?php switch ($a) { case 1: ?>1<?php break; default: ?>2<?php } ?>);',
  'use([<?php foreach ($a as $b) { if ($b) { ?>{ a: 1 },<?php } } ?>]);',
  'use({ a: 1, <?php if ($b) echo "b: 2,"; ?> c: 3 });',
  '<?php echo "var made = 1;"; ?>\nuse(made);',
  'if (use) {{ use(1); }}',
  '<script src="<?php echo asset("a.js"); ?>"></script><script>«W117»a();</script>',
  '<script src="<?= $a["b"]->c ?>/a.js"></script><script<?= $nonce ?>>«W117»a();</script>',
  '<?php echo "<script>not ( code</script>"; ?><script>«W117»a();</script>',
  '<script>use("<?= "</script>" ?>", «W117»a);</script><?php // never closed <script>b(',
]);

template('Blade', 'a.blade.php', [
  "var a = {{ $a['b'] }}, b = {!! json_encode($b) !!}, c = @json(['a' => f(')')]), d = '@lang('a.b')';",
  "{{-- it's {{ a }} --}}",
  "use('@{{ client }}', '@@if', 'a@b.c');",
  '@verbatim\nif (use) {{ use(1); }}\n@endverbatim',
  "@php\n$a = 'b';\n@endphp\n@php($a = 1)",
  '@if ($a)\nlet a = 1;\n@elseif ($b)\nlet a = 2;\n@else\nlet a = 3;\n@endif',
  "@can('edit')\nlet a = 1;\n@endcan\n@cannot('edit')\nlet a = 2;\n@endcannot",
  "@role('a')\nlet a = 1;\n@endrole\n@hasSection('b')\nlet a = 2;\n@endif",
  'use([@forelse ($a as $b) {{ $b }}, @empty null @endforelse]);',
  'use(@switch($a) @case(1) 1 @break @default 2 @endswitch);',
  '/** @param {string} a */',
  "@extends('a')\n@push('scripts')\n<script>«W117»a();</script>\n@endpush",
]);

template('ERB', 'a.html.erb', [
  "var a = <%= b rescue '{}' %>;\n<% begin %>let c = 1;<% rescue %>let c = 2;<% end %>",
  'var a = <%= raw @a.to_json %>, b = "<%== j "a#{b["c"]}" %>";',
  "<%# it's %>use('<%% a %>');",
  '<% if a -%>\nlet a = 1;\n<% elsif b %>let a = 2;<% else %>let a = 3;<% end %>',
  'use(<% case a when 1 %>1<% when 2 %>2<% else %>3<% end %>);',
  'use([<% a.each do |b| %><% next if b.end %><%= b %>,<% end %>]);',
  'use([<% a.each { |b| %><%= b %>,<% } %>]);',
  '<% unless a then b end %><% while a do %>let a = 1;<% end %><% x = if a %>let a = 2;<% end %>',
  '<%= javascript_tag nonce: true do %>\n«W117»a(<%= b %>);\n<% end %>',
]);

template('EJS', 'a.ejs', [
  'var a = <%- JSON.stringify(a) %>, b = "<%= b %>";',
  "<%# it's %><%_ const a = '{'; _%>",
  '<% if (a) { -%>\nlet a = 1;\n<% } else { %>let a = 2;<% } %>',
  '<% if (a) { %>let a = 1;<% } %><% else { %>let a = 2;<% } %>',
  'use([<% list.forEach(function (a) { %><%= a %>,<% }); %>]);',
]);

template('Django and Jinja', 'a.jinja', [
  'var a = {{ a|tojson }}, b = \'{% url \'a\' b %}\', c = {{ f({"a": {"b": "}}"}}) }};',
  "{# it's #}{% comment 'why' %} not ( code {% endcomment %}",
  '{% raw %}if (use) {{ use(1); }}{% endraw %}{% verbatim a %}{{ use(2); }}{% endverbatim a %}',
  "use('{% blocktrans %}It's {{ a }}{% endblocktrans %}', '{% trans \"a\" %}');",
  "{% set a %}not ( code{% endset %}{% set b = 1 %}{% url 'a' as c %}",
  "use('a{% if a -%}\n  b\n{%- endif %}');",
  'use({% if a %}1{% elif b %}2{% else %}3{% endif %});',
  'use([{% for a in b %}{{ a }}{% if not loop.last %},{% endif %}{% empty %}null{% endfor %}]);',
  'use({ {% for a in b %}{% if not loop.first %},{% endif %}"{{ a }}": 1{% endfor %} });',
  '{% flag "a" %}let a = 1;{% else %}let a = 2;{% endflag %}',
  'use({% block a %}{% endblock %}, {% block b %}1{% endblock b %});',
  '{# <script>not ( code</script> #}<script>«W117»a();</script>',
]);

template('Twig', 'a.html.twig', [
  "var a = {{ a|json_encode|raw }}, b = '{{ path('a', { id: { b: 1 } }) }}';",
  "use('{% trans %}It's{% endtrans %}', '{% apply upper %}it's{% endapply %}', 'a{% if a %}\nb{% endif %}');",
  '{%~ if a ~%}let a = 1;{% elseif b %}let a = 2;{% endif %}',
]);

template('Liquid', 'a.liquid', [
  "var a = {{ a | json }}, b = '{{- 'a' | t -}}';",
  'class A {#a = 1; b() { return this.#a;}}',
  "{% # it's %}{% assign a = 'b' %}{% capture c %}not ( code{% endcapture %}",
  'use({% case a %}{% when 1 %}1{% when 2 %}2{% else %}3{% endcase %});',
  '{% unless a %}let a = 1;{% elsif b %}let a = 2;{% endunless %}',
  '{% javascript %}\n«W117»a();\n{% endjavascript %}',
]);

template('Handlebars', 'a.hbs', [
  'var a = {{{json a}}}, b = "{{t "a}}"}}", c = {d:{{d}}};',
  "{{!-- it's }} --}}{{! it's }}use('\\{{a}}');",
  '{{{{raw}}}}if (use) {{ use(1); }}{{{{/raw}}}}',
  '{{#if a}}let a = 1;{{else if b}}let a = 2;{{else}}let a = 3;{{/if}}',
  'use({{#a}}1{{/a}}{{^a}}2{{/a}});',
  'use([{{#each a}}{{this}}{{#unless @last}},{{/unless}}{{/each}}]);',
  "use('a{{~#if a~}}\n b \n{{~/if~}}');",
]);

template('JSP', 'a.jsp', [
  'var a = ${a["}"]}, b = <%= b %>, c = "<c:out value="${c["d"]}" />", d = \'<my:e f="<%= g("h") %>"/>\';',
  '<%-- it\'s --%><%@ page a="b" %><%! int a; %>',
  'use(`\\${use}`, use ? 1<use:use);',
  'use(\'<fmt:message key="a">it\'s<fmt:param value="b"/></fmt:message>\');',
  '<c:set var="a">not ( code</c:set><c:url var="b" value="c"/>',
  'use(<c:choose><c:when test="${a > 1}">1</c:when><c:otherwise>2</c:otherwise></c:choose>);',
  'use(<c:if test="${a}">1</c:if><c:if test="${!a}">2</c:if>);',
  '<sec:authorize access="a">let a = 1;</sec:authorize><sec:authorize access="b">let a = 2;</sec:authorize>',
  '<% if (a) { %>let a = 1;<% } else { %>let a = 2;<% } %>',
  '<%@ page isELIgnored="true" %><script>use(`${«W117»a}`);</script>',
]);

template('Razor', 'a.cshtml', [
  '@if (a) {\n<input class="a @b" value="@c">\n} else {\n<input title="a > b" id=\'@c\'>\n<script>«W117»a();</script>\n}',
  'var a = @Model.A[0].B("c)", \'(\')?.D, b = @(a > 1 ? "b" : "c"), c = \'@Url.Action("a", new { b = 1 })/c\';',
  'var a = @await A(@"b\\", $"{c["d"]}"), b = @i;',
  "@* it's *@use('a@b.c', 'a@@b', 'a@(b)');",
  '@{ var a = "}"; if (a.B < 1) { C(); } }',
  '@if (a) { <text>let a = @b;</text> } else if (b) {\n@:let a = 2;\n} else { <text>let a = 3;</text> }',
  'use([@foreach (var a in new List<int> { 1 }) { if (a > 1) { <text>{ a: @a },</text> } }]);',
  'use(@switch (a) { case 1: <text>1</text> break; default: <text>2</text> break; });',
  '@do { <text>use(1);</text> } while (a);',
  "@model List<A>\n@if (a) { <div><div>it's</div><br><script>if (use) { «W117»a('<script>'); }</script></div> }",
  '@section A { <script>use(a);</script> }\n<script>const a = «W117»b;</script>',
]);

template(
  'a stand-in causes no finding',
  'a.jinja',
  [
    "if ({{ a }} === {{ a }} || '{{ a }}' === 'b' || !'{{ a }}' || 1{{ b }} > 2 || `{{ a }}`) use(1);",
    "switch (use) { case '{{ a }}': break; case '{{ a }}': {{ b }} case 2: break; {{ more }} }",
    "use({ '{{ a }}': 1, '{{ a }}': 2, {{ b }}: 3, {{ b }}: 4 });",
    "if (typeof use === '{{ a }}') use(/[{{ a }}-{{ b }}]/, /a/{{ flags }}, new {{ c }}(), 0.{{ d }});",
    '{{ a }}\n{{ b }} use(1);\n{{ c }}\n(function () { use(2); })();\n{{ d }};',
    'use([1 {{ more }}], { a: 1 {{ more }} }, use {{ operator }} 1, ({{ a }}) * 2, use.{{ b }});',
    'var map{{ id }} = 1, {{ name }};\nuse(map{{id}});\nfunction {{ a }}() { use(1); }',
    'use(function (a) { var b; {{ body }} });',
    'use({ get a() { {{ body }} } });',
    'var a = { b: 1, {{ more }} }, c = { "{{ key }}": 1 }, d = {};\nd.{{ key }} = 1;\nuse(a.e, c.e, d.e);',
    "var a = 1, b = 2;\nuse({{ 'a' if c else 'b' }});",
    'var a = null;\n{{ setup }}\nuse(a.b);',
  ],
  { suspect: true, unused: true, undefkey: true, singleGroups: true, newcap: true, camelcase: true },
);

template(
  'branches and loops cause no finding',
  'a.jinja',
  [
    'use(function () { {% if a %}return;{% endif %} use(1); });',
    'use(function () { {% if a %}return 1;{% else %}return 2;{% endif %} });',
    'use({ {% if a %}b: 1,{% endif %} {% if c %}b: 2,{% endif %} {% if d %}b: 3,{% endif %} });',
    '{% if a %}var b = 1;{% endif %}{% if c %}var b = 2;{% endif %}\nuse(b);',
    '{% if a %}if (use) { {% else %}while (use) { {% endif %} use(1); }',
    '{% if a %}use(function () { {% endif %} use(1); {% if a %} });{% endif %}',
    '{% if a %}use(1);{% else %}var b = 1;{% endif %}{% if not a %}use(b);{% else %}use(2);{% endif %}',
    'let a;\n{% if b %}use(a);{% else %}a = 1;{% endif %}',
    'let a = 1;\n{% if b %}a = 2;{% endif %}\nuse(a);',
    'let a = 0;\n{% for b in c %}use(a);\na += 1;{% endfor %}',
    'if (use) { {% if a %}use(1);{% endif %} }',
    'if ({% if a %}true{% else %}false{% endif %} === use) use(1);',
    'if ({% if a %}true{% else %}false{% endif %}) use(1);',
    'use([{% for a in b %}{% if not loop.first %},{% endif %}1{% endfor %}]);',
    '{% if a %}<script>const b = 1;</script>{% else %}<script>const b = 2;</script>{% endif %}<script>use(b);</script>',
    '{% block late %}<script>use(a);</script>{% endblock %}{% block early %}<script>const a = 1;</script>{% endblock %}',
  ],
  { suspect: true, unused: true, noempty: true },
);

template(
  'what is wrong in any branch is found, once',
  'a.jinja',
  [
    '«W117»a();{% if a %}«W117»b();{% elif b %}«W117»b();{% else %}{% if c %}use{% else %}«W117»c{% endif %}.d();{% endif %}',
    'use({ {% if a %}b: 1, b«W075»: 2{% else %}b: 3{% endif %} });',
    'use(function () { {% if a %}use(1);{% else %}return; «W027»use(2);{% endif %} });',
    'var «W098»a = {{ a }};',
    "use(1);\nvar a = '{{ a }}'«W033»\nuse(a);",
    'use({{ a\n | b }},\n  «W117»c);',
    '{% if a %}use(1);{% else %}use(1«E024»;{% endif %}\n«W117»b();',
    'use({{ a }});\nuse(1«E024»;',
    'use(1);\n{{ opens }} use(2); «W600»});',
    '{% if a %}use(1);{% else %}«W117»b(); // jshint ignore:line W098\n c(); // jshint ignore:line\n{% endif %}',
  ].map(script),
  { unused: true },
);

const lint = (text, filename, options, extract) =>
  placesOf(lintText(text, { filename, extract, options: { ...OPTIONS, ...options } }).findings);

test('the extension, the content or the config decides the language', (t) => {
  for (const [filename, text, options, extract] of [
    ['a.js.erb', '<% if a %>use(<%= b %>);<% end %>'],
    ['a.js.php', '<?php header("a"); ?>use(<?= $b ?>);'],
    ['a.js', '---\n---\nuse({{ a }});'],
    ['a.js', 'use({{ a }}, {% b %});', { templates: true }],
    ['a.js', "if ('{{ a }}' === 'b') use({ a: { b: 1 }});", { templates: 'django' }],
    ['a.html', '{% extends "a" %}<script>use({{ a }});', {}, 'auto'],
    ['a.html', '---\ntitle: <script>\n---\n<script>use({{ a }});', {}, 'auto'],
    ['a.html', '{{> head}}<script>use({{#if a}}1{{else}}2{{/if}});', {}, 'auto'],
    ['a.html', '<p><script>use({{ a }}, "{{ "b" }}");', { templates: true }],
    ['a.html', '<p><script>use(<?= $a ?>);', {}, 'always'],
    ['a.html', '<p><script>use(@a);', { templates: 'razor' }],
    ['a.tpl', '<p><script>use(${a});', { templates: 'jsp' }],
    ['a.txt', '@model A\n<script>use(@Model.B);', {}, 'auto'],
    ['a.php', 'Text <script>use(<?= $a ?>);'],
    ['a.aspx', '<script runat="server">void A() {}</script><script>use(<%: a %>);'],
  ]) {
    const line = text.split('\n').length + 1;
    t.deepEqual(lint(`${text}\ntitel();`, filename, options, extract), [`${line}:1 W117`], text);
  }
});

template('marks that are plain JavaScript stay so', 'a.html', [
  script('if (use) {{ «W117»a(); }}'),
  script("use('{{' + «W117»a + '}}', '<%', «W117»b, '%>');"),
  script('use({ a: { b: «W117»c }}, function () {{ return «W117»d; }});'),
  '<p>{{ a }}</p><script type="text/template"><% b %></script>' + script('{{ «W117»c(); }}'),
  script('use(1 +«E024»);\nuse({ a: { b: 1 }});'),
]);

test('`"templates": false` reads no tags, and a plain script has none', (t) => {
  t.deepEqual(lint('<script>use(<?= $a ?>);', 'a.php', { templates: false }, 'auto'), ['1:14 E024']);
  t.deepEqual(lint('use({{ a }});', 'a.js'), ['1:6 E024']);
});

test("under a config for JSHint, a page that JSHint can read keeps JSHint's findings", (t) => {
  const options = { esversion: 5, bugs: undefined, quotmark: 'single' };
  const page = (code) => `<p>{% a %}</p><script>\n${code}\n</script>`;
  t.deepEqual(lint(page('{{ a }}\nuse("{{ b }}");'), 'a.html', options, 'auto'), [
    '2:4 W030',
    '2:4 W117',
    '2:5 W033',
    '3:14 W109',
  ]);
  t.deepEqual(lint(page('use({{ a }}, b);'), 'a.html', options, 'auto'), ['2:14 W117']);
});

test('a script with more branches than are rendered is named', (t) => {
  const branches = Array.from({ length: 250 }, (_, index) => `{% elif a %}use(${index});\n`).join('');
  t.deepEqual(lint(script(`{% if a %}\n${branches}{% endif %}`), 'a.jinja'), ['203:13 W600']);
});

test('the config can accept a script that is not read', (t) => {
  for (const [filename, text] of [
    ['a.erb', script('<%= a %> });')],
    ['a.js.erb', '\n<%= a %> });'],
  ]) {
    t.deepEqual(lint(text, filename), ['2:10 W600']);
    t.deepEqual(lint(text, filename, { '-W600': true }), []);
  }
});

test('a partial script that is no whole program is named', (t) => {
  const codesIn = (filename) =>
    lintText('a: function () {},', { filename, options: OPTIONS }).findings.map(({ code }) => code);
  t.deepEqual([codesIn('views/_part.js.erb'), codesIn('views/whole.js.erb')], [['W600'], ['E024']]);
});
