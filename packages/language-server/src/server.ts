import { readTextIfAny, version, type SessionOptions } from '@hintkit/engine';
import {
  DidChangeConfigurationNotification,
  DidChangeWorkspaceFoldersNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ACTION_KINDS, codeActions } from './actions/code-actions.ts';
import { openChannel, type Transport } from './channel.ts';
import { Checker } from './checker.ts';
import { extensionOf, pathOf } from './documents.ts';
import { hoverAt, hoverFormat } from './hover.ts';
import { connectOver } from './lifecycle.ts';
import { LinterProcess } from './linter/linter-process.ts';
import { Publisher } from './publisher.ts';
import { readSettings, SECTION, type Settings } from './settings.ts';
import { Workspace } from './workspace.ts';

export type { Transport };

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves an editor until it leaves. The options lie under the editor's own settings. */
export async function serve(options: SessionOptions, transport: Transport): Promise<void> {
  const connection = connectOver(await openChannel(transport));
  // A fault in handling one message must not take the editor's findings away for good.
  process.on('uncaughtException', (error) => console.error(error));
  connection.onInitialize((params) => {
    start(connection, params, readSettings(options));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'hintkit', version } };
  });
  connection.listen();
}

function start(connection: Connection, params: InitializeParams, flags: Settings): void {
  const { workspace: abilities } = params.capabilities;
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(connection, params, flags);
  const linter = new LinterProcess((text) => connection.console.log(text.trimEnd()));
  const checker = new Checker(documents, workspace, linter, new Publisher(connection));
  process.on('exit', () => linter.stop());
  followDocuments(documents, linter, checker);
  documents.listen(connection);

  connection.onInitialized(() => {
    if (!abilities?.didChangeConfiguration?.dynamicRegistration) return;
    void connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION });
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    workspace.changeSettings(settings);
    linter.refresh();
    checker.checkAll();
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    workspace.changeFolders(event);
    linter.refresh();
    checker.checkAll();
  });
  connection.onDidChangeWatchedFiles(() => checker.lookAtDisk());

  connection.onHover(({ textDocument: { uri }, position }) => {
    const document = documents.get(uri);
    return document
      ? hoverAt(document, position, checker.problemsIn(uri), hoverFormat(params.capabilities))
      : null;
  });
  connection.onCodeAction(async (request, token) => {
    const open = documents.get(request.textDocument.uri);
    if (!open || extensionOf(open) === undefined) return [];
    const document = TextDocument.create(open.uri, open.languageId, open.version, open.getText());
    const shown = checker.isUpToDate ? checker.problemsIn(open.uri) : undefined;
    const takesVersions = abilities?.workspaceEdit?.documentChanges ?? false;
    const subject = await workspace.subjectOf(document);
    return subject ? codeActions(linter, { ...request, document, subject, shown, takesVersions }, token) : [];
  });
}

/** A document's text counts in place of its file's from its first edit until it is saved or closed. */
function followDocuments(
  documents: TextDocuments<TextDocument>,
  linter: LinterProcess,
  checker: Checker,
): void {
  const justOpened = new Set<string>();
  const setUnsaved = (uri: string, text: string | undefined): void => {
    const path = pathOf(uri);
    if (path !== undefined && linter.setUnsaved(path, text)) checker.checkDependentsOf(path);
  };

  documents.onDidOpen(({ document }) => {
    justOpened.add(document.uri);
    // While it was closed, nothing watched the files that bear on it.
    linter.refresh();
  });
  documents.onDidChangeContent(({ document }) => {
    const isSaved = justOpened.delete(document.uri) && textOnDisk(document.uri) === document.getText();
    setUnsaved(document.uri, isSaved ? undefined : document.getText());
    checker.check(document.uri);
  });
  documents.onDidSave(({ document }) => {
    setUnsaved(document.uri, undefined);
    checker.lookAtDisk();
  });
  documents.onDidClose(({ document }) => {
    checker.forget(document.uri);
    // Its last text may have been given up.
    linter.refresh();
    setUnsaved(document.uri, undefined);
  });
}

function textOnDisk(uri: string): string | undefined {
  return readTextIfAny(pathOf(uri) ?? '');
}
