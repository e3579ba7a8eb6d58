import type { AST } from 'svelte/compiler';
import { library } from '../../base/platform.ts';
import type { Range } from '../../base/ranges.ts';
import { blank, gapsAround } from '../blank.ts';
import { addScript, emptyComponent, type Markup } from '../embedded.ts';
import { readSvelteTemplate } from './svelte-template.ts';

const svelte = library('svelte');

export const RUNES = ['$bindable', '$derived', '$effect', '$host', '$inspect', '$props', '$state'];

/**
 * What Svelte hands to a preprocessor before it parses, since that may be in any language. A comment is matched only
 * to be stepped over. A tag with an `{expression}` among its attributes is markup.
 */
const BLOCK =
  /<!--[^]*?-->|(?<=(?:^|>)[ \t]*)(<(script|style|template(?=[^>]*\slang=))(?=[\s>])((?:[^>"'{]|"[^"]*"|'[^']*')*)(?<!\/)>)([^]*?)<\/\2\s*>/gm;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

interface Block extends Range {
  name: string;
  tag: Range;
  attributes: Partial<Record<string, string>>;
}

function blocksIn(text: string): Block[] {
  return [...text.matchAll(BLOCK)].flatMap(({ index, 1: tag, 2: name, 3: written = '', 4: body = '' }) => {
    if (tag === undefined) return [];
    const start = index + tag.length;
    const attributes = Array.from(written.matchAll(ATTRIBUTE), ([, key, ...values]) => [
      key!,
      values.join(''),
    ]);
    return {
      name: name!,
      start,
      end: start + body.length,
      tag: { start: index, end: start },
      attributes: Object.fromEntries(attributes) as Block['attributes'],
    };
  });
}

/** Its scripts are blanked, since hintkit's own parsers are faster, and read on after an early error. */
function parse(text: string, blocks: Block[], component: Markup): AST.Root | undefined {
  try {
    return svelte().parse(blank(text, blocks), { modern: true });
  } catch (error) {
    const { position, message } = error as Error & { position?: [number, number] };
    if (!position) throw error;
    component.fault = { offset: position[0], description: message };
    return undefined;
  }
}

export function readSvelte(text: string): Markup {
  const component = emptyComponent('svelte');
  const blocks = blocksIn(text);
  const root = parse(text, blocks, component);
  const isOwnScript = ({ name, tag, attributes }: Block): boolean =>
    root
      ? [root.instance, root.module].some((script) => script?.start === tag.start)
      : name === 'script' && !attributes.src && /^[\r\n]?$/.test(text.charAt(tag.start - 1));

  if (root) component.template = readSvelteTemplate(text, root, component);
  else component.skipped.push(...gapsAround(blocks, text.length));
  component.provided = [...RUNES, '$$props', '$$restProps', '$$slots', ...snippetsOf(root)];
  for (const block of blocks) {
    const { attributes } = block;
    if (isOwnScript(block)) {
      const isModule = attributes.context === 'module' || attributes.module !== undefined;
      addScript(component, { ...block, shares: isModule ? 'all' : 'imports' }, text);
      component.code.push(attributes.generics ?? '');
    } else if (block.name !== 'style') {
      component.code.push(text.slice(block.start, block.end));
    }
  }
  return component;
}

/** The scripts can use those that stand at the top of the markup. */
function snippetsOf(root: AST.Root | undefined): string[] {
  return (
    root?.fragment.nodes.flatMap((node) => (node.type === 'SnippetBlock' ? node.expression.name : [])) ?? []
  );
}
