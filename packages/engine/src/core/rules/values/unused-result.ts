import { isFunction, unwrap, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { Builtin } from '../../values/builtins.ts';
import { describe } from '../../values/describe.ts';
import { memberNameOf } from '../analysis/names.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import { isExpectedToThrow } from './analysis/expected-throws.ts';
import { isMinified } from './analysis/minified.ts';
import { quoted } from './analysis/names.ts';
import { usesOf } from './analysis/uses.ts';

type Call = NodeOf<'CallExpression'>;

const words = (text: string): Set<string> => new Set(text.split(' '));

/** The methods that change nothing. Those that take a callback may be used as a loop. */
const PURE: Record<string, Set<string> | undefined> = {
  String: words(
    'at charAt concat endsWith includes indexOf normalize padEnd padStart repeat replace replaceAll slice split startsWith substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase toUpperCase trim trimEnd trimLeft trimRight trimStart',
  ),
  Array: words('at concat flat includes indexOf join lastIndexOf slice toReversed toSorted toSpliced with'),
  Number: words('toFixed toPrecision'),
};
const ANY_PURE = new Set(Object.values(PURE).flatMap((names) => [...names!]));

/** What is called only for its answer, whatever it is called on. */
const ASKS = words('endsWith every has includes indexOf match startsWith test');

/** A replacer function is often used to visit each match. */
const mayRunCallback = ({ arguments: given }: Call, name: string, file: LintedFile): boolean =>
  name.startsWith('replace') && !(given[1] && valueOf(given[1], usesOf(file).values) instanceof Builtin);

function checkDropped(
  call: Call,
  name: string,
  { object }: NodeOf<'MemberExpression'>,
  file: LintedFile<'W434'>,
): void {
  const { values } = usesOf(file);
  const value = valueOf(object, values);
  if (!(value instanceof Builtin && PURE[value.name]?.has(name))) return;
  if (mayRunCallback(call, name, file) || isExpectedToThrow(call, file)) return;
  const detail = describe(value, values);
  file.report('W434', call, { a: quoted(object, file), b: name, detail });
}

const isWholeBody = ({ parent }: Node): boolean =>
  parent.type === 'BlockStatement' && parent.body.length === 1 && isFunction(parent.parent);

export default defineCheck({
  name: 'no-unused-result',
  group: 'bugs',
  codes: {
    W434: {
      message: "'{a}' is {detail}, which '{b}' does not change; use the result.",
      why: 'The method returns a new value, and this statement throws it away.',
      example: 'const text = String(input);\ntext.trim();',
    },
    W435: {
      message: "This function works out an answer with '{a}', and drops it; add 'return'.",
      why: 'The test is all that the function does, so its callers always get `undefined`.',
      example: 'function isImage(name) {\n  name && name.match(/\\.png$/);\n}',
    },
  },
  visit: {
    ExpressionStatement(node, file) {
      let last = unwrap(node.expression);
      const guard = last.type === 'LogicalExpression' ? last.left : undefined;
      while (last.type === 'LogicalExpression') last = unwrap(last.right);
      if (last.type !== 'CallExpression' || last.callee.type !== 'MemberExpression') return;
      const name = memberNameOf(last.callee) ?? '';
      if (ASKS.has(name) && isWholeBody(node) && guard) file.report('W435', node.expression, { a: name });
      else if (ANY_PURE.has(name) && !isMinified(file)) checkDropped(last, name, last.callee, file);
    },
  },
});
