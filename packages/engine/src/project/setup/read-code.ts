import { join, posix } from 'node:path';
import { surveyText } from '../../core/api/survey-text.ts';
import { namedForCallingIn } from '../../core/lint/summary/words.ts';
import { Lines } from '../../core/source/lines.ts';
import { isPage, PAGE_EXTENSIONS, scriptMadeBy } from '../../core/source/templates/file-types.ts';
import { readBytesIfAny } from '../../files/disk.ts';
import { escapeGlob } from '../../files/glob.ts';
import { portablePath } from '../../files/paths.ts';
import { readSourceText } from '../../files/source-file.ts';
import { settingsOf } from '../config/resolver.ts';
import { openProject, type Project } from '../project.ts';
import { selectFiles, type SelectedFile } from '../select/select.ts';
import type { SessionOptions } from '../session-options.ts';
import { findLibraries, libraryWordsOf, readLibrary, type Library } from './libraries.ts';
import type { ReportedNames, SurveyedFile } from './undeclared.ts';
import { appearanceOf, suspect, type Suspicion } from './vendored.ts';

/** A project's files, as `--init` sees them. */
export interface Code {
  isPackage: boolean;
  /** Some file that appears to be a copy is one that the team lints. */
  hasClaimed: boolean;
  /** The files that will be linted. */
  own: SurveyedFile[];
  /** The pages and templates, which are linted only under `templates`. */
  pages: SurveyedFile[];
  /** Vendored files, which are not to be linted and still define names. */
  libraries: Library[];
  /** In lower case, what the libraries that the project loads or depends on may be called. */
  libraryWords: Set<string>;
  /** The globals that the server seems to define, in scripts that are not read. */
  printed: Set<string>;
  /** The ignore patterns for the files that nobody here wrote, each with what those look like. */
  foreign: Map<string, string>;
  /** The files beside `own` and `pages` that some globs of `scripts` would take in, ignored ones too. */
  othersIn: (globs: string[]) => Library[];
}

/** Most files of a PHP application are classes, and have nothing for a browser. */
const MAY_BEAR_ON_SCRIPTS = /<script|\son[a-z]+=|javascript|wp_localize_script/i;

/** A helper in one of these may print a script from a string, and a template may be a script whatever its name. */
const SERVER_EXTENSIONS = ['rb', 'py', ...PAGE_EXTENSIONS];
/** At the start of a line or of a string. */
const PRINTED_VARIABLE = /(?:^|["'>;])[ \t]*(?:(?:var|let|const) +|window\.)([\w$]+) *=/gm;

const printedIn = (code: string): string[] =>
  Array.from(code.matchAll(PRINTED_VARIABLE), ([, name]) => name!);

const TEST_FOLDER = /^(?:.*?\/)??(?:_*(?:tests?|fixtures)_*|specs?|testdata)\//;

const manifestIn = (folder: string): string => readBytesIfAny(join(folder, 'package.json'))?.toString() ?? '';

interface Found {
  file: SelectedFile;
  path: string;
  text: string;
  suspicion: (Omit<Suspicion, 'kind'> & { kind: string }) | undefined;
}

/** A page among the tests is mostly a saved copy of someone else's. */
function asTestData(path: string): Found['suspicion'] {
  const folder = isPage(path) && TEST_FOLDER.exec(path)?.[0];
  if (!folder) return undefined;
  return {
    kind: 'like test data',
    pattern: `${escapeGlob(folder)}**/*${posix.extname(path)}`,
    mayDefineNames: false,
  };
}

/** The files that bear on scripts, each with why it seems not to be the project's own. */
function findIn(files: SelectedFile[], cwd: string): Found[] {
  const version = /"version"\s*:\s*"([^"]+)"/.exec(manifestIn(cwd))?.[1];
  const found = files.flatMap((file) => {
    const text = readSourceText(file);
    const path = portablePath(cwd, file.path);
    if (text === undefined || (isPage(path) && !MAY_BEAR_ON_SCRIPTS.test(text) && !scriptMadeBy(path)))
      return [];
    const suspicion = suspect(path, appearanceOf(text, new Lines(text).count), version);
    return { file, path, text, suspicion };
  });
  const known = found.flatMap(({ path, suspicion }) => (suspicion ? path : []));
  const asLibrary = findLibraries(
    found.filter(({ suspicion }) => !suspicion),
    known,
    version,
  );
  return found.map((each) => ({
    ...each,
    suspicion: asLibrary(each.path) ?? each.suspicion ?? asTestData(each.path),
  }));
}

/** `linted` are files that the team lints already, which are its own however they appear. */
export function readCode(
  project: Project,
  targets: string[],
  reportedIn: ReportedNames,
  linted: ReadonlySet<string> = new Set(),
): Code {
  const { options, disk, configs } = project;
  const pathOf = (file: SelectedFile): string => portablePath(disk.cwd, file.path);
  const select = (names: string[], changes: SessionOptions): SelectedFile[] =>
    selectFiles(openProject({ ...options, ...changes, onNotice: () => {} }), names).files;
  const survey = ({ file, path, text }: Found): SurveyedFile => {
    const settings = settingsOf(configs.configOf(file.path), file.path);
    const surveyed = surveyText(text, {
      ...settings,
      options: { ...settings.options, templates: true },
      extract: options.extract,
    });
    const unknownNames = surveyed.undefinedNames.length > 0 ? reportedIn(file.path) : new Set<string>();
    return { ...surveyed, path, handlerNames: namedForCallingIn(text), unknownNames };
  };

  const extensions = [...(options.extensions ?? []), ...PAGE_EXTENSIONS, 'gs'];
  const found = findIn(select(targets, { extensions }), disk.cwd);
  const claimed = new Set(
    found.flatMap(({ path, suspicion }) => (suspicion && linted.has(path) ? suspicion.pattern : [])),
  );
  for (const each of found)
    if (each.suspicion && claimed.has(each.suspicion.pattern)) each.suspicion = undefined;
  const written = found.filter(({ suspicion }) => !suspicion);
  const libraries = found
    .filter(({ path, suspicion }) => suspicion?.mayDefineNames && !isPage(path))
    .map(({ path, text }) => readLibrary(path, text));

  const foundPaths = new Set(found.map(({ file }) => file.path));
  const isSite = written.some(({ path }) => isPage(path));
  const helpers = (isSite ? select(targets, { extensions: SERVER_EXTENSIONS }) : []).filter(
    ({ path }) => !foundPaths.has(path),
  );
  const known = new Map(libraries.map((library) => [library.path, library]));
  const ownPaths = new Set(written.map(({ path }) => path));
  return {
    own: written.filter(({ path }) => !isPage(path)).map(survey),
    pages: written.filter(({ path }) => isPage(path)).map(survey),
    libraries,
    libraryWords: libraryWordsOf(written, manifestIn(disk.cwd)),
    printed: new Set(helpers.flatMap((file) => printedIn(readSourceText(file) ?? ''))),
    foreign: new Map(
      found.flatMap(({ suspicion }) => (suspicion ? [[suspicion.pattern, suspicion.kind]] : [])),
    ),
    othersIn: (globs) =>
      select(globs, { gitignore: false, excludePath: false, exclude: [] })
        .filter((file) => !ownPaths.has(pathOf(file)) && !isPage(file.path))
        .map((file) => known.get(pathOf(file)) ?? readLibrary(pathOf(file), readSourceText(file) ?? '')),
    hasClaimed: claimed.size > 0,
    isPackage: disk.findUp(disk.cwd, 'package.json') !== undefined,
  };
}
