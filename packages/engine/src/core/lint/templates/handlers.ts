import type { Range } from '../../base/ranges.ts';
import { analyzeScopes } from '../../scope/analyze.ts';
import type { Page } from '../../source/html.ts';
import { programOf } from '../../source/programs.ts';
import { holdsStandIn, replaced } from '../../source/templates/stand-ins.ts';
import { startingIn, type Template } from '../../source/templates/template.ts';
import { callOf, isUnary, memberOf, type Node } from '../../syntax/nodes.ts';
import { parse } from '../../syntax/parse.ts';

/** A handler also sees the members of its element, its form and its document. */
const ELEMENT_METHODS = new Set(
  `after append appendChild before blur checkValidity click closest createElement dispatchEvent execCommand
  getAttribute getElementById getElementsByClassName getElementsByName getElementsByTagName hasAttribute hidePopover
  insertAdjacentHTML load matches pause play prepend querySelector querySelectorAll remove removeAttribute
  replaceWith reportValidity requestFullscreen requestSubmit reset scrollIntoView select setAttribute
  setCustomValidity setSelectionRange show showModal showPicker showPopover stepDown stepUp submit toggleAttribute
  togglePopover write writeln`.split(/\s+/),
);

const ENTITY = /&amp;&amp;|&(?:amp|lt|gt|quot|apos|#0?3[49]|#x2[27]);/g;

/** Each is padded, so that the code keeps its places. */
function decode(entity: string): string {
  const named = { am: entity.length > 5 ? '&&' : '&', lt: '<', gt: '>' }[entity.slice(1, 3)];
  return (named ?? (/quot|34|22/.test(entity) ? '"' : "'")).padEnd(entity.length);
}

export interface HandlerCall extends Range {
  name: string;
}

/** `save()`, or `Shop.open()`: with a small letter, `form.submit()` may mean anything on the page. */
function isCalled(id: Node & { name: string }): boolean {
  let callee: Node = id;
  while (/^[A-Z]/.test(id.name) && memberOf(callee)) callee = callee.parent;
  return callOf(callee) !== undefined;
}

function callsIn(code: string): HandlerCall[] {
  const { tree } = parse(code, programOf('').dialect);
  if (!tree) return [];
  const { unresolved } = analyzeScopes(tree, { confinesFunctions: () => false, isAmbient: false });
  // It asks first whether a name is there.
  if (/\bwindow\./.test(code) || unresolved.some(({ id }) => isUnary(id.parent, 'typeof'))) return [];
  return unresolved.flatMap(({ id }) => (isCalled(id as Node & HandlerCall) ? id : []));
}

/** The globals that a page's handlers call. A handler that does not parse is passed over. */
export function handlerCallsOf({ text, tags }: Template, { handlers, elementNames }: Page): HandlerCall[] {
  return handlers.flatMap((range) => {
    const standIns = startingIn(tags, range).map((tag) => ({
      ...tag,
      form: tag.prints ? ('x' as const) : ('' as const),
    }));
    const code = replaced(text, range, standIns).replace(ENTITY, decode);
    return (code.includes('(') ? callsIn(code) : [])
      .filter(({ name }) => !holdsStandIn(name) && !ELEMENT_METHODS.has(name) && !elementNames.has(name))
      .map(({ name, start, end }) => ({ name, start: range.start + start, end: range.start + end }));
  });
}
