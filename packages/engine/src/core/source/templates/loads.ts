// What a page says of the scripts that it loads, and where it leaves that to the server.
import { contains, rangeAt, type Range } from '../../base/ranges.ts';
import type { Address, Load } from '../../base/site-summary.ts';
import type { Page, ScriptTag } from '../html.ts';
import { branchAt, choicesOf } from './choices.ts';
import { overlapsOf, quotedIn, startingIn, type Template } from './template.ts';

/** Stands for what a tag prints. */
const HOLE = '\0';
const REMOTE = /^\s*(?:[a-z][\w+.-]*:|\/\/)/i;

/** The names under which a variable holds markup, or a tag asks for its text to be taken as that. */
const HOLDS_MARKUP =
  /script|js\b|asset|head|foot|content|body|html|yield|slot|raw|safe|includ|extend|layout/i;
const ONE_VARIABLE =
  /^(?:\{\{|<%=|<\?=|<\?php\s+echo|[$#]\{|@)[-~\s]*[$@]?\w+(?:(?:\.|->)\w+|\[[^\]]*\])*[-~\s;]*(?:\}\}?|[%?]>)?$/;
/** Web servers and build tools fill scripts in at such comments. */
const PLACEHOLDER =
  /^<!--\s*(?:#include|(?:inject|bower|build|include)\b|[^>]*\bscripts?\s*(?:end|start|here)\b)/i;

/** A URL with its tags taken out. A helper that is given a script's path is taken to print that after something. */
function urlIn(range: Range, { text, tags }: Template): string {
  let url = '';
  let done = range.start;
  for (const tag of startingIn(tags, range)) {
    const paths = quotedIn(text, tag).match(/.*\.m?js(?:\?.*)?$/gm) ?? [];
    const path = paths.length === 1 ? paths[0] : '';
    url += text.slice(done, tag.start) + (url === '' && REMOTE.test(path) ? path : HOLE + path);
    done = tag.end;
  }
  return (url + text.slice(done, range.end)).trim().replace(/^~/, HOLE);
}

function addressOf(url: string, { hasBase }: Page): Address | undefined {
  const whole = url.replace(/[?#][^]*/, '');
  const path = whole.slice(whole.lastIndexOf(HOLE) + 1);
  // A hole within the name leaves only its ending.
  if (!/(?:^|\/)\w[^/]*\.\w+$/.test(path)) return undefined;
  return { path, from: path !== whole || hasBase ? 'server' : path.startsWith('/') ? 'root' : 'page' };
}

function timingOf(tag: ScriptTag, { text, tags }: Template): Load['timing'] {
  const { attributes, src, contents } = tag;
  const mayBeAttribute = (each: Range): boolean =>
    !(src && contains(src, each.start)) && !/=\s*["'][^"']*$/.test(text.slice(tag.start, each.start));
  if (startingIn(tags, tag).some(mayBeAttribute)) return 'unknown';
  // An inline classic script runs at once, whatever it says.
  if (!src && !contents.isModule) return undefined;
  return 'async' in attributes ? 'async' : 'defer' in attributes || contents.isModule ? 'defer' : undefined;
}

function loadOf(tag: ScriptTag, template: Template, page: Page): Load {
  const { src, contents } = tag;
  const common = { timing: timingOf(tag, template), isModule: contents.isModule || undefined };
  if (!src) return { ...common, at: contents.start, kind: 'inline' };
  const url = urlIn(src, template);
  if (REMOTE.test(url)) return { ...common, at: src.start, kind: 'remote' };
  const isChoice = startingIn(template.blocks, src).length > 0;
  const address = isChoice ? undefined : addressOf(url, page);
  return { ...common, at: src.start, kind: address ? 'file' : 'unknown', address };
}

/** Where script tags may come to stand that the page does not show. */
function gapsIn({ text, tags, scripts, isCertain }: Template, page: Page): Range[] {
  const mayPrintScripts = (tag: Range): boolean => {
    const written = text.slice(tag.start, tag.end);
    return HOLDS_MARKUP.test(written) || (isCertain && !ONE_VARIABLE.test(written));
  };
  const isInContent = ({ start, end }: Range): boolean =>
    overlapsOf(page.content, { start, end }).length > 0 && !rangeAt(scripts, start);
  return [
    ...(page.isDocument ? [] : [{ start: -1, end: 0 }]),
    ...tags.filter((tag) => tag.prints && isInContent(tag) && mayPrintScripts(tag)),
    ...page.comments.filter(({ start, end }) => PLACEHOLDER.test(text.slice(start, end))),
  ];
}

export function loadsOf(template: Template, page: Page): Load[] {
  const written = page.scriptTags.map((tag) => loadOf(tag, template, page));
  const known = new Set(written.map(({ at }) => at));
  const all: Load[] = [
    ...written,
    ...template.scripts
      .filter(({ start }) => !known.has(start))
      .map(({ start }): Load => ({ at: start, kind: 'inline' })),
    ...gapsIn(template, page).map(({ start }): Load => ({ at: start, kind: 'unknown' })),
  ].sort((a, b) => a.at - b.at);
  const loads = all.filter(({ kind }, index) => kind !== 'unknown' || all[index - 1]?.kind !== 'unknown');
  const choices = choicesOf({ ...template, scripts: loads.map(({ at }) => ({ start: at, end: at + 1 })) });
  return loads.map((load) => {
    const branch = branchAt(choices, load.at);
    return branch ? { ...load, branch: { start: branch.start, end: branch.end } } : load;
  });
}
