import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of this repository. */
export const checkout = path.resolve(fileURLToPath(import.meta.url), '../../..');

/** Makes a folder that holds `files` and is removed when test `t` ends. Returns its real path. */
export function createProject(t, files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'hintkit-test-')));
  t.teardown(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(dir, files);
  return dir;
}

/** Writes a `{ path: contents }` map. Strings and buffers are written as they are, other values as JSON. */
export function writeFiles(dir, files) {
  for (const [name, contents] of Object.entries(files)) {
    const file = path.join(dir, name);
    const verbatim = typeof contents === 'string' || contents instanceof Uint8Array;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, verbatim ? contents : `${JSON.stringify(contents, null, 2)}\n`);
  }
}

export function readFile(dir, name) {
  return fs.readFileSync(path.join(dir, name), 'utf8');
}

/** Makes a temporary project from `examples/NAME`, with nothing installed. */
export function copyExample(t, name) {
  const dir = createProject(t);
  fs.cpSync(path.join(checkout, 'examples', name), dir, {
    recursive: true,
    filter: (source) => path.basename(source) !== 'node_modules',
  });
  return dir;
}

/** Installs this checkout in a project, with its bins, as `hintkit` or under another name. */
export function linkHintkit(dir, name = 'hintkit') {
  linkPackage(dir, name, checkout);
}

/** Installs development dependencies in a project, with their bins. `{ gulp: 'gulp4' }` renames one. */
export function linkPackages(dir, ...packages) {
  const pairs = packages.flatMap((entry) =>
    typeof entry === 'string' ? [[entry, entry]] : Object.entries(entry),
  );
  for (const [name, installed] of pairs)
    linkPackage(dir, name, path.join(checkout, 'node_modules', installed));
}

function linkPackage(dir, name, source) {
  const modules = path.join(dir, 'node_modules');
  link(source, path.join(modules, name), 'junction');

  const manifest = JSON.parse(readFile(source, 'package.json'));
  const bins =
    typeof manifest.bin === 'string' ? { [path.basename(manifest.name)]: manifest.bin } : manifest.bin;
  for (const [bin, file] of Object.entries(bins ?? {})) {
    const program = path.join(source, file);
    // npm makes a bin executable when it links one; the build does not.
    if (fs.existsSync(program)) fs.chmodSync(program, 0o755);
    link(path.join('..', name, file), path.join(modules, '.bin', bin), 'file');
  }
}

function link(target, place, type) {
  fs.mkdirSync(path.dirname(place), { recursive: true });
  fs.rmSync(place, { force: true });
  fs.symlinkSync(target, place, type);
}
