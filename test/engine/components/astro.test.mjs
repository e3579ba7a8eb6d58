import { examples } from '../support/examples.mjs';

const settings = { filename: 'Card.astro', options: { esversion: 'latest', extends: 'hintkit:strict' } };

const component = (code, markup = '') => `---\n${code}\n---\n${markup}`;
const importing = (names, markup) => component(`import { ${names} } from 'a';`, markup);

examples('the front matter and the expressions of an Astro component', {
  ...settings,
  passing: [
    '<p>No code</p>',
    component(
      'interface Props { a: string }\nconst { a } = await Astro.props;\nif (!a) return Astro.redirect("/");',
      '{a}',
    ),
    importing('a, b, c, d, Card, ui', '<Card x={a} {b} {...c} y=`${d}` client:load /><ui.Row /><Fragment />'),
    importing('rows', "<ul>{rows.map((row) => <li id={row.id}>it's {row}</li>)}</ul>"),
    importing('a', '{a ? <><p /><br></> : (\n<!-- note -->\n<p /> <p />\n)}{/* note */}{}'),
    importing('rows', '<table>{rows.map((row) => { const a = row; return <tr><td>{a}</td></tr>; })}</table>'),
    '<p is:raw>{a}</p><style>p { top: 0 }</style><!-- {b} -->',
    `<!-- licence -->\n${importing('a', '{a}')}`,
    '<!-- jshint ignore:next-line -->\n{a}',
  ],
  failing: [
    component(
      'const title = "é 𝒳";',
      '<p title="é">é {title} 𝒳 {«W117»titel}</p>\r\n<«W117»Card a={«W117»a} />',
    ),
    importing('rows', '{rows.map((row) => <p>row {row}</p>)}<p>row</p>{«W117»row}'),
    importing('a', '{a && <p>{a}</p> && «W117»p}'),
    importing('a, «W098»b', '<p>b {a}</p>'),
    component('const a = «E024»;', '{a + b}'),
    component('«W117»go();', '{1 +«E024»}'),
    '{typeof window «W122»=== "strnig"}',
  ],
});

examples("the scripts of an Astro component are the page's", {
  ...settings,
  passing: [
    '<script>\nimport { go } from "a";\nconst size: number = 1;\ngo(size);\n</script>',
    importing('a', '<script define:vars={{ a }}>\nconsole.log(a);\n</script>'),
    '<script is:inline>\nfunction go() {}\n</script><p onclick="go()" />',
    '<script type="application/ld+json">{ "a": b }</script><script src="a.js"></script>',
  ],
  failing: [
    importing('«W098»a', '<script>\nconsole.log(«W117»a, «W117»Astro);\n</script>'),
    '<script is:inline>\nvar size«E024»: number;\n</script>',
  ],
});
