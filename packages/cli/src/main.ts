import { escapeForTerminal, HintkitError, messageOf } from '@hintkit/engine';
import { Arguments } from './arguments.ts';
import { COMMANDS } from './commands.ts';
import { lint } from './lint.ts';

const EXIT = { clean: 0, failure: 1, findings: 2 };

/** Runs a command line, and gives its exit status. */
export async function main(argv: string[]): Promise<number> {
  try {
    const args = new Arguments(argv);
    const [, command] = [...COMMANDS].find(([flag]) => args.has(flag)) ?? [];
    if (!command) return (await lint(args)) ? EXIT.clean : EXIT.findings;
    await command(args);
    return EXIT.clean;
  } catch (error) {
    return reportFailure(error);
  }
}

/** What the user can mend gets one line. Only a fault in hintkit itself shows its stack. */
export function reportFailure(error: unknown): number {
  const isOurs = error instanceof Error && !(error instanceof HintkitError);
  process.stderr.write(`ERROR: ${isOurs ? error.stack : escapeForTerminal(messageOf(error))}\n`);
  return EXIT.failure;
}
