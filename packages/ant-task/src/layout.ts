import { escapeForTerminal, quoteLine, type JshintReporter } from '@hintkit/engine';

/** The layout of JSHint's Rhino wrapper: the reason and its place, the source line, a blank line. No total. */
export const rhinoReporter: JshintReporter = (results) => {
  const entries = results.map(({ file, error: { reason, line, character, evidence } }) => {
    const heading = `${reason} (${file}:${line}:${character})`;
    return `${escapeForTerminal(heading)}\n> ${quoteLine(evidence, character).text.trim()}\n\n`;
  });
  process.stdout.write(entries.join(''));
};
