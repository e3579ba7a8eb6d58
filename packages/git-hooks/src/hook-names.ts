import { HintkitError } from '@hintkit/engine';

/** Those of githooks(5), but for `proc-receive` and `fsmonitor-watchman`, which hold a dialogue with git. */
export const HOOK_NAMES: readonly string[] = [
  'applypatch-msg',
  'commit-msg',
  'p4-changelist',
  'p4-post-changelist',
  'p4-pre-submit',
  'p4-prepare-changelist',
  'post-applypatch',
  'post-checkout',
  'post-commit',
  'post-index-change',
  'post-merge',
  'post-receive',
  'post-rewrite',
  'post-update',
  'pre-applypatch',
  'pre-auto-gc',
  'pre-commit',
  'pre-merge-commit',
  'pre-push',
  'pre-rebase',
  'pre-receive',
  'prepare-commit-msg',
  'push-to-checkout',
  'reference-transaction',
  'sendemail-validate',
  'update',
];

export function checkHookName(name: string): void {
  if (!HOOK_NAMES.includes(name)) {
    throw new HintkitError(
      `'${name}' is not a git hook that can run scripts, such as 'pre-commit' or 'pre-push'.`,
    );
  }
}
