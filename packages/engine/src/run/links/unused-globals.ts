import { isRecord } from '../../core/base/is-object.ts';
import type { Answer } from '../../core/base/questions.ts';
import { Lines } from '../../core/source/lines.ts';
import { predefAsObject } from '../../project/config/merge.ts';
import { isCode, isComponent, isPage } from './extensions.ts';
import type { View } from './view.ts';
import { ownFilesBelow } from './project-files.ts';
import type { Layer } from '../../project/config/layers.ts';
import type { ScriptList } from './script-list.ts';

/** The globals that a config lists by itself. What it extends may serve other projects too. */
function globalsListedIn({ options: { globals, predef } }: Layer): string[] {
  const entries = Object.entries({ ...predefAsObject(predef), ...(isRecord(globals) && globals) });
  return entries.filter(([name, access]) => !name.startsWith('-') && access !== 'off').map(([name]) => name);
}

/** The config serves files that are no scripts too, such as tests, and any mention in one of those is a use. */
function unmentionedBeside(scripts: ScriptList, names: string[], folder: string, view: View): string[] {
  const left = new Set(names);
  for (const path of names.length > 0 ? ownFilesBelow(folder, view) : []) {
    const isSource = isCode(path) || isPage(path) || isComponent(path);
    if (left.size === 0 || !isSource || scripts.includes(path)) continue;
    const text = view.sources.readText(path) ?? '';
    if ([...left].some((name) => text.includes(name)))
      for (const word of text.split(/[^\p{ID_Continue}$]+/u)) left.delete(word);
  }
  return [...left];
}

function placeOf(name: string, path: string, text: string): Answer['place'] {
  const quoted = JSON.stringify(name);
  const offset = text.indexOf(quoted, text.search(/"(?:globals|predef)"/) + 1);
  const lines = new Lines(text);
  const { line, column } = lines.positionAt(Math.max(offset, 0), 1);
  return { path, line, column, length: quoted.length, evidence: lines.textOf(line) };
}

/** W221, for each entry of a config's globals that no file uses. */
export function unusedGlobalsIn(
  layer: Layer,
  isUsed: (name: string) => boolean,
  scripts: ScriptList,
  view: View,
): Answer[] {
  const { file, source, folder } = layer;
  const names = unmentionedBeside(
    scripts,
    globalsListedIn(layer).filter((name) => !isUsed(name)),
    folder,
    view,
  );
  const text = file && names.length > 0 ? view.project.disk.readText(file, 'the config') : '';
  return names.map((a) => ({
    a,
    detail: source.replace(/^.*[\\/]/, ''),
    place: file === undefined ? undefined : placeOf(a, file, text),
  }));
}
