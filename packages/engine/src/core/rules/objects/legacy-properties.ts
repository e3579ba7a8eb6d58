import type { Identifier } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const W103 = {
  message: "Avoid the legacy property '{a}'.",
  why: 'Use `Object.getPrototypeOf` or `Symbol.iterator`. `proto` and `iterator` allow them.',
  example: 'var base = box.__proto__;',
};

const mentionsOf = (name: string, { text, tree }: LintedFile): Identifier[] =>
  text.includes(name) ? tree.nodes.ofType('Identifier').filter((node) => node.name === name) : [];

export const noProto = defineCheck({
  name: 'no-proto',
  differs: true,
  option: 'proto',
  codes: { W103 },
  check(file) {
    for (const node of mentionsOf('__proto__', file)) {
      const { name, parent, start, end } = node;
      // In an object literal, `__proto__: value` is the standard way to give the prototype.
      const isStandard = file.optionsAt(start).modern && parent.type === 'Property' && parent.key === node;
      if (!isStandard) file.report('W103', end, { a: name, b: '6', range: node, when: start });
    }
  },
});

export const noIterator = defineCheck({
  name: 'no-iterator',
  differs: true,
  option: 'iterator',
  codes: { W103: { ...W103, example: 'var walk = box.__iterator__;' } },
  check(file) {
    for (const node of mentionsOf('__iterator__', file))
      file.report('W103', node.end, { a: node.name, range: node, when: node.start });
  },
});
