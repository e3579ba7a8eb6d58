import { allowHoldingSignals } from '@hintkit/engine';
import { reportFailure } from './exit.ts';
import { main } from './main.ts';
import { printingError } from './stdout.ts';
import { allowTuning } from './tune-v8.ts';

// The process is hintkit's own here. Through `src/cli`, the same code runs in another program's.
allowHoldingSignals();
allowTuning();

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early, and that changes no verdict.
  if (error.code !== 'EPIPE') process.exit(reportFailure(printingError(error)));
});

void main(process.argv.slice(2)).then((status) => {
  // A custom reporter may have set a status of its own.
  process.exitCode = status || process.exitCode;
});
