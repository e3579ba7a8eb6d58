// The checks of templates/. They are declared apart from it, since it is loaded only for a page or a template.
import type { Identity } from '../base/codes.ts';
import type { Check } from '../rules/rule.ts';

export const unreadTemplate = {
  name: 'no-unread-template',
  codes: {
    W600: {
      message: 'This script was not linted, since {detail}.',
      why: 'Either it has a syntax error, or a tag of the server prints a part of its syntax, such as a bracket. `"-W600": true` in the config accepts that.',
      isFatal: true,
      isOutsideCode: true,
    },
  },
} satisfies Identity;

export const missingScript = {
  name: 'no-missing-script',
  group: 'bugs',
  option: 'scripts',
  codes: {
    W603: {
      message: "There is no file '{a}' for this script tag.",
      why: 'It was moved, renamed or never added. A path that the server makes, and a file that a build does, are not looked for.',
      isOutsideCode: true,
    },
  },
} satisfies Check;

export const undefinedHandler = {
  name: 'no-undefined-handler',
  group: 'bugs',
  option: 'scripts',
  codes: {
    W604: {
      message: "This handler calls '{a}', {detail}.",
      why: 'It throws when its event comes. If a library that is not in `scripts` defines the name, add that to `globals`.',
      isOutsideCode: true,
    },
  },
} satisfies Check;
