import { basename, dirname, resolve } from 'node:path';
import { workspace, type LogOutputChannel, type TextDocument } from 'vscode';
import { LanguageClient, type DocumentSelector } from 'vscode-languageclient/node';
import { findInstallation, installationIn, type Installation } from './find-hintkit.ts';

const LINTED = [
  'javascript',
  'javascriptreact',
  'typescript',
  'typescriptreact',
  'vue',
  'svelte',
  'astro',
  'html',
  'php',
  'blade',
  'erb',
  'ejs',
  'django-html',
  'jinja-html',
  'nunjucks',
  'twig',
  'liquid',
  'handlebars',
  'jsp',
  'razor',
  'aspnetcorerazor',
];

const DOCUMENTS: DocumentSelector = [
  ...LINTED.flatMap((language) => ['file', 'untitled'].map((scheme) => ({ scheme, language }))),
  // The server follows unsaved edits to configs and ignore files.
  ...['json', 'jsonc', 'ignore'].map((language) => ({ scheme: 'file', language })),
];

/** Projects under Plug'n'Play may share an archive, and differ only in how Node is to read it. */
const keyOf = (installation: Installation | undefined): string => JSON.stringify(installation ?? null);

/** One language server for each installation of hintkit that an open document belongs to. */
export class Servers {
  private readonly clients = new Map<string, LanguageClient>();
  /** A document stays with its server until it is closed, whatever is installed meanwhile. */
  private readonly installations = new WeakMap<TextDocument, Installation | undefined>();

  constructor(private readonly log: LogOutputChannel) {}

  serve(document: TextDocument): void {
    const { languageId, fileName, uri } = document;
    const isLinted = LINTED.includes(languageId) || basename(fileName) === '.jshintrc';
    if (!isLinted || !['file', 'untitled'].includes(uri.scheme)) return;

    const installation = this.installationOf(document);
    if (installation === undefined)
      this.log.info(`${fileName} is not linted: found no hintkit for it in the workspace.`);
    else if (!this.clients.has(keyOf(installation))) this.start(installation);
  }

  async stop(): Promise<void> {
    await Promise.allSettled([...this.clients.values()].map((client) => client.dispose()));
  }

  private installationOf(document: TextDocument): Installation | undefined {
    if (!this.installations.has(document)) this.installations.set(document, locate(document));
    return this.installations.get(document);
  }

  private start(installation: Installation): void {
    const { program, nodeOptions } = installation;
    const key = keyOf(installation);
    const runtime = workspace.getConfiguration('hintkit').get<string>('runtime');
    const env: NodeJS.ProcessEnv = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    if (nodeOptions) env.NODE_OPTIONS = `${nodeOptions} ${env.NODE_OPTIONS ?? ''}`;
    const server = { command: runtime || process.execPath, args: [program, '--lsp'], options: { env } };
    const ifOurs = async (document: TextDocument, send: () => Promise<void>): Promise<void> => {
      if (keyOf(this.installationOf(document)) === key) await send();
    };
    const client = new LanguageClient('hintkit', server, {
      documentSelector: DOCUMENTS,
      outputChannel: this.log,
      middleware: {
        didOpen: (document, next) => ifOurs(document, () => next(document)),
        didChange: (event, next) => ifOurs(event.document, () => next(event)),
        didSave: (document, next) => ifOurs(document, () => next(document)),
        didClose: (document, next) => ifOurs(document, () => next(document)),
      },
    });
    this.clients.set(key, client);
    this.log.info(`Starting ${program}`);
    // The client tells the user itself.
    client.start().catch(() => {});
  }
}

/** Trust is given to folders, so a file from elsewhere gets no server, which would run its config's modules. */
function locate({ uri, isUntitled }: TextDocument): Installation | undefined {
  const folder = isUntitled ? workspace.workspaceFolders?.[0] : workspace.getWorkspaceFolder(uri);
  if (!folder && !isUntitled) return undefined;
  const chosen = workspace.getConfiguration('hintkit', folder).get<string>('path');
  if (chosen) return installationIn(resolve(folder?.uri.fsPath ?? '', chosen));
  return folder && findInstallation(isUntitled ? folder.uri.fsPath : dirname(uri.fsPath));
}
