import type { LintedFile } from '../../lint/linted-file.ts';
import { isNamed, isString, propertyNameOf, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { constantString } from '../literals/constant-string.ts';

const EVALUATORS = new Set(['eval', 'execScript', 'Function']);

const isTimer = (name: string | undefined): boolean => name === 'setTimeout' || name === 'setInterval';

function isGlobalObject(node: Node, file: LintedFile): boolean {
  if (node.type === 'ThisExpression') return file.scopes.at(node.start).home.kind === 'program';
  const { node: isNode, browser, modern } = file.options;
  if (node.type !== 'Identifier') return false;
  if (modern && ['globalThis', 'self'].includes(node.name)) return true;
  return Boolean(
    (isNode && node.name === 'global') || (browser && (node.name === 'window' || node.name === 'document')),
  );
}

function takesCodeForLater({ callee }: NodeOf<'CallExpression' | 'NewExpression'>): boolean {
  if (callee.type === 'Identifier') return isTimer(callee.name);
  return (
    callee.type === 'MemberExpression' &&
    !callee.computed &&
    isNamed(callee.object, 'window') &&
    isTimer(propertyNameOf(callee))
  );
}

export default defineRule({
  codes: {
    W054: {
      message: "Avoid 'new Function', which runs a string as code.",
      why: 'Code in a string escapes every tool, and whoever controls the string controls the program. `evil` allows it.',
      example: 'var task = new Function(body);',
    },
    W060: {
      message: "Avoid 'document.write'; add nodes to the page.",
      why: 'It runs any script in its text, and after loading it wipes the page. `evil` allows it.',
      example: 'document.write(banner);',
    },
    W061: {
      message: 'Avoid running a string as code.',
      why: 'Code in a string escapes every tool, and whoever controls the string controls the program. `evil` allows it.',
      example: 'eval(formula);',
    },
    W066: {
      message: 'Pass this timer a function, not a string.',
      why: 'The string is run as `eval` would run it. `evil` allows it.',
      example: "setTimeout('tick();', 10);",
    },
  },
  enabled: (options) => !options.evil,
  visit: {
    CallExpression(node, file) {
      const { callee } = node;
      const [first] = node.arguments;
      if (callee.type === 'Identifier' && EVALUATORS.has(callee.name)) {
        file.report('W061', callee);
      } else if (first && takesCodeForLater(node)) {
        const evaluates = constantString(first);
        if (evaluates !== undefined) file.report('W066', file.places.pivot(callee), { evaluates });
      }
    },
    NewExpression({ callee }, file) {
      if (isNamed(callee, 'Function'))
        file.report('W054', file.places.tokenAfter(file.places.outer(callee).end));
    },
    MemberExpression(node, file) {
      const { object, property, computed } = node;
      const name = propertyNameOf(node);
      if ((name === 'write' || name === 'writeln') && !computed && isNamed(object, 'document')) {
        file.report('W060', object);
      } else if ((name === 'eval' || name === 'execScript') && isGlobalObject(object, file)) {
        file.report('W061', file.places.tokenAfter(isString(property) ? property.end : node.end));
      }
    },
  },
});
