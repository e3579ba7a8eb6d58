import { matches } from '../../base/patterns.ts';
import { BOOLEAN, option, REGEX, type CheckOption } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

type Policy = boolean | 'allow-with-description' | { descriptionFormat?: string };

const policy = (name: string, fallback: Policy): CheckOption<Policy> =>
  option<Policy>(
    `Forbids \`@${name}\`; or asks for a reason, with "allow-with-description" or a \`descriptionFormat\`.`,
    {
      anyOf: [
        BOOLEAN,
        { enum: ['allow-with-description'] },
        { type: 'object', properties: { descriptionFormat: REGEX } },
      ],
    },
    fallback,
  );

/** The compiler reads these two in the last line of any comment, and the other two after `//` or `///`. */
const FOR_LINE = /^[\s/*]*@(ts-(?:expect-error|ignore))(.*)/;
const FOR_FILE = /^\/\/\/?\s*@(ts-(?:no)?check)(.*)/;

const lastLineOf = (comment: string): string =>
  comment.startsWith('//') ? comment : comment.slice(comment.lastIndexOf('\n') + 1, -2);

const lengthOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : [...new Intl.Segmenter().segment(text)].length;

export default defineCheck({
  name: 'ban-ts-comment',
  group: 'opt-in',
  options: {
    'ts-check': policy('ts-check', false),
    'ts-expect-error': policy('ts-expect-error', 'allow-with-description'),
    'ts-ignore': policy('ts-ignore', true),
    'ts-nocheck': policy('ts-nocheck', true),
    minimumDescriptionLength: option('The shortest reason.', { type: 'integer', minimum: 0 }, 3),
  },
  codes: {
    W530: {
      message: "'@{a}' overrules the compiler; {detail}.",
      why: 'It hides every error in its reach, also those that come later. `@ts-expect-error` at least says when it is no longer needed.',
      example: '// @ts-ignore\nconst size: number = name;',
    },
  },
  language: 'ts',
  check(file) {
    if (!file.text.includes('@ts-')) return;
    const { own, tree } = file;
    for (const comment of tree.comments) {
      const text = file.textOf(comment);
      const [, a, reason = ''] = FOR_FILE.exec(text) ?? FOR_LINE.exec(lastLineOf(text)) ?? [];
      if (!a || (a === 'ts-nocheck' && comment.start > (tree.program.body[0]?.start ?? Infinity))) continue;
      const setting = own[a as 'ts-check'];
      const format = typeof setting === 'object' ? setting.descriptionFormat : undefined;
      const report = (detail: string): void => file.report('W530', comment, { a, detail });
      if (setting === true) report('mend the types, and remove it');
      else if (setting !== 'allow-with-description' && !format) continue;
      else if (lengthOf(reason.trim()) < own.minimumDescriptionLength)
        report(`say why after it, in at least ${own.minimumDescriptionLength} characters`);
      else if (format && !matches(format, reason)) report(`say why in the form /${format}/`);
    }
  },
});
