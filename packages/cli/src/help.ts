import { REPORTER_NAMES } from '@hintkit/engine';
import { FLAG_GROUPS, type Flag } from './flags.ts';

const FLAG_WIDTH = 28;

export function helpText(): string {
  const groups = Object.entries<Record<string, Flag>>(FLAG_GROUPS).map(([heading, flags]) => {
    const lines = Object.entries(flags).map(([name, { short, value, help }]) => {
      const usage = `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`;
      return `  ${usage.padEnd(FLAG_WIDTH)}${help}`;
    });
    return `${heading}:\n${lines.join('\n')}`;
  });
  return `Usage: hintkit [flags] [files, folders or globs]

Finds mistakes in JavaScript and TypeScript, with JSHint's options and codes.

  ${'hintkit src'.padEnd(FLAG_WIDTH)}Lint a folder
  ${'hintkit --fix .'.padEnd(FLAG_WIDTH)}Lint everything, and mend what is safe to mend
  ${'hintkit - < app.js'.padEnd(FLAG_WIDTH)}Lint standard input

${groups.join('\n\n')}

Formats: ${REPORTER_NAMES.join(', ')}
Exit status: 0 when clean, 2 with findings, 1 when hintkit could not run.
`;
}
