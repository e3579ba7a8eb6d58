import type { Range } from '../../base/ranges.ts';
import { isFunction } from '../../syntax/nodes.ts';
import { supersede } from '../analysis/overlaps.ts';
import { flag } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import noempty from './noempty.ts';

type File = LintedFile<'W407' | 'W408'>;

function check(code: 'W407' | 'W408', braces: Range, file: File): void {
  if (file.tokens.commentsIn(braces.start, braces.end).length > 0) return;
  file.report(code, braces);
  supersede(file, braces, 'W035');
}

export const noEmpty = defineCheck({
  name: 'no-empty',
  group: 'suspect',
  options: { allowEmptyCatch: flag('Allows an empty `catch`.') },
  parts: [noempty],
  codes: {
    W407: {
      message: 'This block is empty; fill it, or say why in a comment.',
      why: 'It is often unfinished work, and an empty `catch` hides every error.',
      example: 'try {\n  save();\n} catch (error) {}',
    },
  },
  visit: {
    BlockStatement(node, file) {
      if (node.body.length > 0 || isFunction(node.parent)) return;
      if (node.parent.type !== 'CatchClause' || !file.own.allowEmptyCatch) check('W407', node, file);
    },
    SwitchStatement({ cases, discriminant, end }, file) {
      if (cases.length === 0) check('W407', { start: file.tokens.after(discriminant), end }, file);
    },
  },
});

export const noEmptyStaticBlock = defineCheck({
  name: 'no-empty-static-block',
  group: 'suspect',
  codes: {
    W408: {
      message: 'This static block is empty; remove it, or say why in a comment.',
      why: 'It does nothing, and is often left from a change.',
      example: 'class Box {\n  static {}\n}',
    },
  },
  visit: {
    StaticBlock({ body, start, end }, file) {
      if (body.length === 0) check('W408', { start: file.tokens.following(start), end }, file);
    },
  },
});
