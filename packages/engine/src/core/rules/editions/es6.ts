import {
  isForEach,
  isFunction,
  isMethod,
  type FunctionNode,
  type Node,
  type NodeOf,
} from '../../syntax/nodes.ts';
import { isAssigned, patternRootOf } from '../../syntax/patterns.ts';
import { defineCheck } from '../rule.ts';
import es12AndLater from './es12-and-later.ts';
import es5 from './es5.ts';
import es7To11 from './es7-to-11.ts';
import { gate, GATE_CODES, gateUnlessMoz, type GatedFile } from './gate.ts';
import literals from './literals.ts';

const startsLoop = ({ parent, start }: Node): boolean =>
  isForEach(parent) || (parent.parent.type === 'ForStatement' && parent.parent.init?.start === start);

function gatePattern(node: Node, file: GatedFile): void {
  const isOutermost =
    node.parent.type === 'AssignmentPattern' ? isFunction(node.parent.parent) : patternRootOf(node) === node;
  if (!isOutermost) return;
  if (isAssigned(node))
    gateUnlessMoz(
      file,
      'destructuring assignment',
      startsLoop(node) ? file.tokens.previous(node.start) : node.start,
    );
  else gateUnlessMoz(file, 'destructuring binding', file.tokens.previous(node.start));
}

function gateGenerator(node: FunctionNode, file: GatedFile): void {
  if (!node.generator || node.async || isMethod(node)) return;
  gate(
    file,
    6,
    'function*',
    node.type === 'FunctionDeclaration' ? file.tokens.following(node.start) : node.start,
  );
}

function gateProperty(node: NodeOf<'Property'>, file: GatedFile): void {
  if (node.parent.type === 'ObjectPattern') return;
  const { key, value, computed, method, shorthand } = node;
  if (computed)
    gateUnlessMoz(file, 'computed property names', file.tokens.previous(file.places.outer(key).start));

  if (shorthand) gateUnlessMoz(file, 'object short notation', node);
  if (!method || !isFunction(value)) return;
  if (value.generator && !value.async) gateUnlessMoz(file, 'generator functions', node);
  gateUnlessMoz(file, 'concise methods', file.places.tokenBefore(value.start));
}

const gateClass = (node: Node, file: GatedFile): void => gateUnlessMoz(file, 'class', node);
const gateExport = (node: Node, file: GatedFile): void => gateUnlessMoz(file, 'export', node);

export default defineCheck({
  name: 'no-newer-syntax',
  appliesTo: (options) => options.edition < 6,
  parts: [es5, es7To11, es12AndLater, literals],
  codes: GATE_CODES,
  visit: {
    ArrayPattern: gatePattern,
    ObjectPattern: gatePattern,
    ClassDeclaration: gateClass,
    ClassExpression: gateClass,
    ExportAllDeclaration: gateExport,
    ExportDefaultDeclaration: gateExport,
    ExportNamedDeclaration: gateExport,
    FunctionDeclaration: gateGenerator,
    FunctionExpression: gateGenerator,
    Property: gateProperty,
    ImportDeclaration: (node, file) => gateUnlessMoz(file, 'import', node),
    RestElement: (node, file) => gate(file, 6, 'rest operator', node),
    SpreadElement: (node, file) => gate(file, 6, 'spread operator', node),
    TemplateLiteral: (node, file) => gate(file, 6, 'template literal syntax', node),
    YieldExpression: (node, file) => gateUnlessMoz(file, 'yield', node),
    ForOfStatement: (node, file) => gateUnlessMoz(file, 'for of', file.tokens.after(node.left)),
    ArrowFunctionExpression(node, file) {
      const arrow = file.places.arrow(node);
      const before = file.tokens.previous(arrow);
      gate(file, 6, 'arrow function syntax (=>)', file.text[before] === ')' ? before : arrow);
    },
    AssignmentPattern(node, file) {
      if (isFunction(node.parent)) gateUnlessMoz(file, 'default parameters', file.tokens.after(node.left));
    },
    MetaProperty({ meta }, file) {
      if (meta.name === 'new') gate(file, 6, 'new.target', file.tokens.after(meta));
    },
    MethodDefinition({ key, value, computed }, file) {
      if (value.generator && !file.options.moz)
        gate(file, 6, 'function*', file.places.tokenBefore(value.start));
      if (computed)
        gateUnlessMoz(file, 'computed property names', file.tokens.previous(file.places.outer(key).start));
    },
    VariableDeclaration(node, file) {
      if (node.kind === 'let' || node.kind === 'const') gateUnlessMoz(file, node.kind, node);
    },
  },
});
