import { moduleStatementsOf } from '../analysis/module-statements.ts';
import { choice } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

const REFERENCE = /^\/\/\/\s*<reference\s*(lib|path|types)\s*=\s*["']([^"']*)["']/;

export default defineCheck({
  name: 'triple-slash-reference',
  group: 'opt-in',
  options: {
    lib: choice('Whether a `lib` reference is allowed.', ['always', 'never'], 'always'),
    path: choice('The same for `path`.', ['always', 'never'], 'never'),
    types: choice(
      'The same for `types`; "prefer-import" reports one whose package is imported too.',
      ['always', 'never', 'prefer-import'],
      'prefer-import',
    ),
  },
  codes: {
    W542: {
      message: "Bring '{a}' in with an import, or through tsconfig.json.",
      why: 'Only the compiler follows such a comment, and what it names becomes global.',
      example: '/// <reference path="./shapes.d.ts" />',
    },
  },
  language: 'ts',
  check(file) {
    const isImported = (name: string): boolean =>
      moduleStatementsOf(file).some(({ node, from }) => from === name && node.type.includes('Import'));
    for (const comment of file.tokens.commentsIn(0, file.tokens.next(0))) {
      const [, kind, a] = REFERENCE.exec(file.textOf(comment)) ?? [];
      const setting = kind && file.own[kind as keyof typeof file.own];
      if (setting === 'never' || (setting === 'prefer-import' && isImported(a!)))
        file.report('W542', comment, { a });
    }
  },
});
