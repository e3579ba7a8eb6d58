import test from 'ava';
import { createProject, hintkit, readFile } from '../support/index.mjs';

const PATH = 'M12 2C6.48 2 2 6.48 2 12s4.48 10 10 10z'.repeat(300);
const SHAPES = '<path fill-rule="evenodd" stroke-width={2} d="M1 2z" /><g><circle r="1"></circle></g>'.repeat(
  40,
);
const MINIFIED = 'function a(b,c){return b<c?"x":/["\']/.test(c)&&b>c}'.repeat(60);

test('--init ignores minified code, and not code that is written by hand around long data', async (t) => {
  const cwd = createProject(t, {
    'src/Logo.jsx': `export const Logo = () => (\n  <svg>\n    <path d="${PATH}" />\n  </svg>\n);\n`,
    'src/Map.tsx': `export const Map = () => <svg>${SHAPES}</svg>;\n`,
    'src/Icon.vue': `<template>\n  <svg><path d="${PATH}"/></svg>\n</template>\n<script>\nexport default {};\n</script>\n`,
    'src/icon.js': `export const icon = \`\n<svg><path d="${PATH}"/></svg>\n\`;\n`,
    'src/image.js': `export default 'data:image/png;base64,${'iVBORw0K'.repeat(900)}';\n`,
    'src/packed.js': `/* A banner. */\n${MINIFIED}\n`,
    'src/packed-icons.js': `var d="${PATH}";${MINIFIED}\n`,
  });
  await hintkit(['--init'], { cwd });
  t.deepEqual(
    readFile(cwd, '.jshintignore')
      .match(/^src.*/gm)
      .sort(),
    ['src/packed-icons.js', 'src/packed.js'],
  );
});
