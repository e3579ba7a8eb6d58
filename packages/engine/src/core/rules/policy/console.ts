import { memberOf, type Node } from '../../syntax/nodes.ts';
import { memberNameOf } from '../analysis/names.ts';
import { words } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-console',
  group: 'opt-in',
  options: { allow: words('The methods that may be used.') },
  codes: {
    W500: {
      message: "Remove this '{a}', or use the project's logger.",
      why: 'Output that was added for debugging ends up before users.',
      example: 'console.log(order);',
    },
  },
  check(file) {
    for (const { id } of file.scopes.usesOf('console')) {
      const member = memberOf(id as Node);
      const name = member && memberNameOf(member);
      if (member && !file.own.allow.includes(name!))
        file.report('W500', member, { a: name === undefined ? 'console' : `console.${name}` });
    }
  },
});
