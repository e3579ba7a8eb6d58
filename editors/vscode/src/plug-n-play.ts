// Under Yarn's Plug'n'Play there is no node_modules. Packages lie in archives, which Node reads through `.pnp.cjs`.
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The part of Yarn's runtime that is used here. */
interface Runtime {
  resolveToUnqualified(request: string, issuer: string): string;
  /** Throws unless the file exists. */
  resolveUnqualified(path: string): string;
}

const loaded = new Map<string, { time: number; runtime: Runtime }>();

/** The `.pnp.cjs` that serves a folder, if any does. */
export function findRuntime(folder: string): string | undefined {
  const file = join(folder, '.pnp.cjs');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : findRuntime(dirname(folder));
}

/** A runtime that is merely required patches nothing. Each install writes it anew. */
function load(file: string): Runtime {
  const time = statSync(file).mtimeMs;
  const known = loaded.get(file);
  if (known?.time === time) return known.runtime;
  const require = createRequire(file);
  delete require.cache[require.resolve(file)];
  const runtime = require(file) as Runtime;
  loaded.set(file, { time, runtime });
  return runtime;
}

/** The command line of the package that code in `folder` gets under this name. JSHint has no such file. */
export function resolveProgram(runtimeFile: string, name: string, folder: string): string | undefined {
  try {
    const runtime = load(runtimeFile);
    return runtime.resolveUnqualified(join(runtime.resolveToUnqualified(name, folder + sep), 'dist/bin.js'));
  } catch {
    return undefined;
  }
}

/** As `NODE_OPTIONS`, these also reach the process that the server lints in. */
export function nodeOptionsFor(runtimeFile: string): string {
  const loader = join(dirname(runtimeFile), '.pnp.loader.mjs');
  const forModules = existsSync(loader) ? ` --experimental-loader ${pathToFileURL(loader).href}` : '';
  return `--require ${JSON.stringify(runtimeFile)}${forModules}`;
}
