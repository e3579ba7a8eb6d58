import { defineCheck } from '../rule.ts';

/** A name in capitals alone is a constant's, unless it is one letter. */
const isConstructorName = (name: string): boolean =>
  /^[A-Z][\w$]*$/.test(name) && (name.length === 1 || name !== name.toUpperCase());
const CALLABLE = new Set([
  'Array',
  'Boolean',
  'Date',
  'Error',
  'Function',
  'Math',
  'Number',
  'Object',
  'RegExp',
  'String',
  'Symbol',
]);
const CALLABLE_TODAY = /^(?:BigInt|(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error)$/;

export default defineCheck({
  name: 'new-cap',
  differs: true,
  option: 'newcap',
  codes: {
    W055: {
      message: "Start the constructor's name '{detail}' with a capital letter.",
      why: 'The capital tells callers that the function needs `new`.',
      example: '/* jshint newcap: true */\nvar list = new stack();',
    },
    W064: {
      message:
        "'{detail}' is capitalised like a constructor: add 'new', or rename it to start in lower case.",
      why: 'A constructor that is called without `new` gets the wrong `this`, and returns nothing.',
      example: '/* jshint newcap: true */\nvar list = Stack();',
    },
  },
  visit: {
    CallExpression({ callee, parent }, file) {
      if (callee.type !== 'Identifier' || parent.type === 'Decorator') return;
      const { name } = callee;
      if (
        !isConstructorName(name) ||
        CALLABLE.has(name) ||
        (file.options.modern && CALLABLE_TODAY.test(name))
      )
        return;
      file.report('W064', callee, { detail: name });
    },
    NewExpression({ callee }, file) {
      // JSHint takes the keyword for the constructor's name.
      if (callee.type === 'ClassExpression' && !file.options.modern)
        file.report('W055', file.places.lastToken(callee), { detail: 'class', range: callee });
      if (callee.type !== 'Identifier' || /^[A-Z]/.test(callee.name)) return;
      if (file.globals.has(callee.name, callee.start) && !file.scopes.bindingOf(callee)) return;
      file.report('W055', file.places.lastToken(callee), { detail: callee.name, range: callee });
    },
  },
});
