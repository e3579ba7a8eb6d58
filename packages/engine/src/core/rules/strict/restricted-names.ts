import { defineRule } from '../rule.ts';

const isRestricted = (name: string): boolean => name === 'eval' || name === 'arguments';

export default defineRule({
  codes: {
    E008: {
      message: "Strict code cannot declare '{detail}'.",
      why: 'The options say that this code is strict, where that is a syntax error.',
      example: '/* jshint strict: implied */\nfunction run(eval) {}',
      echoesParser: true,
    },
    E031: {
      message: "Strict code cannot assign to '{detail}'.",
      why: 'The options say that this code is strict, where that is a syntax error.',
      example: '/* jshint strict: implied */\neval = null;',
      echoesParser: true,
    },
  },
  // Where the code itself says that it is strict, the parser has refused these.
  appliesTo: (options) => options.module || options.strict === 'implied',
  check(file) {
    for (const { name, declarations } of file.scopes.bindings) {
      if (isRestricted(name)) for (const { id } of declarations) file.report('E008', id, { detail: name });
    }
    for (const { id, isWrite } of file.scopes.references) {
      if (isWrite && isRestricted(id.name))
        file.report('E031', file.places.pivot(id.parent), { detail: id.name });
    }
  },
});
