import type { Libraries } from '@hintkit/engine/browser';
import type { Outcome, Reply, Request } from '../protocol.ts';

const PARSER_SCRIPTS: Partial<Record<keyof Libraries, string>> = {
  '@typescript-eslint/typescript-estree': 'typescript.js',
  '@vue/compiler-core': 'vue.js',
  svelte: 'svelte.js',
};

/** The page's side of the worker. A parser is loaded when a text first needs it. */
export class Linter {
  private readonly parsers: string[] = [];
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly onLoading: () => void) {}

  /** Requests take turns. It never rejects. */
  run(request: Request): Promise<Outcome> {
    const outcome = this.queue.then(() => this.attempt(request)).catch((error: Error) => this.giveUp(error));
    this.queue = outcome;
    return outcome;
  }

  private async attempt(request: Request): Promise<Outcome> {
    this.worker ??= startWorker([...this.parsers, await loadText('worker.js')]);
    const reply = await ask(this.worker, request);
    if (reply.kind !== 'missing-parser') return reply;

    const script = PARSER_SCRIPTS[reply.library];
    if (!script) throw new Error(`The playground does not include ${reply.library}.`);
    this.onLoading();
    this.parsers.push(await loadText(script));
    this.stop();
    return this.attempt(request);
  }

  private giveUp({ message }: Error): Outcome {
    this.stop();
    return { kind: 'failure', message };
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}

/** Unlike `fetch`, a script element works in a page that was opened from disk. `build.mjs` has the other half. */
function loadText(src: string): Promise<string> {
  const script = Object.assign(document.createElement('script'), { src });
  return new Promise<string>((resolve, reject) => {
    const fail = (): void => reject(new Error(`Can't load ${src}. The next edit tries again.`));
    script.onload = () => (script.dataset.text ? resolve(script.dataset.text) : fail());
    script.onerror = fail;
    document.head.append(script);
  }).finally(() => script.remove());
}

function startWorker(scripts: string[]): Worker {
  return new Worker(URL.createObjectURL(new Blob(scripts, { type: 'text/javascript' })));
}

function ask(worker: Worker, request: Request): Promise<Reply> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message || 'The browser did not start the worker.'));
    worker.postMessage(request);
  });
}
