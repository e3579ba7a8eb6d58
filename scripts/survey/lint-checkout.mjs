// Lints one checkout, and sends the survey its tally. Any error ends the process, with its stack on stderr.
import { lintFiles } from 'hintkit';

const { options, show, limit } = JSON.parse(process.argv[2]);

// No look-up, since a checkout's own config could name modules to run.
const always = { lookup: false, cache: false, offerFixes: false, onNotice() {} };
const results = await lintFiles(['.'], { ...options, ...always });

const isShown = ({ code, rule }) => show.some((name) => name === rule || code.startsWith(name));
const codes = {};
const shown = [];
for (const { name, findings } of results) {
  for (const finding of findings) {
    const { code, rule, line, column, message, evidence } = finding;
    codes[code] ??= { rule, count: 0 };
    if (++codes[code].count > limit || !isShown(finding)) continue;
    const source = evidence.slice(Math.max(0, column - 80), column + 120).trim();
    shown.push({ place: `${name}:${line}:${column}`, code, message, source });
  }
}
const lines = results.reduce((sum, { lineCount }) => sum + lineCount, 0);
process.send({ files: results.length, lines, codes, shown });
