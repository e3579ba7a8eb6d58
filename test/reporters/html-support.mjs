import path from 'node:path';
import { openPage } from '../support/chromium.mjs';
import { hintkit } from '../support/index.mjs';
import { PROJECT } from './support.mjs';

/** Opens the report of a run, which has to need no other file. */
export async function openReport(t, cwd, args = ['src'], options = {}) {
  await hintkit(['--report=html:lint.html', ...args], { cwd });
  const page = await openPage(t, path.join(cwd, 'lint.html'), options);
  t.deepEqual(page.requested, ['lint.html']);
  return page;
}

export const showing = (page, count) => page.getByRole('heading', { name: `Findings (${count})` }).waitFor();

export const DEBT = {
  ...PROJECT,
  'src/lib/deep/c.js': 'one();\ntwo();\nthree();\n',
  'src/lib/d.js': 'four(five);\n',
};
