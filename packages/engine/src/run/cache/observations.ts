import { statOf, type Disk } from '../../files/disk.ts';
import { digest } from '../../files/hash.ts';
import { projectRootOf } from '../../project/config/locate.ts';
import type { View } from '../links/view.ts';
import { stampOf } from './stamp.ts';

/** The folders that were listed, the other paths that were looked at, and the repositories whose index was asked. */
type Places = Record<'folders' | 'paths' | 'repositories', string[]>;

/** All that a run has seen of the project, beside the files that it linted. */
export interface Observations {
  /** The files that were read, with their stamps. */
  files: [path: string, stamp: string][];
  /** Where a config or an ignore file was looked for in vain. */
  missing: string[];
  places: Places;
  /** The digest of what was at those places. */
  layout: string;
}

const stateOf = (path: string, disk: Disk): string | undefined =>
  stampOf(path, disk.openedAt) ?? (statOf(path)?.isFile() ? undefined : 'no file');

function layoutOf({ project, sources }: View, { folders, paths, repositories }: Places): string {
  const { disk, gitFilter } = project;
  let text = projectRootOf(disk, disk.cwd);
  for (const folder of folders) {
    text += '\0';
    sources.list(folder).forEach((kind, name) => (text += kind === 'file' ? `/${name}` : `//${name}`));
  }
  for (const path of paths) text += `\0${sources.kindOf(path)}`;
  for (const repository of repositories) text += `\0${[...gitFilter.tracked.in(repository)].join('\0')}`;
  return digest(text);
}

/** Undefined where a file has changed so lately that its stamp may not stand for what was read. */
export function observe(view: View, earlier: Observations | undefined): Observations | undefined {
  const { disk, gitFilter } = view.project;
  const { asked } = view.sources;
  const files = new Map(earlier?.files);
  const missing: string[] = [];
  const read = [...asked.files];
  for (const [path, exists] of disk.probed) (exists ? read : missing).push(path);
  for (const path of read) {
    const stamp = files.get(path) ?? stateOf(path, disk);
    if (stamp === undefined) return undefined;
    files.set(path, stamp);
  }
  const places = {
    folders: [...asked.folders],
    paths: [...asked.paths],
    repositories: gitFilter.tracked.repositories,
  };
  return { files: [...files], missing, places, layout: layoutOf(view, places) };
}

export function stillHold({ files, missing, places, layout }: Observations, view: View): boolean {
  const { disk } = view.project;
  return (
    files.every(([path, stamp]) => stateOf(path, disk) === stamp) &&
    !missing.some((path) => disk.hasFile(path)) &&
    layoutOf(view, places) === layout
  );
}
