import { matches } from '../../base/patterns.ts';
import { defineCheck } from '../rule.ts';
import { isUnusedImport } from '../variables/unused-as-named.ts';
import { options } from '../variables/unused-options.ts';
import { isDocumented } from '../variables/used-implicitly.ts';
import { removeImport, REMOVES_IMPORT } from './remove-import.ts';

export default defineCheck({
  name: 'no-unused-imports',
  group: 'opt-in',
  options: { varsIgnorePattern: options.varsIgnorePattern },
  codes: {
    W515: {
      message: "'{a}' is imported for nothing.",
      why: 'This is the part of `no-unused-vars` that is about imports, for a level of its own.',
      example: "import { load, save } from './store.js';\nload();",
      fix: REMOVES_IMPORT,
      isUnnecessary: true,
    },
  },
  check(file) {
    for (const binding of file.scopes.program.bindings?.values() ?? []) {
      const { name: a, declarations } = binding;
      if (!isUnusedImport(binding, file) || matches(file.own.varsIgnorePattern, a) || isDocumented(a, file))
        continue;
      file.report('W515', declarations[0].id, { a, fix: () => removeImport(binding, file) });
    }
  },
});
