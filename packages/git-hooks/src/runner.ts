// What an installed hook starts: `node hook-runner.js HOOK_FILE [git's arguments]`.
// Hooks outlive upgrades, so this file's built path and its arguments must stay as they are.
import { messageOf } from '@hintkit/engine';
import { runHook } from './run/run-hook.ts';

const [hookFile = '', ...args] = process.argv.slice(2);
try {
  process.exitCode = runHook(hookFile, args);
} catch (error) {
  console.error(`hintkit: ${messageOf(error)}`);
  process.exitCode = 1;
}
