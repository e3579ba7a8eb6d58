import { childPath } from '../../../files/paths.ts';
import { isCode, isComponent } from '../extensions.ts';
import { filesBelow } from '../project-files.ts';
import type { View } from '../view.ts';

/** The hidden folders that hold a project's own code. */
const OWN_HIDDEN = ['.client', '.server', '.storybook', '.vitepress', '.vuepress', '.well-known'];

const mayImport = (path: string): boolean =>
  isCode(path) || isComponent(path) || /\.(?:mdx|svx|html?|marko|gjs|gts)$/.test(path);

/** The files of a project that can import. What is only not linted is still among them; what git ignores is not. */
export function importingFilesBelow(root: string, { project, sources }: View): string[] {
  const skips = project.gitFilter.below(root);
  const starts = [root];
  return starts.reduce<string[]>(function collect(found, start): string[] {
    const { files, folders } = filesBelow(start, sources, (folder) => !skips?.(folder, true));
    const hidden = folders.flatMap((folder) =>
      OWN_HIDDEN.filter((name) => sources.list(folder).get(name) === 'folder').map((name) =>
        childPath(folder, name),
      ),
    );
    return hidden.reduce(
      collect,
      found.concat(files.filter((path) => mayImport(path) && !skips?.(path, false))),
    );
  }, []);
}
