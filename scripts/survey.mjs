// Lints checkouts of real applications with the built package, and prints its crashes and its findings by code.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { configFor } from './survey/configs.mjs';
import { checkoutTable, codeTable, listing } from './survey/tables.mjs';

const OPTIONS = {
  config: { type: 'string', multiple: true, default: ['none', 'all'] },
  show: { type: 'string', multiple: true, default: [] },
  limit: { type: 'string', default: '20' },
  timeout: { type: 'string', default: '600' },
  fixes: { type: 'boolean' },
  help: { type: 'boolean' },
};

const USAGE = `Usage: npm run survey -- [flags] FOLDER...

  --config CONFIG  none, all (every option on), a preset such as hintkit:recommended, a config file, or
                   a config as JSON. May be repeated. Default: none and all
  --show CODES     List these findings with their source lines: codes, rules, or the start of a code (W3,E)
  --limit N        List at most N of each code in each checkout (default: ${OPTIONS.limit.default})
  --fixes          Work out the fixes too, as --fix-dry-run does. On minified code that is slow
  --timeout N      Count a run of over N seconds as a crash (default: ${OPTIONS.timeout.default})

It takes the package as last built. It writes nothing in a folder, and uses none of the folder's configs.
Exit status: 1 if a run crashed.`;

/** npm runs a script in the package's folder. */
const userFolder = process.env.INIT_CWD ?? process.cwd();

/** In a process of its own, so that a run which dies or hangs is one more crash in the report. */
async function lintCheckout(request, seconds) {
  const start = performance.now();
  const child = fork(new URL('survey/lint-checkout.mjs', import.meta.url), [JSON.stringify(request)], {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
  });
  let tally;
  child.on('message', (message) => (tally = message));
  const [stderr, [status, signal]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  const ending = child.killed ? `Stopped after ${seconds} s.` : `Ended with ${signal ?? `status ${status}`}.`;
  return {
    ...(status === 0 && tally ? tally : { crash: `${ending}\n${stderr}`.trim() }),
    seconds: (performance.now() - start) / 1000,
  };
}

function wholeNumber(values, name) {
  if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} needs a whole number from 1.`);
  return Number(values[name]);
}

async function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  if (positionals.length === 0) throw new Error(USAGE);
  const [limit, timeout] = ['limit', 'timeout'].map((name) => wholeNumber(values, name));
  const show = values.show.flatMap((list) => list.split(',')).filter(Boolean);
  const folders = positionals.map((folder) => path.resolve(userFolder, folder));
  const missing = folders.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing) throw new Error(`${missing} is not a folder.`);

  const fix = values.fixes ? 'dry-run' : false;
  let crashes = 0;
  for (const { title, options } of values.config.map((spec) => configFor(spec, userFolder))) {
    console.log(`# ${title}\n`);
    const runs = [];
    for (const cwd of folders) {
      console.error(`Linting ${cwd}`);
      const run = await lintCheckout({ options: { ...options, cwd, fix }, show, limit }, timeout);
      runs.push({ ...run, name: path.basename(cwd) });
      if (run.crash) console.log(`CRASH in ${cwd}: ${run.crash}\n`);
      else if (run.shown.length > 0) console.log(`${listing(cwd, run)}\n`);
    }
    crashes += runs.filter(({ crash }) => crash).length;
    console.log(`${checkoutTable(runs)}\n\n${codeTable(runs)}\n`);
  }
  console.log(`Crashes: ${crashes} of ${values.config.length * folders.length} runs.`);
  if (crashes > 0) process.exitCode = 1;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
