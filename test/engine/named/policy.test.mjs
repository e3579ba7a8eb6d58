import test from 'ava';
import { lintWith, rule } from '../support/named-rules.mjs';

rule('no-console', {
  passing: [
    'use(console);',
    'window.console.log();',
    '(console) => console.log();',
    [{ allow: ['warn'] }, 'console.warn();'],
  ],
  failing: [
    '«W500»console.log();',
    '«W500»console?.[level]();',
    [{ allow: ['warn'] }, "«W500»console['log']();"],
  ],
});

rule('no-alert', {
  passing: ['use(alert);', 'dialogs.alert();', 'function ask(prompt) { prompt(); }'],
  failing: ['«W501»alert();', '«W501»window.confirm();', "«W501»globalThis?.['prompt']();"],
});

rule('no-restricted-globals', {
  passing: ['event;', ['event', '(event) => event;'], ['event', 'window.event;']],
  failing: [
    ['event', { name: 'name' }, '«W503»event; «W503»name = 1;'],
    [{ globals: ['event'], checkGlobalObject: true }, 'globalThis.«W503»event; globalThis.other;'],
  ],
});

rule('no-restricted-globals', {
  filename: 'a.ts',
  passing: [['Event', 'let a: Event;']],
  failing: [['Event', 'new «W503»Event();']],
});

rule('no-restricted-properties', {
  passing: [
    [{ object: 'Math', property: 'pow' }, 'Math.max; other.pow; a.Math.pow;'],
    [{ property: 'push', allowObjects: ['router'] }, 'router.push();'],
    [{ object: 'process', allowProperties: ['env'] }, 'process.env; process[key];'],
  ],
  failing: [
    [{ object: 'Math', property: 'pow' }, "«W504»Math['pow']; const «W504»{ pow } = Math;"],
    [{ property: 'only' }, '«W504»it.only(); («W504»{ only }) => only;'],
    [{ object: 'process', allowProperties: ['env'] }, '«W504»process.exit();'],
  ],
});

rule('no-restricted-syntax', {
  passing: ['with_;', ['ForInStatement', 'for (a of b);'], ['CallExpression:has(Literal)', 'a(b);']],
  failing: [
    ['ForInStatement', { selector: 'DebuggerStatement' }, '«W505»for (a in b) «W505»debugger;'],
    [
      'CallExpression[callee.name=/^set/]:not([arguments.length=2])',
      '«W505»setTimeout(a); setTimeout(a, 1);',
    ],
    [':function > BlockStatement > ReturnStatement ~ *', '() => { return; «W505»a(); };'],
    ['Property > .key[name="a"]', 'const { «W505»a, b } = c;'],
    ['Program:exit', '«W505»a;'],
  ],
});

rule('no-restricted-syntax', {
  filename: 'a.ts',
  passing: [['VariableDeclarator:has(TSAnyKeyword)', 'let a: 1;']],
  failing: [['VariableDeclarator:has(TSAnyKeyword)', 'let «W505»a: any;']],
});

rule('no-restricted-imports', {
  passing: [
    ['fs', "import 'fs/promises'; import('fs'); require('fs');"],
    [{ name: 'ui', importNames: ['Old'] }, "import Other, { New } from 'ui'; import 'ui';"],
    [{ patterns: ['ui/*', '!ui/public'] }, "import 'ui'; import 'ui/public'; import './ui/a';"],
    [{ patterns: [{ group: ['ui'], caseSensitive: true }] }, "import 'UI';"],
  ],
  failing: [
    ['fs', "«W502»import 'fs';\n«W502»export * from 'fs';\n«W502»export { a } from 'fs';"],
    [
      { name: 'ui', importNames: ['default', 'Old'] },
      "import «W502»Ui, { New, «W502»Old as a } from 'ui';\nimport «W502»* as all from 'ui';",
    ],
    [{ name: 'ui', allowImportNames: ['New'] }, "import { New, «W502»Old } from 'ui';"],
    [{ patterns: ['../*', 'ui'] }, "«W502»import '../../a';\n«W502»import 'UI/deep';"],
    [{ patterns: [{ regex: '^@app/', importNamePattern: '^_' }] }, "import { a, «W502»_b } from '@app/a';"],
    [
      { patterns: [{ group: ['ui'], allowImportNamePattern: '^use' }] },
      "import { useA, «W502»b } from 'ui';",
    ],
  ],
});

rule('no-restricted-imports', {
  filename: 'a.ts',
  passing: [
    [
      { name: 'ui', allowTypeImports: true },
      "import type A from 'ui'; import { type B } from 'ui'; export type * from 'ui';",
    ],
  ],
  failing: [
    [{ name: 'ui', allowTypeImports: true }, "«W502»import { type A, b } from 'ui';"],
    ['ui', "«W502»import a = require('ui');"],
  ],
});

test("a finding carries the team's own message", (t) => {
  const message = 'Use {a} of our own.';
  const rules = {
    'no-restricted-imports': [2, { name: 'fs', message }],
    'no-restricted-globals': [2, { name: 'event', message }],
    'no-restricted-properties': [2, { object: 'Math' }, { object: 'Math', property: 'pow', message }],
    'no-restricted-syntax': [2, { selector: 'EmptyStatement', message }, 'UnaryExpression'],
    'no-extra-semi': 0,
  };
  t.deepEqual(
    lintWith(rules, "import 'fs'; use(event, Math.pow, void 0);;").map((finding) => finding.message),
    [
      `The config forbids importing 'fs': ${message}`,
      `The config forbids the global 'event': ${message}`,
      `The config forbids the property 'Math.pow': ${message}`,
      "The config forbids this code, which matches 'UnaryExpression'.",
      `The config forbids this code: ${message}`,
    ],
  );
});

test('a bad selector or option is an error of the config', (t) => {
  for (const [name, option, fault] of [
    ['no-restricted-syntax', 'Call[', /takes a selector, and "Call\[" is none/],
    ['no-restricted-syntax', ':funtion', /takes a selector, and ":funtion" is none/],
    ['no-restricted-syntax', { message: 'No.' }, /needs 'selector'/],
    ['no-restricted-imports', { pahts: ['a'] }, /no option 'pahts'; did you mean 'paths'/],
    ['no-restricted-imports', { patterns: [{ message: 'No.' }] }, /needs 'group' or 'regex'/],
    ['no-restricted-imports', { patterns: [{ regex: '(' }] }, /takes a regular expression/],
    ['no-restricted-properties', { message: 'No.' }, /needs 'object' or 'property'/],
    ['no-console', { allow: 'log' }, /takes a list/],
    ['eqeqeq', 'smrt', /did you mean 'smart'/],
  ]) {
    const [finding, ...others] = lintWith({ [name]: [2, option] }, 'a();');
    t.like(finding, { code: 'E002' });
    t.regex(finding.message, fault);
    t.deepEqual(others, []);
  }
});
