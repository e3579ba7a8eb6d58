import { resolve } from 'node:path';
import type { FileResult } from '@hintkit/engine';
import type { PluginContext } from 'rollup';
import type { Linter } from './linter.ts';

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

/** A dev server has no whole graph and no end of a build, so each module is linted as it is served. */
export function serve(server: DevServer, linter: Linter): DevLinter {
  const { session } = linter;
  const watched = new Set<string>();
  const latest = new Map<string, FileResult[]>();

  server.watcher.on('all', (_event, path) => {
    if (!watched.has(resolve(path))) return;
    session.refresh();
    server.moduleGraph.invalidateAll();
    server.ws.send({ type: 'full-reload' });
  });

  return {
    async lint(context, id) {
      const [file] = linter.select([id]);
      if (file === undefined) return;
      // Not `addWatchFile`, which Vite takes for an import that has to resolve.
      const { existing, missing } = session.dependenciesOf(file);
      const added = [...existing, ...missing].filter((path) => !watched.has(path));
      added.forEach((path) => watched.add(path));
      server.watcher.add(added);

      const result = session.lintFile(file);
      const results = result.mapped ?? [result];
      latest.set(file, results);
      if (result.findings.length > 0) await linter.show(context, results);
      linter.enforce(context, results);
    },
    close() {
      if (latest.size > 0) linter.save([...latest.values()].flat());
      latest.clear();
    },
  };
}
