import { HintkitError, lazy } from '@hintkit/engine';

const pluginErrorClass = lazy<typeof import('plugin-error')>('plugin-error');

/** Gulpfiles tell errors apart by this name. */
const PLUGIN = 'gulp-jshint';

export function pluginError(message: string): Error {
  return new (pluginErrorClass())(PLUGIN, message);
}

/** Only an error that the user cannot mend shows its stack. */
export function toPluginError(error: unknown): Error {
  if (error instanceof Error && !(error instanceof HintkitError)) {
    return new (pluginErrorClass())(PLUGIN, error, { showStack: true });
  }
  return pluginError(error instanceof Error ? error.message : String(error));
}

export function asPluginErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw toPluginError(error);
  }
}
