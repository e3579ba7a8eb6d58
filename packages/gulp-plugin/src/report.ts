import type { Transform } from 'node:stream';
import {
  createReporting,
  HintkitError,
  isDocumentReporter,
  joinMapped,
  loadReporter,
  messageOf,
  REPORTER_NAMES,
  splitOptions,
  type FileResult,
  type JshintReporter,
  type ReporterSpec,
} from '@hintkit/engine';
import { resultsOf } from './annotation.ts';
import { fileStream } from './files.ts';

export function reportStream(spec: ReporterSpec, given: object | undefined): Transform {
  const [, options] = splitOptions(given, {});
  const reporter = loadOrRefuse(spec);
  const isBuiltIn = typeof spec === 'string' && REPORTER_NAMES.includes(spec);
  if (!isBuiltIn && !isDocumentReporter(spec)) return callForEachFile(reporter, options);

  const reporting = createReporting({ reporter: spec, reporterOptions: options });
  const gathered: FileResult[] | undefined = isDocumentReporter(spec) ? [] : undefined;
  return fileStream({
    each(file, stream) {
      const results = resultsOf(file);
      if (gathered) gathered.push(...results);
      else if (results.some(({ findings }) => findings.length > 0)) reporting.print(results);
      stream.push(file);
    },
    end() {
      if (gathered) reporting.print(joinMapped(gathered));
    },
  });
}

function callForEachFile(reporter: JshintReporter, options: Record<string, unknown>): Transform {
  return fileStream({
    each(file, stream) {
      const { success, ignored, results, data = [], opt } = file.jshint ?? {};
      if (results && !success && !ignored) reporter(results, data, { ...opt, ...options });
      stream.push(file);
    },
  });
}

function loadOrRefuse(spec: ReporterSpec): JshintReporter {
  try {
    return loadReporter(spec);
  } catch (error) {
    throw new HintkitError(`Invalid reporter. ${messageOf(error)}`);
  }
}
