import { version } from '@hintkit/engine';
import { Arguments } from './arguments.ts';
import { EXIT, reportFailure } from './exit.ts';
import { COMMAND_FLAGS, SERVER_FLAGS } from './flags.ts';
import { lint } from './lint.ts';

/** Runs a command line, and gives its exit status. */
export async function main(argv: string[]): Promise<number> {
  try {
    return await run(new Arguments(argv));
  } catch (error) {
    return reportFailure(error);
  }
}

/** All but linting is loaded on demand, so that it costs a plain run nothing. */
async function run(args: Arguments): Promise<number> {
  const command = COMMAND_FLAGS.find((flag) => args.has(flag));
  // JSHint prints these two on stderr, and editors look for them there.
  if (args.has('help')) process.stderr.write((await import('./help.ts')).helpText());
  else if (args.has('version')) process.stderr.write(`hintkit v${version}\n`);
  else if (command) await (await import('./commands.ts')).COMMANDS[command](args);
  else if (SERVER_FLAGS.some((flag) => args.has(flag))) await (await import('./serve.ts')).startServer(args);
  else if (args.has('watch')) await (await import('./watch.ts')).watch(args);
  else if (!(await lint(args))) return EXIT.findings;
  return EXIT.clean;
}
