#!/usr/bin/env node
import { escapeForTerminal, findFailure, hasLimit, HintkitError, openRun, version } from '@hintkit/engine';
import { readCommand } from './command.ts';
import { USAGE } from './flags.ts';

const EXIT = { clean: 0, findings: 1, cannotRun: 3 };

async function main(args: string[]): Promise<number> {
  const command = readCommand(args);
  if (command === 'help' || command === 'version') {
    console.log(command === 'help' ? USAGE : `hintkit v${version}`);
    return EXIT.clean;
  }

  const { files, runOptions } = command;
  const run = openRun(runOptions);
  const results = await run.session.lintFiles(files);
  run.reporting.print(results);
  run.save(results);

  const failure = findFailure(results, runOptions);
  if (failure && hasLimit(runOptions)) console.error(failure.reason);
  return failure ? EXIT.findings : EXIT.clean;
}

// A reader that stops early, such as `head`, does not change the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(EXIT.cannotRun);
});

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error('ERROR:', error instanceof HintkitError ? escapeForTerminal(error.message) : error);
    process.exitCode = EXIT.cannotRun;
  },
);
