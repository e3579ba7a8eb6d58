import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkout, node } from '../support/index.mjs';

const RELATIVE_IMPORT = /^(?:import|export|\})[^;'"]*?from '(\.[^'?]+)';$/gm;

const importsOf = (file) =>
  Array.from(fs.readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT), ([, name]) =>
    path.resolve(file, '..', name),
  );

test('no file imports itself through others, not even for a type', (t) => {
  const packages = path.join(checkout, 'packages');
  const files = fs.readdirSync(packages, { recursive: true }).filter((name) => /src.*\.ts$/.test(name));
  const done = new Set();
  const circles = [];
  const visit = (file, way) => {
    if (way.includes(file))
      circles.push(way.slice(way.indexOf(file)).map((each) => path.relative(packages, each)));
    else if (!done.has(file)) for (const imported of importsOf(file)) visit(imported, [...way, file]);
    done.add(file);
  };
  for (const name of files) visit(path.join(packages, name), []);
  t.true(done.size > 100);
  t.deepEqual(circles, []);
});

for (const entry of ['dist/gulp.js', 'dist/rollup.js', 'dist/webpack.js', 'tasks/jshint.js']) {
  test(`${entry} loads no rule and no parser before a file needs them`, async (t) => {
    const script = `require('./${entry}'); console.log(Object.keys(require.cache).join('\\n'))`;
    const { stdout } = await node(['-e', script], { cwd: checkout });
    t.regex(stdout, /chunk-session/);
    t.notRegex(stdout, /chunk-linting|dist.parsers/);
  });
}
