import { nodeModule } from '../../values/builtins.ts';
import { requestsOf } from '../links/requests.ts';
import { defineCheck } from '../rule.ts';

/** As against a path, an alias, a URL or a loader's request. */
const PACKAGE = /^(?:@[\w.-]+\/)?\w[\w.-]*(?:\/|$)/;

export default defineCheck({
  name: 'no-misspelt-package',
  group: 'bugs',
  codes: {
    W444: {
      message: "The package '{a}' is neither declared nor installed; did you mean '{b}'?",
      why: 'It is one letter from a package that package.json lists. The import fails, or installing it fetches a look-alike.',
    },
  },
  check(file) {
    for (const { from, node, isOptional } of file.isInProject ? requestsOf(file) : []) {
      if (isOptional || !PACKAGE.test(from) || nodeModule(from)) continue;
      file.report('W444', node, { question: { kind: 'package', name: from } });
    }
  },
});
