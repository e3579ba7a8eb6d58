import type { Readable, Transform } from 'node:stream';
import {
  FAILURE_OPTIONS,
  findFailure,
  hasLimit,
  kinds,
  splitOptions,
  unknownOption,
  untilPrinted,
  type FailureOptions,
  type FileResult,
  type Finding,
  type OptionKinds,
} from '@hintkit/engine';
import { resultsOf } from './annotation.ts';
import { pluginError } from './errors.ts';
import { fileStream, type File } from './files.ts';

/** `failOn` and the limits default to those given to `jshint()`. */
export interface FailOptions extends FailureOptions {
  /** Lets `W` codes pass. */
  ignoreWarning?: boolean;
  /** Lets `I` codes pass. */
  ignoreInfo?: boolean;
  /** Lets these codes pass. */
  ignoreCodes?: string | string[];
  /** Holds the files until all are judged. Default: true. */
  buffer?: boolean;
  /** Whether held files go on to later steps after a failure. Default: true. */
  release?: boolean;
  /** Judges each file as it comes, for a stream that never ends. Default: true for a file with an `event`. */
  immediate?: boolean;
  /** Has no effect. Gulpfiles often give every reporter the same options. */
  verbose?: boolean;
}

const OPTIONS: OptionKinds<FailOptions> = {
  ...FAILURE_OPTIONS,
  ignoreWarning: kinds.flag,
  ignoreInfo: kinds.flag,
  ignoreCodes: kinds.oneOrMore(
    kinds.kind('a code such as "W033"', (value) => typeof value === 'string' && /^[A-Z]+\d+$/.test(value)),
  ),
  buffer: kinds.flag,
  release: kinds.flag,
  immediate: kinds.flag,
  verbose: kinds.flag,
};

export function failStream(given: object | undefined): Transform {
  const [options, rest] = splitOptions(given, OPTIONS);
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw unknownOption(unknown, Object.keys(OPTIONS));

  const { buffer = true, release = true } = options;
  const counts = findingFilter(options);
  let inherited: FailureOptions = {};
  const gathered: FileResult[] = [];
  const held: File[] = [];

  function conclude(stream: Transform, results: FileResult[], files: File[]): void | Promise<void> {
    const rules = { ...inherited, ...options };
    const failure = findFailure(results, rules);
    const passOn = (): void => files.forEach((file) => stream.push(file));
    if (!failure) return passOn();
    const fail = (): void => {
      const why = hasLimit(rules) ? `\n${failure.reason}` : '';
      emitAndStayPiped(stream, pluginError(`JSHint failed for: ${failure.files.join(', ')}${why}`));
      if (release) passOn();
    };
    return untilPrinted()?.then(fail) ?? fail();
  }

  return fileStream({
    each(file, stream) {
      inherited = file._hintkit?.().failure ?? inherited;
      const results = resultsOf(file).map((result) => ({
        ...result,
        findings: result.findings.filter(counts),
      }));
      if (options.immediate ?? file.event !== undefined) return conclude(stream, results, [file]);

      gathered.push(...results);
      if (buffer) held.push(file);
      else stream.push(file);
    },
    end: (stream) => conclude(stream, gathered, held),
  });
}

function findingFilter(options: FailOptions): (finding: Finding) => boolean {
  const codes = new Set([options.ignoreCodes ?? []].flat());
  const exempt = { error: false, warning: options.ignoreWarning, info: options.ignoreInfo };
  return ({ code, severity }) => !exempt[severity] && !codes.has(code);
}

/** Node unpipes a stream that emits an error. One whose error is handled has to go on taking files. */
function emitAndStayPiped(stream: Transform, error: Error): void {
  const sources: Readable[] = [];
  const remember = (source: Readable): number => sources.push(source);
  stream.on('unpipe', remember).emit('error', error);
  stream.off('unpipe', remember);
  if (stream.writable) sources.forEach((source) => source.pipe(stream));
}
