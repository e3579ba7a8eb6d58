// An editor for the tests: a protocol client of the built server, with documents that it can edit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { checkout, readFile, waitFor, writeFiles } from '../support/index.mjs';

/** `W117 1:1-1:5`, counted from 1. */
export function outline({ code = 'failure', range: { start, end } }) {
  return `${code} ${start.line + 1}:${start.character + 1}-${end.line + 1}:${end.character + 1}`;
}

/** Starts a server in `dir`, which is the one workspace folder unless `params` say otherwise. */
export async function startEditor(t, dir, { flags = [], settingsOf, installation, ...params } = {}) {
  const { program = path.join(checkout, 'dist/bin.js'), nodeOptions } = installation ?? {};
  const env = { ...process.env, HOME: dir, USERPROFILE: dir, NODE_OPTIONS: nodeOptions };
  const server = spawn(process.execPath, [program, '--lsp', ...flags], { cwd: dir, env });
  const editor = new Editor(dir, server);
  t.teardown(async () => {
    server.stdin.end();
    await editor.exited;
    editor.connection.dispose();
  });
  editor.connection.onRequest('workspace/configuration', ({ items }) => items.map(settingsOf));
  await editor.request('initialize', {
    processId: null,
    rootUri: editor.uriOf(''),
    capabilities: { workspace: { configuration: settingsOf !== undefined, workspaceFolders: true } },
    ...params,
  });
  await editor.notify('initialized', {});
  return editor;
}

class Editor {
  /** Every `publishDiagnostics` so far. */
  published = [];
  log = '';
  streamErrors = [];
  #documents = new Map();

  constructor(dir, server) {
    Object.assign(this, { dir, server, exited: once(server, 'close') });
    server.stderr.on('data', (text) => (this.log += text));
    this.connection = createProtocolConnection(server.stdout, server.stdin);
    this.connection.onNotification('textDocument/publishDiagnostics', (params) =>
      this.published.push(params),
    );
    this.connection.onNotification('window/logMessage', ({ message }) => (this.log += `${message}\n`));
    this.connection.onError(([error]) => this.streamErrors.push(error));
    this.connection.listen();
  }

  request = (...message) => this.connection.sendRequest(...message);
  notify = (...message) => this.connection.sendNotification(...message);
  uriOf = (name) => (/^\w+:/.test(name) ? name : pathToFileURL(path.join(this.dir, name)).href);
  textOf = (name) => this.#documents.get(this.uriOf(name)).getText();

  open(name, text = readFile(this.dir, name), languageId = 'javascript') {
    const uri = this.uriOf(name);
    this.#documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  /** Takes a whole text, or the protocol's changes. */
  change(name, ...changes) {
    const document = this.#documents.get(this.uriOf(name));
    const contentChanges = changes.map((change) => (typeof change === 'string' ? { text: change } : change));
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    return this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
  }

  save(name) {
    writeFiles(this.dir, { [name]: this.textOf(name) });
    return this.notify('textDocument/didSave', { textDocument: { uri: this.uriOf(name) } });
  }

  close(name) {
    const uri = this.uriOf(name);
    this.#documents.delete(uri);
    this.published = this.published.filter((params) => params.uri !== uri);
    return this.notify('textDocument/didClose', { textDocument: { uri } });
  }

  latest(name) {
    return this.published.findLast(({ uri }) => uri === this.uriOf(name));
  }

  /** Resolves to the diagnostics of a document's present version. */
  async diagnostics(name) {
    const { version } = this.#documents.get(this.uriOf(name));
    await waitFor(
      () => this.latest(name)?.version === version,
      () => this.log,
    );
    return this.latest(name).diagnostics;
  }

  async outlines(name) {
    return (await this.diagnostics(name)).map(outline);
  }

  /** Waits until a file's diagnostics are these, in outline, and resolves to them in full. */
  async shows(name, ...expected) {
    const actual = () => this.latest(name)?.diagnostics.map(outline).join();
    await waitFor(
      () => actual() === expected.join(),
      () => `${name} should show ${expected}, and shows ${JSON.stringify(this.latest(name))}\n${this.log}`,
    );
    return this.latest(name).diagnostics;
  }

  /** Resolves to the actions for a diagnostic's range, each title with the text that it leads to. */
  async actions(name, { range }, only) {
    const textDocument = { uri: this.uriOf(name) };
    const actions = await this.request('textDocument/codeAction', {
      textDocument,
      range,
      context: { diagnostics: [], only },
    });
    return Object.fromEntries(actions.map(({ title, edit }) => [title, this.#applied(edit)]));
  }

  #applied({ changes }) {
    const [[uri, edits]] = Object.entries(changes);
    const text = this.#documents.get(uri)?.getText() ?? readFileSync(new URL(uri), 'utf8');
    return TextDocument.applyEdits(TextDocument.create(uri, '', 0, text), edits);
  }
}
