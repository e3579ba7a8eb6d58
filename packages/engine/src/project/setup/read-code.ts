import { join } from 'node:path';
import { surveyText } from '../../core/api/survey-text.ts';
import { namedForCallingIn } from '../../core/lint/summary/words.ts';
import { Lines } from '../../core/source/lines.ts';
import { isPage, PAGE_EXTENSIONS, scriptMadeBy } from '../../core/source/templates/file-types.ts';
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
  /** The pages and templates, which are linted only under `templates`. */
  pages: SurveyedFile[];
  /** Vendored files, which are not to be linted and still define names. */
  lenders: SurveyedFile[];
  /** The ignore patterns for the files that nobody here wrote, each with what those look like. */
  foreign: Map<string, string>;
  /** The files beside `own` and `pages` that some globs of `scripts` would take in, ignored ones too. */
  othersIn: (globs: string[]) => SurveyedFile[];
}

/** Most files of a PHP application are classes, and have nothing for a browser. */
const MAY_BEAR_ON_SCRIPTS = /<script|\son[a-z]+=|javascript|wp_localize_script/i;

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
  const survey = (file: SelectedFile, text = readSourceText(file) ?? ''): SurveyedFile => {
    const settings = settingsOf(configs.configOf(file.path), file.path);
    return {
      ...surveyText(text, {
        ...settings,
        options: { ...settings.options, templates: true },
        extract: options.extract,
      }),
      path: pathOf(file),
      handlerNames: namedForCallingIn(text),
      unknownNames: new Set(),
    };
  };

  const own: SurveyedFile[] = [];
  const pages: SurveyedFile[] = [];
  const lenders: SurveyedFile[] = [];
  const foreign = new Map<string, string>();
  const version = versionIn(disk.cwd);
  for (const file of select(targets, {
    extensions: [...(options.extensions ?? []), ...PAGE_EXTENSIONS, 'gs'],
  })) {
    const text = readSourceText(file);
    if (text === undefined) continue;
    if (isPage(file.path) && !MAY_BEAR_ON_SCRIPTS.test(text) && !scriptMadeBy(file.path)) continue;
    const suspicion = suspect(pathOf(file), appearanceOf(text, new Lines(text).count), version);
    if (suspicion) foreign.set(suspicion.pattern, suspicion.kind);
    if (!suspicion)
      (isPage(file.path) ? pages : own).push({ ...survey(file, text), unknownNames: reportedIn(file.path) });
    else if (suspicion.mayDefineNames && !isPage(file.path)) lenders.push(survey(file, text));
  }

  const known = new Map([...own, ...lenders].map((file) => [file.path, file]));
  const written = new Set([...own, ...pages].map(({ path }) => path));
  const othersIn = (globs: string[]): SurveyedFile[] =>
    select(globs, { gitignore: false, excludePath: false, exclude: [] })
      .filter((file) => !written.has(pathOf(file)) && !isPage(file.path))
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
