// The process that `withLargeStack` starts: a request on stdin, and the reply on descriptor 3.
import { Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { deserialize, serialize } from 'node:v8';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { HintkitError } from '../errors.ts';
import { fixOnThisStack } from '../fix/fix-text.ts';
import { describeOnThisStack } from '../lint/describe-text.ts';
import { isStackOverflow, mapEvidence, type TaskReply, type TaskRequest } from '../lint/large-stack.ts';
import { lintOnThisStack } from '../lint/lint-text.ts';
import { surveyOnThisStack } from '../lint/survey-text.ts';
import { remember } from '../memo.ts';
import { loadModule } from './modules.ts';

const STACK_MEGABYTES = 512;

const TASKS = {
  lint: lintOnThisStack,
  describe: describeOnThisStack,
  survey: surveyOnThisStack,
  fix: fixOnThisStack,
};

function answer({ task, text, settings, modules }: TaskRequest): TaskReply {
  try {
    return {
      value: TASKS[task](text, {
        ...settings,
        modules: modules.map(({ path, name }) => loadModule(path, name)),
      }),
    };
  } catch (error) {
    if (error instanceof HintkitError) return { failure: error.message };
    if (isStackOverflow(error)) return { isTooDeep: true };
    throw error;
  }
}

if (isMainThread) {
  void buffer(process.stdin).then((request) => {
    const options = { workerData: request, resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
    new Worker(new URL(import.meta.url), options).on('message', (reply: Uint8Array) => {
      new Socket({ fd: 3, readable: false }).end(reply);
    });
  });
} else {
  const reply = answer(deserialize(workerData as Uint8Array) as TaskRequest);
  const lines = new Map<unknown, object>();
  parentPort!.postMessage(serialize(mapEvidence(reply, (text) => remember(lines, text, () => ({ text })))));
}
