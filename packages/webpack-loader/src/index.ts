import {
  escapeForTerminal,
  findFailure,
  HintkitError,
  isCodeRequest,
  isInstalled,
  saveFix,
  toJshintError,
  type FileResult,
} from '@hintkit/engine';
import { buildOf, type Build } from './build.ts';
import type { LoaderContext } from './context.ts';
import { addDependencies } from './dependencies.ts';
import { isNeededAtEnd, printsAtEnd } from './end-of-build.ts';
import { buildError, describeFindings, toBuildError } from './message.ts';
import { readOptions, type Settings } from './options.ts';

export type { Options } from './options.ts';

/** Lints a module, and passes its source and source map on as they came. */
function loader(this: LoaderContext, source: Uint8Array, map?: unknown, meta?: unknown): void {
  const done = this.async();
  lintModule(this, source, map).then(
    () => done(null, source, map, meta),
    (error: unknown) => done(toBuildError(error)),
  );
}

/** Asks for bytes, so that any encoding is read as the command line reads it. */
loader.raw = true;

export default loader;

async function lintModule(context: LoaderContext, source: Uint8Array, map: unknown): Promise<void> {
  if (!context.rootContext) throw new HintkitError('The loader needs webpack 4 or later.');
  const settings = readOptions(context);
  const build = buildOf(context, settings);
  const { session } = build.run;
  const path = context.resourcePath;
  // A `data:` module has no path.
  if (!path || path.startsWith('data:')) return;
  if (isInstalled(path, settings.runOptions.cwd) || !isCodeRequest(path, context.resourceQuery)) return;

  let result: FileResult;
  try {
    if (session.isIgnored(path)) return;
    const sourceMap =
      typeof map === 'object' && map !== null && settings.sourceMaps !== false ? map : undefined;
    result = narrow(await session.lintSourceAsync(path, source, { sourceMap }), settings);
    saveFix(result);
  } catch (error) {
    return emitFault(context, build, toBuildError(error));
  } finally {
    addDependencies(context, session.dependenciesOf(path), settings.runOptions);
  }
  build.results.push(result);
  if (isNeededAtEnd(settings, result)) context.cacheable(false);
  if (result.findings.length > 0) emitFindings(context, settings, result);
}

/** Leaves out the severities that the options turn off. */
function narrow(result: FileResult, settings: Settings): FileResult {
  const { emitError = true, emitWarning = !settings.quiet } = settings;
  return {
    ...result,
    findings: result.findings.filter(({ severity }) => (severity === 'error' ? emitError : emitWarning)),
    mapped: result.mapped?.map((authored) => narrow(authored, settings)),
  };
}

/** webpack keeps a module's warnings and errors with the module, in memory and in its persistent cache. */
function emitFindings(context: LoaderContext, settings: Settings, result: FileResult): void {
  const { reporter, emitErrors, failOnHint, runOptions } = settings;
  const { failOn, maxWarnings } = runOptions;
  // The limit on warnings is for the whole build.
  const failure = findFailure([result], {
    failOn,
    maxWarnings: maxWarnings === undefined ? undefined : Infinity,
  });

  const hasMoreThanWarnLevel = result.findings.some(({ level }) => level !== 'warn');
  if (typeof reporter === 'function') {
    reporter.call(context, result.findings.map(toJshintError));
    if (failure) context.emitError(buildError(`hintkit: ${failure.reason}`));
  } else if (failure || (emitErrors && hasMoreThanWarnLevel)) {
    context.emitError(buildError(describeFindings(result.mapped ?? [result])));
  } else if (!printsAtEnd(settings)) {
    context.emitWarning(buildError(describeFindings(result.mapped ?? [result])));
  }
  if (failOnHint && hasMoreThanWarnLevel)
    throw buildError(`hintkit: ${escapeForTerminal(result.name)} has findings, and "failOnHint" is set.`);
}

function emitFault(context: LoaderContext, { faults }: Build, fault: Error): void {
  context.cacheable(false);
  if (!faults.has(fault.message)) context.emitError(fault);
  faults.add(fault.message);
}
