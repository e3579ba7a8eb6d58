import { dirname, relative, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { FileResult } from '@hintkit/engine';
import type { PluginContext } from 'rollup';
import { outsideHooks } from './errors.ts';
import type { Linter } from './linter.ts';
import { createSaver } from './saver.ts';
import { isBundled } from './vite.ts';

/** What the plugin uses of Vite's dev server. */
export interface DevServer {
  watcher: {
    add(paths: string[]): unknown;
    on(event: 'all', listener: (event: string, path: string) => void): unknown;
  };
  moduleGraph: { invalidateAll(): void };
  ws: { send(payload: { type: 'full-reload' }): void };
}

export interface DevLinter {
  lint(context: PluginContext, id: string): Promise<void>;
  close(): void;
}

interface Served {
  /** None if the file could not be linted. */
  result?: FileResult;
  dependencies: Set<string>;
}

/** A dev server has no whole graph and no end of a build, so each module is linted as it is served. */
export function serve(server: DevServer, linter: Linter): DevLinter {
  const { session } = linter;
  const watched = new Set<string>();
  const served = new Map<string, Served>();
  const saver = createSaver(linter, () => [...served.values()].flatMap(({ result }) => result ?? []));

  function lintFile(file: string): FileResult {
    let result: FileResult | undefined;
    try {
      return (result = session.lintFile(file));
    } finally {
      const { existing, missing, folders = [] } = session.dependenciesOf(file);
      const dependencies = new Set([...existing, ...missing, ...folders]);
      served.set(file, { result, dependencies });
      saver.saveSoon();
      // Not `addWatchFile`, which Vite takes for an import that has to resolve.
      const added = [...dependencies].filter((path) => !watched.has(path));
      added.forEach((path) => watched.add(path));
      server.watcher.add(added);
    }
  }

  function hasOtherFindings(file: string, { result }: Served): boolean {
    try {
      return !isDeepStrictEqual(lintFile(file).findings, result?.findings);
    } catch {
      // Serving the file again shows the fault.
      return true;
    }
  }

  server.watcher.on('all', (event, changed) => {
    const path = resolve(changed);
    const name = relative(linter.options.cwd, path);
    if (event === 'unlink' && served.delete(name)) saver.saveSoon();
    // A folder is a dependency for the files that come and go in it.
    const places = event === 'change' ? [path] : [path, dirname(path)];
    if (!places.some((place) => watched.has(place)) && !served.has(name)) return;
    outsideHooks(() => session.flush());
    session.refresh();
    // A reload costs the page its state, so there is none while all findings stay as they were shown.
    const dependents = [...served].filter(([, { dependencies }]) =>
      places.some((place) => dependencies.has(place)),
    );
    if (dependents.filter(([file, before]) => hasOtherFindings(file, before)).length === 0) return;
    server.moduleGraph.invalidateAll();
    server.ws.send({ type: 'full-reload' });
  });

  return {
    async lint(context, id) {
      const [file] = linter.select([id]);
      if (file === undefined || (linter.options.gitignore && session.isIgnored(file))) return;
      const result = lintFile(file);
      // A server that bundles has a watcher and a graph of its own.
      if (isBundled(context))
        session.dependenciesOf(file).existing.forEach((path) => context.addWatchFile(path));
      const results = result.mapped ?? [result];
      if (result.findings.length > 0) await linter.show(context, results);
      linter.enforce(results);
    },
    close: saver.savePending,
  };
}
