// The process in which the project's ESLint runs. Whatever its config and plugins print, throw or change stays here.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { HintkitError, messageOf } from '../../../core/base/errors.ts';
import { remember } from '../../../core/base/memo.ts';
import { foldersUpFrom } from '../../../files/paths.ts';
import type { EslintSetup } from '../find-setup.ts';
import type { Reply, Request, Tasks } from '../protocol.ts';
import { describeFiles } from './describe-task.ts';
import { LintTask } from './lint-task.ts';
import { loadEslint } from './load-eslint.ts';
import { ReadRecorder } from './read-recorder.ts';

/** Each package manager rewrites one of these when it installs anything. */
const INSTALL_RECORDS = [
  '.package-lock.json',
  '.modules.yaml',
  '.yarn-integrity',
  '.yarn-state.yml',
  '../.pnp.cjs',
  '../bun.lock',
];

const recorder = new ReadRecorder();
const tasksByRoot = new Map<string, Promise<Tasks>>();

async function openTasks(setup: EslintSetup): Promise<Tasks> {
  for (const folder of foldersUpFrom(setup.root))
    for (const name of INSTALL_RECORDS) recorder.add('contents', join(folder, 'node_modules', name));
  const loaded = await loadEslint(setup);
  const linter = new LintTask(loaded, setup.isFlat, recorder);
  return {
    lint: (...args) => linter.lint(...args),
    describe: (paths) => describeFiles(loaded, setup.isFlat, paths),
  };
}

/** ESLint's messages go on for lines, of which the first few say what is wrong. */
function describeFailure(error: unknown): Pick<Reply, 'failure' | 'thrown'> {
  if (error instanceof HintkitError) return { failure: error.message };
  const lines = messageOf(error)
    .split(/\n(?:Require stack:|\s+at )/)[0]!
    .split('\n');
  return {
    thrown: lines
      .map((line) => line.trim())
      .filter(Boolean)
      .slice(0, 4)
      .join(' '),
  };
}

async function answer({ setup, task, args }: Request): Promise<Reply> {
  let outcome: Partial<Reply>;
  try {
    // Configs and plugins find their files from the working folder.
    process.chdir(setup.root);
    const tasks = await remember(tasksByRoot, setup.root, () => openTasks(setup));
    outcome = { value: await (tasks[task] as (...given: unknown[]) => Promise<unknown>)(...args) };
  } catch (error) {
    outcome = describeFailure(error);
  }
  return { ...outcome, reads: recorder.take(), hasUnknownReads: recorder.isIncomplete };
}

const send = process.send!.bind(process);
// A plugin would take the channel for its own.
delete process.send;
let queue = Promise.resolve();
process.on('message', (request: Request) => {
  queue = queue.then(async () => {
    send(await answer(request));
    await setImmediate();
  });
});
process.on('disconnect', () => process.exit());
