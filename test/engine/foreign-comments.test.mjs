// The comments that were written for ESLint and for TypeScript's compiler.
import test from 'ava';
import { lintText } from 'hintkit';
import { examples } from './support/examples.mjs';

const options = { esversion: 'latest', bugs: true, undef: true };

examples('comments for one line', {
  options,
  passing: [
    'debugger; // eslint-disable-line',
    'debugger; /* eslint-disable-line no-alert, no-debugger */',
    '// eslint-disable-next-line no-debugger -- a reason, no-undef\ndebugger;',
    '/* eslint-disable-next-line\n  no-undef,\n  no-debugger */\ndebugger; start();',
    '// eslint-disable-next-line -- only a reason\ndebugger;',
    '// eslint-disable-next-line @typescript-eslint/no-unused-expressions\nMath\n  .PI\n  .toFixed;',
    '// oxlint-disable-next-line eslint/no-debugger\ndebugger;',
    '// eslint-disable-next-line require-yield\nfunction* rows() {\n  return 1;\n}',
    'switch (Math.PI) {\n  case 1: Date();\n  // eslint-disable-next-line no-fallthrough\n  case 2: Date();\n}',
    'Symbol(new Symbol()); // eslint-disable-line no-new-symbol',
  ],
  failing: [
    '«W087»debugger; // eslint-disable-line no-undef -- no-debugger',
    '// eslint-disable-next-line\n\n«W087»debugger;',
    "«W087»debugger; String('// eslint-disable-line');",
    '«W087»debugger; // eslint-disable-lines',
    'const a = 1;\n«E013»a = 2; // eslint-disable-line no-import-assign',
    [{ bugs: false }, '«W087»debugger; // eslint-disable-line'],
  ],
});

examples('comments for a stretch of code', {
  options,
  passing: [
    '/* eslint-disable */\ndebugger;\nstart()',
    'debugger;\n/* eslint no-debugger: "off", no-undef: [0] */\nstart();',
  ],
  failing: [
    '«W087»debugger;\n/* eslint-disable no-debugger */\ndebugger; «W117»start();\n/* eslint-enable */\n«W087»debugger;',
    '/* eslint-disable */\n/* eslint-enable no-undef */\ndebugger; «W117»start();',
    '// oxlint-disable no-debugger\ndebugger;\n// oxlint-enable\n«W087»debugger;',
    '// eslint-disable\n«W087»debugger;',
    '/* eslint no-debugger: 2, max-depth: ["error", 0] */\n«W087»debugger;',
    '/* eslint-env node */\n«W087»debugger;',
    '/* eslint-disable */\nvar a = «E024»;',
    '/* eslint-disable */\n«E001»/* jshint curley: true */',
  ],
});

examples('a line on which the compiler expects an error', {
  options,
  filename: 'a.tsx',
  passing: [
    '// @ts-expect-error: on purpose\n\n// still\nstart();',
    '// @ts-expect-error\nDate(late);\nconst late = 1;',
    'const a = 1;\n/** @ts-ignore */\na = 2;',
    'export default <p>\n  {/* @ts-expect-error */}\n  <Card />\n</p>;',
  ],
  failing: ['// @ts-expect-error\nstart();\n«W117»stop();', '// Not @ts-expect-error\n«W117»start();'],
});

test('they are not reported as unused, since they may be for checks that hintkit lacks', (t) => {
  const source = '// eslint-disable-next-line no-alert\nDate();';
  t.like(lintText(source, { options, reportUnusedDirectives: true }), { findings: [], suppressions: [] });
});

test("a finding has the name of ESLint's rule for that very case", (t) => {
  const rows = {
    'no-const-assign': 'const a = 1; a = 2;',
    'no-import-assign': "import a from 'a'; a = 2;",
    'no-func-assign': 'function a() {} a = 2;',
    'no-class-assign': 'class A {} A = 2;',
    'no-dupe-keys': 'Date({ a: 1, a: 2 });',
    'no-dupe-class-members': 'class A { a() {} a() {} }',
    'no-dupe-args': 'function a(b, b) {}',
    'no-redeclare': 'var a = 1; var a = 2;',
    'no-new-wrappers': 'Date(new String());',
    'no-new-native-nonconstructor': 'Date(new BigInt(1));',
    'no-undef': 'start();',
    'use-isnan': 'Date(Math.PI === NaN);',
  };
  for (const [rule, source] of Object.entries(rows))
    t.deepEqual(
      lintText(source, { options }).findings.map((finding) => finding.rule),
      [rule],
      source,
    );
});
