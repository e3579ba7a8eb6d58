import { dirname, join, relative, sep } from 'node:path';
import { isPage, isWithin, remember } from '@hintkit/engine';
import type { Connection, InitializeParams, WorkspaceFoldersChangeEvent } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { extensionOf, isConfig, pathOf } from './documents.ts';
import type { Subject } from './linter/protocol.ts';
import { readSettings, SECTION, withPathsFrom, type Settings } from './settings.ts';

interface Folder {
  path: string;
  uri?: string;
}

/** The editor's folders and settings. A document is linted as the command line would lint it from its folder. */
export class Workspace {
  private folders: Folder[];
  private readonly initial: Settings;
  private pushed: Settings = {};
  private readonly pulled = new Map<string, Promise<Settings>>();
  private readonly canPull: boolean;

  constructor(
    private readonly connection: Connection,
    { workspaceFolders, rootUri, rootPath, initializationOptions, capabilities }: InitializeParams,
    flags: Settings,
  ) {
    this.folders = toFolders(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    if (this.folders.length === 0 && rootPath) this.folders.push({ path: rootPath });
    this.initial = { ...flags, ...readSettings(initializationOptions) };
    this.canPull = capabilities.workspace?.configuration ?? false;
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = toFolders(removed).map(({ path }) => path);
    this.folders = [...this.folders.filter(({ path }) => !gone.includes(path)), ...toFolders(added)];
    this.pulled.clear();
  }

  changeSettings(settings: unknown): void {
    this.pushed = readSettings(settings);
    this.pulled.clear();
  }

  /** Undefined for a document that is not linted. */
  async subjectOf(document: TextDocument): Promise<Subject | undefined> {
    const path = pathOf(document.uri);
    const home = path === undefined ? undefined : this.folderAround(path);
    const folder = home ?? this.folders[0] ?? { path: process.cwd() };
    // A dependency that is opened to be read is not the user's to mend, and its config's modules are not to be run.
    if (path && relative(folder.path, path).split(sep).includes('node_modules')) return undefined;
    const cwd = home || !path || isWithin(folder.path, path) ? folder.path : dirname(path);
    if (path && isConfig(path)) {
      const options = { cwd, configFile: path, excludePath: false as const };
      return { path: join(dirname(path), '_.js'), isHtml: false, options };
    }

    const extension = extensionOf(document);
    if (extension === undefined) return undefined;
    const isHtml = isPage(extension);
    const settings = await this.settingsOf(folder);
    if (path === undefined) {
      const options = { ...settings, cwd, excludePath: false as const, exclude: [] };
      return { path: join(cwd, `untitled${extension}`), isHtml, options };
    }
    const isNameEnough = isHtml || extension === '.js' || path.toLowerCase().endsWith(extension);
    const options = { ...(cwd === folder.path ? settings : withPathsFrom(folder.path, settings)), cwd };
    return { path: isNameEnough ? path : path + extension, isHtml, options };
  }

  /** The innermost one. */
  private folderAround(path: string): Folder | undefined {
    const around = this.folders.filter((folder) => isWithin(folder.path, path));
    return around.sort((a, b) => b.path.length - a.path.length)[0];
  }

  private async settingsOf({ path, uri }: Folder): Promise<Settings> {
    const pull = (): Promise<Settings> =>
      this.connection.workspace
        .getConfiguration({ scopeUri: uri, section: SECTION })
        .then(readSettings, () => ({}));
    const pulled = this.canPull ? await remember(this.pulled, path, pull) : {};
    return { ...this.initial, ...this.pushed, ...pulled };
  }
}

function toFolders(folders: { uri: string }[]): Folder[] {
  return folders.flatMap(({ uri }) => {
    const path = pathOf(uri);
    return path === undefined ? [] : [{ path, uri }];
  });
}
