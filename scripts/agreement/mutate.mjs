import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import { EXPRESSIONS, STATEMENTS, VALUES } from './mistakes.mjs';

const JsxParser = Parser.extend(jsx());

export const parseJavaScript = (text) =>
  JsxParser.parse(text, {
    ecmaVersion: 'latest',
    sourceType: /^(?:import|export)\b/m.test(text) ? 'module' : 'commonjs',
    ranges: true,
  });

/** The places of a tree that can take another expression or statement, and the names that it passes around. */
function survey(tree) {
  const found = { expressions: [], statements: [], names: [] };
  (function visit(node, isInFunction) {
    const values = [
      node.test,
      node.init,
      node.type === 'ReturnStatement' && node.argument,
      ...(node.arguments ?? []),
    ];
    const expressions = values.filter((value) => value && !/Spread|Declaration/.test(value.type));
    found.expressions.push(...expressions);
    found.names.push(...expressions.filter(({ type }) => type === 'Identifier'));
    const statements =
      node.type === 'SwitchCase' ? node.consequent : node.type === 'BlockStatement' ? node.body : [];
    if (isInFunction) found.statements.push(...statements.filter(({ directive }) => !directive));
    for (const child of Object.values(node).flat())
      if (child?.range) visit(child, isInFunction || node.type.includes('Function'));
  })(tree, false);
  return found;
}

function expand(template, names, random, depth = 0) {
  let text = template.includes('№') ? template.replaceAll('№', random.below(1e6)) : template;
  while (text.includes('‹'))
    text = text.replace(/‹([^‹›]*)›/g, (_, choices) => random.pick(choices.split('¦')));
  return text
    .replaceAll('¢', () => (depth > 1 ? '¤' : expand(random.pick(VALUES), names, random, depth + 1)))
    .replaceAll('¤', () => random.pick(names));
}

/** Mistakes that need no new code: a statement is lost, doubled, or left without its semicolon. */
const REARRANGEMENTS = [() => ';', (old) => `${old}\n${old}`, (old) => old.replace(/;$/, '')];

function parses(text, parse) {
  try {
    return Boolean(parse(text));
  } catch {
    return false;
  }
}

/** The text with up to `count` mistakes, in places that do not overlap. It still parses. */
export function mutate(
  text,
  random,
  { count = 12, parse = parseJavaScript, statements = STATEMENTS, heads } = {},
) {
  if (!parses(text, parse)) return text;
  const found = survey(parse(text));
  const places = [...found.expressions, ...found.statements];
  const chosen = Array.from({ length: Math.min(count, places.length) }, () => random.pick(places));
  let limit = text.length;
  for (const node of chosen.sort((a, b) => b.range[0] - a.range[0])) {
    const [start, end] = node.range;
    if (end > limit) continue;
    const old = text.slice(start, end);
    const nearby = found.names
      .filter(({ range }) => Math.abs(range[0] - start) < 300)
      .map(({ name }) => name);
    const names = ['thing', ...nearby.filter((name) => !/^(?:undefined|arguments)$/.test(name))];
    const isStatement = found.statements.includes(node);
    const kept = isStatement ? `${old};` : /^[\w.]+$/.test(old) && !/^\d/.test(old) ? old : `(${old})`;
    const mistake =
      isStatement && random.chance(0.15)
        ? random.pick(REARRANGEMENTS)(old)
        : expand(random.pick(isStatement ? statements : EXPRESSIONS), names, random).replaceAll(
            '§',
            () => kept,
          );
    const mutant = text.slice(0, start) + (isStatement ? ';' : '') + mistake + text.slice(end);
    if (parses(mutant, parse)) [text, limit] = [mutant, start];
  }
  for (let left = heads ? count / 3 : 0; left > 0; left--) {
    const mutant = `${expand(random.pick(heads), ['thing'], random)}\n${text}`;
    if (parses(mutant, parse)) text = mutant;
  }
  return text;
}
