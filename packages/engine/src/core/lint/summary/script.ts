// What the other scripts of a site need to know of a script or a page.
import { remember } from '../../base/memo.ts';
import type { PageSummary } from '../../base/site-summary.ts';
import type { ScriptSummary } from '../../base/summary.ts';
import { definitionsOf } from '../../rules/links/definitions.ts';
import { mentionsOf } from '../../rules/links/global-mentions.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { loadingOf } from '../../rules/site/loading.ts';
import { holdsStandIn } from '../../source/templates/stand-ins.ts';
import type { LintedProgram } from '../extension.ts';
import type { FindingList } from '../finding-list.ts';
import type { PageView } from '../templates/page-view.ts';
import { likelyDefinedIn, namedForCallingIn, variablesIn } from './words.ts';

/** A summary of the script that starts at an offset, or of a part of it. */
type Part = ScriptSummary & { at: number };

const unique = (names: string[]): string[] => [...new Set(names)].filter((name) => !holdsStandIn(name));

/** What was blanked for the parser, as under `ignore:start`. */
function hiddenCodeOf({ text, source }: LintedFile): string {
  if (text === source.text) return '';
  return source.text.replace(/\S+/g, (word, offset: number) => (text.startsWith(word, offset) ? '' : word));
}

/** Of code without a tree. The other scripts must not be blamed for what it may define, use or load. */
function guessScript(code: string): ScriptSummary {
  const defines = unique(likelyDefinedIn(code)).map((name) => ({ name, line: 0 }));
  return { defines, uses: variablesIn(code), writes: [], loadsOthers: 'now' };
}

function readScript(file: LintedFile, list: FindingList): ScriptSummary {
  const { unresolved, unresolvedByName } = file.scopes;
  return {
    defines: definitionsOf(file).map(({ node, ...rest }) => ({
      line: list.lineAt(node.start),
      ...rest,
      value: undefined,
    })),
    uses: [
      ...unresolvedByName.keys(),
      ...mentionsOf(file).flatMap(({ name, setter }) => (setter ? [] : name)),
      ...file.reports.flatMap(({ evaluates }) => (evaluates === undefined ? [] : variablesIn(evaluates))),
    ],
    writes: unresolved.filter(({ isWrite }) => isWrite).map(({ id }) => id.name),
    loadsOthers: loadingOf(file),
  };
}

function partsOf({ analysis: { file, source }, list }: LintedProgram): Part[] {
  const hidden = file ? hiddenCodeOf(file) : source.text;
  const parts = [...(file ? [readScript(file, list)] : []), ...(hidden ? [guessScript(hidden)] : [])];
  return parts.map((part) => ({ ...part, at: source.offset }));
}

const soonest = (parts: Part[]): ScriptSummary['loadsOthers'] =>
  (parts.find(({ loadsOthers }) => loadsOthers === 'now') ?? parts.find(({ loadsOthers }) => loadsOthers))
    ?.loadsOthers;

function pageSummaryOf(page: PageView, parts: Part[], supplies: string[]): PageSummary {
  const byScript = new Map<number, Part[]>();
  for (const part of parts) remember(byScript, part.at, () => []).push(part);
  const loads = page.loads.map((load) => {
    const own = load.kind === 'inline' ? (byScript.get(load.at) ?? []) : [];
    const defines = unique(own.flatMap((part) => part.defines.map(({ name }) => name)));
    return own.length > 0 ? { ...load, defines, loadsOthers: soonest(own) } : load;
  });
  return { loads, isStatic: page.isStatic, isDocument: page.isDocument, supplies: unique(supplies) };
}

export function scriptSummaryOf(programs: readonly LintedProgram[], text: string): ScriptSummary {
  const parts = programs.flatMap(partsOf);
  const { page } = programs[0]!.analysis;
  const { supplies = [], calls = [] } = page?.printed ?? {};
  return {
    defines: parts.flatMap(({ defines }) => defines).filter(({ name }) => !holdsStandIn(name)),
    uses: unique([...parts.flatMap(({ uses }) => uses), ...namedForCallingIn(text), ...calls]),
    writes: unique(parts.flatMap(({ writes }) => writes)),
    ...(page ? { page: pageSummaryOf(page, parts, supplies) } : { loadsOthers: soonest(parts) }),
  };
}
