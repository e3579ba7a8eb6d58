import { HintkitError } from '@hintkit/engine';

/** Runs `work`, and turns a refusal by the file system into an error for the user: "Can't ACTION: cause." */
export function explainFileErrors<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new HintkitError(`Can't ${action}: ${error.message}.`, { cause: error });
  }
}
