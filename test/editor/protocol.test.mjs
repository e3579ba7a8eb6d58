// What the protocol asks of any server: its flags, its life cycle, and the formats that the client can show.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import {
  createProtocolConnection,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
} from 'vscode-languageserver/node';
import { checkout, createProject, hintkit, start, writeFiles } from '../support/index.mjs';
import { startEditor } from './client.mjs';

const BIN = path.join(checkout, 'dist/bin.js');
const FILES = { '.jshintrc': { eqeqeq: true }, 'a.js': 'Math.abs(1 == 2);\n' };

const hover = (editor) =>
  editor.request('textDocument/hover', {
    textDocument: { uri: editor.uriOf('a.js') },
    position: { line: 0, character: 11 },
  });

/** Goes from before `initialize` to `exit`. */
async function converse(t, connection) {
  connection.listen();
  const initialize = () => connection.sendRequest('initialize', { processId: null, capabilities: {} });
  await t.throwsAsync(connection.sendRequest('shutdown'), { code: ErrorCodes.ServerNotInitialized });
  t.like(await initialize(), { serverInfo: { name: 'hintkit' } });
  await t.throwsAsync(initialize(), { code: ErrorCodes.InvalidRequest });
  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
}

const pipeIn = (dir) =>
  process.platform === 'win32' ? `\\\\.\\pipe\\${path.basename(dir)}` : path.join(dir, 'editor.sock');

for (const flag of ['--pipe', '--socket', '--port']) {
  test(`${flag} connects to an editor that listens`, async (t) => {
    const cwd = createProject(t);
    const listener = createServer().listen(flag === '--pipe' ? pipeIn(cwd) : { host: '127.0.0.1', port: 0 });
    t.teardown(() => listener.close());
    await once(listener, 'listening');
    const address = listener.address();
    const flags = [`${flag}=${address.port ?? address}`, `--clientProcessId=${process.pid}`];
    const { exited } = start(t, process.execPath, [BIN, ...flags], { cwd });
    const [socket] = await once(listener, 'connection');
    await converse(t, createProtocolConnection(socket, socket));
    t.deepEqual(await exited, { status: 0, stdout: '', stderr: '' });
  });
}

test('--node-ipc talks to the parent, and the server ends when that lets go', async (t) => {
  const [server, orphan] = [1, 2].map(() => fork(BIN, ['--node-ipc'], { execArgv: [] }));
  const exits = [server, orphan].map(async (each) => (await once(each, 'exit'))[0]);
  const connect = (to) => createProtocolConnection(new IPCMessageReader(to), new IPCMessageWriter(to));
  await converse(t, connect(server));
  const connection = connect(orphan);
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, capabilities: {} });
  orphan.disconnect();
  t.deepEqual(await Promise.all(exits), [0, 1]);
});

test('a channel that cannot be opened is named', async (t) => {
  for (const [flag, message] of [
    ['--node-ipc', /^ERROR: --node-ipc needs a parent/],
    ['--socket=http', /^ERROR: The port must be a number/],
    [`--pipe=${pipeIn(createProject(t))}`, /^ERROR: Can't reach the editor: .*\n$/],
  ]) {
    const { status, stderr } = await hintkit([flag]);
    t.is(status, 1);
    t.regex(stderr, message);
  }
});

test('the server ends with the process that --clientProcessId names', async (t) => {
  const client = start(t, process.execPath, ['-e', 'process.stdin.resume()'], { stdin: null });
  const flags = ['--stdio', '--clientProcessId', String(client.child.pid)];
  const editor = await startEditor(t, createProject(t, FILES), { flags });
  await editor.open('a.js');
  t.is((await editor.diagnostics('a.js')).length, 1);
  client.child.kill();
  t.deepEqual(await editor.exited, [1, null]);
});

test('a hover is in the format that the client likes best', async (t) => {
  const contentsFor = async (...contentFormat) => {
    const capabilities = { textDocument: { hover: { contentFormat } } };
    const editor = await startEditor(t, createProject(t, FILES), { capabilities });
    await editor.open('a.js');
    await editor.diagnostics('a.js');
    return (await hover(editor)).contents;
  };
  const plain = await contentsFor('plaintext', 'markdown');
  t.is(plain.kind, 'plaintext');
  t.regex(plain.value, /^hintkit W116 [^`*]+for example:\n\n {4}\S[^`]*$/);
  const rich = await contentsFor('markdown', 'plaintext');
  t.is(rich.kind, 'markdown');
  t.regex(rich.value, /^\*\*hintkit W116\*\*[^]+```js/);
});

test('after shutdown the server refuses requests, and publishes nothing', async (t) => {
  const editor = await startEditor(t, createProject(t, FILES));
  await editor.open('a.js');
  await editor.diagnostics('a.js');
  await editor.change('a.js', 'var a\n');
  await editor.request('shutdown');
  const published = editor.published.length;

  await editor.change('a.js', 'var b\n');
  writeFiles(editor.dir, { '.jshintrc': { asi: true } });
  await t.throwsAsync(hover(editor), { code: ErrorCodes.InvalidRequest });
  await sleep(1000);
  await editor.notify('exit');
  t.deepEqual(await editor.exited, [0, null]);
  t.is(editor.published.length, published);
});
