import { join } from 'node:path';
import { surveyText } from '../../core/api/survey-text.ts';
import { variablesInHandlers } from '../../core/lint/summary/words.ts';
import { Lines } from '../../core/source/lines.ts';
import { readBytesIfAny } from '../../files/disk.ts';
import { portablePath } from '../../files/paths.ts';
import { readSourceText } from '../../files/source-file.ts';
import { settingsOf } from '../config/resolver.ts';
import { openProject, type Project } from '../project.ts';
import { selectFiles, type SelectedFile } from '../select/select.ts';
import type { SessionOptions } from '../session-options.ts';
import type { ReportedNames, SurveyedFile } from './undeclared.ts';
import { appearanceOf, suspect } from './vendored.ts';

/** A project's files, as `--init` sees them. */
export interface Code {
  isPackage: boolean;
  /** The files that will be linted. */
  own: SurveyedFile[];
  /** The pages that will not, which still use the scripts' names. */
  pages: SurveyedFile[];
  /** Vendored files, which are not to be linted and still define names. */
  lenders: SurveyedFile[];
  /** The ignore patterns for the files that nobody here wrote, each with what those look like. */
  foreign: Map<string, string>;
  /** The files beside `own` and `pages` that some globs of `scripts` would take in, ignored ones too. */
  othersIn: (globs: string[]) => SurveyedFile[];
}

const PAGE_EXTENSIONS = ['html', 'htm'];

const isPage = (path: string): boolean => PAGE_EXTENSIONS.some((extension) => path.endsWith(`.${extension}`));

function versionIn(folder: string): string | undefined {
  return /"version"\s*:\s*"([^"]+)"/.exec(
    readBytesIfAny(join(folder, 'package.json'))?.toString() ?? '',
  )?.[1];
}

export function readCode(project: Project, targets: string[], reportedIn: ReportedNames): Code {
  const { options, disk, configs } = project;
  const pathOf = (file: SelectedFile): string => portablePath(disk.cwd, file.path);
  const select = (names: string[], changes: SessionOptions): SelectedFile[] =>
    selectFiles(openProject({ ...options, ...changes, onNotice: () => {} }), names).files;
  const survey = (file: SelectedFile, text = readSourceText(file) ?? ''): SurveyedFile => ({
    ...surveyText(text, {
      ...settingsOf(configs.configOf(file.path), file.path),
      extract: isPage(file.path) ? 'always' : options.extract,
    }),
    path: pathOf(file),
    isPage: isPage(file.path),
    handlerNames: variablesInHandlers(text),
    unknownNames: new Set(),
  });

  const own: SurveyedFile[] = [];
  const lenders: SurveyedFile[] = [];
  const foreign = new Map<string, string>();
  const version = versionIn(disk.cwd);
  for (const file of selectFiles(project, targets).files) {
    const text = readSourceText(file);
    if (text === undefined) continue;
    const suspicion = suspect(pathOf(file), appearanceOf(text, new Lines(text).count), version);
    if (suspicion) foreign.set(suspicion.pattern, suspicion.kind);
    if (!suspicion) own.push({ ...survey(file, text), unknownNames: reportedIn(file.path) });
    else if (suspicion.mayDefineNames) lenders.push(survey(file, text));
  }

  const known = new Map([...own, ...lenders].map((file) => [file.path, file]));
  const pages = (
    own.some(({ isPlainScript }) => isPlainScript) ? select(targets, { extensions: PAGE_EXTENSIONS }) : []
  )
    .filter((file) => isPage(file.path) && !known.has(pathOf(file)) && !suspect(pathOf(file)))
    .map((file) => survey(file));
  const written = new Set([...own, ...pages].map(({ path }) => path));
  const othersIn = (globs: string[]): SurveyedFile[] =>
    select(globs, { gitignore: false, excludePath: false, exclude: [] })
      .filter((file) => !written.has(pathOf(file)))
      .map((file) => known.get(pathOf(file)) ?? survey(file));
  return {
    own,
    pages,
    lenders,
    foreign,
    othersIn,
    isPackage: disk.findUp(disk.cwd, 'package.json') !== undefined,
  };
}
