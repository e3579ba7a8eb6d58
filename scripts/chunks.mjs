// The build has two large chunks, since calls within one are direct and one file loads sooner than many.
// `session` is what every run needs, and `linting` what it needs only for a file that is not in the cache.
const SESSION_ROOTS =
  /^(core\/(base\/.*|options\/(code-switch|config-keys))|run\/session|reports\/create-reporting)\.ts$/;
const LINTING = /^(core|platform)\//;
/** These go into the entry `templates`, but for what tells whether a file needs it. */
const TEMPLATES = /^core\/(lint|source)\/templates\/(?!(file-types|kind|stand-ins)\.ts$)/;
const NEVER_IN_SESSION = /^core\/(syntax\/parse|rules\/index)/;

const pathInEngine = (id) => id.replaceAll('\\', '/').split('/packages/engine/src/')[1] ?? '';

function findSessionModules({ getModuleIds, getModuleInfo }) {
  const ids = new Set([...getModuleIds()].filter((id) => SESSION_ROOTS.test(pathInEngine(id))));
  for (const id of ids) {
    if (NEVER_IN_SESSION.test(pathInEngine(id)))
      throw new Error(`Every run would load ${id}; use run/core.ts.`);
    for (const imported of getModuleInfo(id).importedIds) ids.add(imported);
  }
  return ids;
}

/** Rollup's `manualChunks`. It places by itself what gets no chunk here. */
export function createChunker() {
  let session;
  return (id, graph) => {
    session ??= findSessionModules(graph);
    if (session.has(id)) return 'session';
    // The answers to questions need it too, in a run that lints nothing.
    if (pathInEngine(id).startsWith('core/values/')) return 'values';
    if (TEMPLATES.test(pathInEngine(id))) return undefined;
    return LINTING.test(pathInEngine(id)) ? 'linting' : undefined;
  };
}
