// Preloaded into a host. As that exits, it prints what hintkit, or code that hintkit loaded, did to the process.
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const v8 = require('node:v8');
const { isMainThread } = require('node:worker_threads');

const OUR_FOLDERS = ['dist', 'tasks'].map((name) => path.resolve(__dirname, '../../..', name) + path.sep);
const changes = [];

function note(change) {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const { stack } = new Error();
  Error.stackTraceLimit = limit;
  if (OUR_FOLDERS.some((folder) => stack.includes(folder))) changes.push(change);
}

function watchProperty(object, name) {
  let value = object[name];
  Object.defineProperty(object, name, {
    get: () => value,
    set(replacement) {
      note(`replaced ${name}`);
      value = replacement;
    },
  });
}

if (isMainThread) {
  const { setFlagsFromString } = v8;
  v8.setFlagsFromString = (flags) => {
    note(`set ${flags}`);
    setFlagsFromString(flags);
  };
  watchProperty(Module._extensions, '.js');
  for (const name of ['_load', '_resolveFilename']) watchProperty(Module, name);
  for (const name of ['require', '_compile']) watchProperty(Module.prototype, name);
  process.on('exit', () => fs.writeSync(2, `CHANGES ${JSON.stringify(changes)}\n`));
  // Node sets its streams up on first use, and listens for a terminal's size.
  void [process.stdout, process.stderr];
  process.on('newListener', (event) => note(`listened for ${String(event)}`));
}
