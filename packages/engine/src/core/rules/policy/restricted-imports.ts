import { EVERY_NAME, moduleStatementsOf, type ModuleStatement } from '../analysis/module-statements.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import {
  forbidsName,
  isByName,
  options,
  restrictionsOn,
  type ImportRestriction,
} from './import-restrictions.ts';
import { reasonOf } from './reason.ts';

function checkStatement(
  { node, from, taken, isTypeOnly }: ModuleStatement,
  restriction: ImportRestriction,
  file: LintedFile<'W502'>,
): void {
  const detail = reasonOf(restriction);
  if (isTypeOnly && restriction.allowTypeImports) return;
  if (!isByName(restriction)) return file.report('W502', node, { a: `'${from}'`, detail });
  for (const { name, place, isType } of taken) {
    if (isType && restriction.allowTypeImports) continue;
    if (name === EVERY_NAME) file.report('W502', place, { a: `all of '${from}'`, detail });
    else if (forbidsName(restriction, name))
      file.report('W502', place, { a: `'${name}' from '${from}'`, detail });
  }
}

export default defineCheck({
  name: 'no-restricted-imports',
  group: 'opt-in',
  options,
  codes: {
    W502: {
      message: 'The config forbids importing {a}{detail}',
      why: 'A team can retire a package, or keep one part of an application from reaching into another.',
      example: "import moment from 'moment';",
      exampleOptions: [{ name: 'moment', message: 'Use date-fns.' }],
    },
  },
  check(file) {
    for (const statement of moduleStatementsOf(file))
      for (const restriction of restrictionsOn(statement.from.trim(), file.own))
        checkStatement(statement, restriction, file);
  },
});
