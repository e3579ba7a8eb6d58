import { HintkitError } from '@hintkit/engine';
import { explainFileErrors } from '../file-errors.ts';
import { checkHookName } from '../hook-names.ts';
import { addHook } from '../install/hooks-folder.ts';
import { findRepository } from '../install/repository.ts';
import { findProject } from './project.ts';

/**
 * Installs git hooks that run the scripts listed under their names in package.json. An existing hook is chained.
 * Where hooks cannot be installed, as outside a repository, it says so on stderr and the install goes on.
 *
 * @param names Default: `pre-commit` and `pre-push`.
 * @param root The project's folder. Default: the project that installed the preset.
 */
export function installHooks(
  names: string | readonly string[] = ['pre-commit', 'pre-push'],
  root?: string,
): void {
  const hooks = [names].flat();
  hooks.forEach(checkHookName);
  const project = findProject(root);

  try {
    explainFileErrors('install the hooks', () => {
      const repository = findRepository(project);
      if (!repository)
        throw new HintkitError(`${project} is not in a git repository, so no hook was installed.`);
      for (const name of hooks) addHook(repository, name, { project, lint: false });
    });
  } catch (error) {
    if (!(error instanceof HintkitError)) throw error;
    console.warn(`hintkit: ${error.message}`);
  }
}
