export type Kind = 'file' | 'folder';

/** The project's files as a run is to see them, which need not be as they are on disk. What it is asked is watched. */
export interface FileView {
  list(folder: string): ReadonlyMap<string, Kind>;
  kindOf(path: string): Kind | undefined;
  /** Undefined where there is no such file, or it holds no text. */
  readText(path: string): string | undefined;
  sourceAt(path: string): { name: string };
}
