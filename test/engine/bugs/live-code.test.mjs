// Code that only resembles a mistake, and mistakes behind syntax that changes nothing.
import { check, LENIENT } from '../support/checks.mjs';
import { sharedExamples } from '../support/examples.mjs';

check('a private member that decides something, or that a decorator gets, is used', 'W305', [
  'class A { #job; run() { this.#job ||= start(); } }',
  'class A { @bound #run() {} @state accessor #size = 1; }',
  'class A { «W305»#job; run() { this.#job ??= 1; } }',
]);

check('a test that moves something on may be repeated', 'W309 W310', [
  'if (text[at++]) a(); else if (text[at++]) b();',
  'if (queue.shift()) a(); else if (queue.shift()) b();',
  'if (row) a(); else if ((row = load())) b(); else if (row) c();',
  'switch (a) { case count++: case count++: }',
  'if (isOpen(door)) a(); else if («W310»isOpen(door)) b();',
]);

check(
  'satisfies hides no mistake',
  'W313 W314 W315 W318 W328 W337 W338 W350',
  [
    'a = «W337»a satisfies T;',
    'a = a as T;',
    'b = a === («W315»{} satisfies T);',
    'b = («W314»[] satisfies T) ?? a;',
    'if («W313»[] satisfies T) a();',
    'b = typeof a === («W318»undefined satisfies T);',
    '(«W338»a?.b satisfies T).c;',
    '«W328»new Error("a") satisfies T;',
    'rows.map((() => «W350»<b />) satisfies T);',
  ],
  { filename: 'a.tsx' },
);

check(
  'only a list needs keys',
  'W350',
  [
    'Stream.from(rows, () => <b />);',
    'import { Children as C } from "react"; C.toArray(rows.map(() => <b />));',
    'Array.from(rows, () => «W350»<b />);',
  ],
  { filename: 'a.jsx' },
);

check(
  'a type parameter hides a wrapper type only where it reaches',
  'W347',
  ['type A<T> = { [Number in keyof T]: T[Number] };', 'type A<String> = String; type B = «W347»String;'],
  { filename: 'a.ts' },
);

check('a default is no part of a comparison after it', 'W315', [
  'b = size ?? «W315»0 >= 1;',
  'b = (size ?? 0) >= 1;',
]);

check('a needless ?. and a table of escapes pass under lenient', 'W334 W338', [
  [LENIENT, 'b = [...(a ?? [])?.slice()];'],
  [LENIENT, 'b = [...«W338»(a ?? []).b?.slice()];'],
  [LENIENT, 'const marks = "\\u0065\\u0301"; b = new RegExp(`[${marks}]`);'],
]);

sharedExamples('a directive straight after "use strict" counts for it', {
  codes: ['W097'],
  passing: [
    '"use strict";\n/* jshint node: true */\na();',
    '"use strict";\n// A comment.\n/* jshint -W097 */\na();',
  ],
  failing: ['«W097»"use strict";\na();\n/* jshint node: true */'],
});
