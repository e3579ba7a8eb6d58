import { HintkitError, workingFolderFor } from '@hintkit/engine';
import type { Plugin, PluginContext } from 'rollup';
import { serve, type DevLinter, type DevServer } from './dev-server.ts';
import { createLinter, plainError, type Linter } from './linter.ts';
import { readOptions, type Options } from './options.ts';

export type { Options };

interface ViteHooks {
  configResolved(config: { root: string; command: 'build' | 'serve' }): void;
  configureServer(server: DevServer): void;
}

/**
 * Makes a plugin for Rollup and Vite. It lints each module's file on disk, so the order of plugins does not
 * matter. A string names a config file, or a script that exports the options.
 */
export default function hintkit(options?: Options | string): { name: string } {
  const settings = readOptions(options);
  let cwd = process.cwd();
  let opened: Linter | undefined;
  let dev: DevLinter | undefined;
  const linter = (): Linter => (opened ??= createLinter(settings, cwd));

  const plugin: Plugin & ViteHooks = {
    name: 'hintkit',

    configResolved({ root, command }) {
      // A script may serve and then build with the same plugins.
      if (command === 'build') dev = undefined;
      cwd = workingFolderFor(root);
    },

    configureServer(server) {
      dev = serve(server, linter());
    },

    transform: {
      // A compiler that rejects the module would otherwise get there first.
      order: 'pre',
      handler(_code, id) {
        const serving = dev;
        return serving && asBuildErrors(this, () => serving.lint(this, id));
      },
    },

    buildEnd(error) {
      if (dev) return dev.close();
      return asBuildErrors(this, () => lintGraph(this, linter(), error !== undefined));
    },
  };
  return plugin;
}

/** At the end of a build the graph holds every module, cached ones too, so each rebuild reports them all. */
async function lintGraph(context: PluginContext, linter: Linter, hasFailed: boolean): Promise<void> {
  const { session } = linter;
  const files = linter.select(
    [...context.getModuleIds()].filter((id) => !context.getModuleInfo(id)?.isExternal),
  );

  session.refresh();
  if (context.meta.watchMode) {
    const dependencies = files.map((file) => session.dependenciesOf(file));
    const watched = new Set(dependencies.flatMap(({ existing, missing }) => [...existing, ...missing]));
    watched.forEach((path) => context.addWatchFile(path));
  }

  const results = await session.lintFiles(files);
  await linter.show(context, results);
  // The graph of a failed build is partial, and its own error is the one to show.
  if (hasFailed) return;
  linter.save(results);
  linter.enforce(context, results);
}

async function asBuildErrors(context: PluginContext, action: () => Promise<void>): Promise<undefined> {
  try {
    await action();
  } catch (error) {
    if (error instanceof HintkitError) context.error(plainError(error.message));
    throw error;
  }
}
