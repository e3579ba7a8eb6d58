import { fileURLToPath } from 'node:url';
import { HintkitError } from '../errors.ts';
import { lazy } from '../lazy.ts';
import type { LintSettings } from './types.ts';

const childProcess = lazy<typeof import('node:child_process')>('node:child_process');
const v8 = lazy<typeof import('node:v8')>('node:v8');

export type TaskName = 'lint' | 'describe' | 'survey' | 'fix';

export interface TaskRequest {
  task: TaskName;
  text: string;
  settings: Omit<LintSettings, 'modules'>;
  modules: { name: string; path: string }[];
}

export type TaskReply = { value: unknown } | { failure: string } | { isTooDeep: true };

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');

/** Changes each `evidence` in a reply. A long line has many findings, and must cross between processes only once. */
export function mapEvidence<Value>(value: Value, change: (evidence: unknown) => unknown): Value {
  if (typeof value !== 'object' || value === null) return value;
  if ('evidence' in value && 'line' in value) value.evidence = change(value.evidence);
  else for (const item of Object.values(value)) mapEvidence(item, change);
  return value;
}

/** A process, because the caller is synchronous and must not hang if the thread in it dies. */
function runElsewhere(task: TaskName, text: string, { modules = [], ...settings }: LintSettings): TaskReply {
  const loadable = modules.flatMap(({ name, path }) => (path === undefined ? [] : [{ name, path }]));
  if (loadable.length < modules.length) return { isTooDeep: true };
  const request: TaskRequest = {
    task,
    text,
    settings: JSON.parse(JSON.stringify(settings)) as LintSettings,
    modules: loadable,
  };
  const program = fileURLToPath(new URL('large-stack.js', import.meta.url));
  const { status, output, error } = childProcess().spawnSync(process.execPath, [program], {
    input: v8().serialize(request),
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  if (status !== 0)
    throw new Error(`Linting deeply nested code failed: ${error?.message ?? String(output[2])}`);
  return mapEvidence(v8().deserialize(output[3]!) as TaskReply, (line) => (line as { text: string }).text);
}

/**
 * The parsers and the walk recurse, and generated code can outgrow Node's stack. Such a text is
 * handed to a thread with a large one; where that is too small as well, `giveUp` has the answer.
 */
export function withLargeStack<Result>(
  task: TaskName,
  run: (text: string, settings: LintSettings) => Result,
  giveUp: (text: string, settings: LintSettings) => Result,
): (text: string, settings?: LintSettings) => Result {
  return (text, settings = {}) => {
    if (typeof text !== 'string') throw new TypeError(`The source has to be a string, not ${typeof text}.`);
    try {
      return run(text, settings);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
    }
    const reply = runElsewhere(task, text, settings);
    if ('failure' in reply) throw new HintkitError(reply.failure);
    return 'value' in reply ? (reply.value as Result) : giveUp(text, settings);
  };
}
