import { REPORTER_NAMES } from '@hintkit/engine';
import { describeFlag, FLAG_GROUPS, type Flag } from './flags.ts';

const TERM_WIDTH = 28;

const EXAMPLES = {
  'hintkit src': 'Lint a folder',
  'hintkit --fix .': 'Lint everything, and fix what is safe to fix',
  'hintkit --init': 'Write a config that suits the code',
  'hintkit - < app.js': 'Lint standard input',
};

const SETTINGS = {
  '.jshintrc': 'Options, as JSON; the nearest one above a file applies',
  '.jshintignore': 'Files to skip, one glob on a line',
  '// jshint ignore:line': 'In the code, silences the findings on its line',
};

export function helpText(): string {
  const groups = Object.entries<Record<string, Flag>>(FLAG_GROUPS).map(
    ([heading, flags]) => `${heading}:\n${columns(Object.entries(flags).map(describeFlag))}`,
  );
  return `Usage: hintkit [flags] [files, folders or globs]

Finds mistakes in JavaScript and TypeScript, with JSHint's options and codes.

${columns(Object.entries(EXAMPLES))}

It needs no config. To change what it reports:
${columns(Object.entries(SETTINGS))}

${groups.join('\n\n')}

Formats: ${REPORTER_NAMES.join(', ')}
Exit status: 0 when clean, 2 with findings, 1 when hintkit could not run.
`;
}

function columns(rows: [string, string][]): string {
  return rows.map(([term, meaning]) => `  ${term.padEnd(TERM_WIDTH)}${meaning}`).join('\n');
}
