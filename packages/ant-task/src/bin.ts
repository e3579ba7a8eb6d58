#!/usr/bin/env node
import { resolve } from 'node:path';
import {
  allowHoldingSignals,
  escapeForTerminal,
  findFailure,
  hasLimit,
  HintkitError,
  openRun,
  version,
  writeFileAtomically,
} from '@hintkit/engine';
import { readCommand } from './command.ts';
import { USAGE } from './flags.ts';

const EXIT = { clean: 0, findings: 1, cannotRun: 3 };

async function main(args: string[]): Promise<number> {
  const command = readCommand(args);
  if (command === 'help' || command === 'version') {
    console.log(command === 'help' ? USAGE : `hintkit v${version}`);
    return EXIT.clean;
  }

  const { files, runOptions, statusFile } = command;
  const run = openRun(runOptions);
  const results = await run.lintListed(files);
  run.reporting.print(results);
  run.save(results);

  const failure = findFailure(results, runOptions);
  if (failure && hasLimit(runOptions)) console.error(failure.reason);
  const status = failure ? EXIT.findings : EXIT.clean;
  if (statusFile) writeFileAtomically(resolve(statusFile), String(status));
  return status;
}

allowHoldingSignals();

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
