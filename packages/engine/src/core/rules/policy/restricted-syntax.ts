import { selectNodes } from '../analysis/selectors.ts';
import { option, positional } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { reasonOf, restrictionsBy, type Restriction } from './reason.ts';

type Entry = string | (Restriction & { selector: string });

export default defineCheck({
  name: 'no-restricted-syntax',
  group: 'opt-in',
  options: {
    selectors: positional(
      option<Entry[]>(
        "Selectors in esquery's syntax, each alone or with a `message`.",
        restrictionsBy('selector', { type: 'string', format: 'selector' }),
        [],
      ),
    ),
  },
  codes: {
    W505: {
      message: 'The config forbids this code{detail}',
      why: "A selector over the syntax tree states a team's own rule in one line.",
      example: 'for (var key in table) show(key);',
      exampleOptions: [{ selector: 'ForInStatement', message: 'Loop over Object.keys().' }],
    },
  },
  check(file) {
    const entries = file.own.selectors.map((each) => (typeof each === 'string' ? { selector: each } : each));
    for (const [selector, entry] of new Map(entries.map((each) => [each.selector, each]))) {
      const detail = entry.message ? reasonOf(entry) : `, which matches '${selector}'.`;
      for (const node of selectNodes(selector, file.tree)) file.report('W505', node, { a: selector, detail });
    }
  },
});
