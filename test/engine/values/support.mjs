import { examples } from '../support/examples.mjs';

/** Tests some codes of the checks on values. A row with a mark is a failing one. */
export function check(title, codes, rows, { options, filename = 'example.mjs' } = {}) {
  const isFailing = (row) => [row].flat().at(-1).includes('«');
  examples(title, {
    codes: codes.split(' '),
    options: { esversion: 'latest', bugs: true, ...options },
    filename,
    passing: rows.filter((row) => !isFailing(row)),
    failing: rows.filter(isFailing),
  });
}

export const STRICT = { suspect: true };
export const IN_SCRIPT = { filename: 'example.cjs' };
export const IN_TYPESCRIPT = { filename: 'example.ts' };
