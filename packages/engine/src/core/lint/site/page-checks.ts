import type { Check } from '../../rules/rule.ts';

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
