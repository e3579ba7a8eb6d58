/** A failure that the user can mend. Its message is one line that names the cause; hosts show no stack for it. */
export class HintkitError extends Error {
  override readonly name = 'HintkitError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What Node says of a module that does not load goes on for lines. */
export const firstLineOf = (error: unknown): string => messageOf(error).split('\n')[0]!;

/** Undefined after a failure that the user can mend, for where it is another file's, and no reason to fail this one. */
export function unlessBroken<Value>(get: () => Value): Value | undefined {
  try {
    return get();
  } catch (error) {
    if (error instanceof HintkitError) return undefined;
    throw error;
  }
}
