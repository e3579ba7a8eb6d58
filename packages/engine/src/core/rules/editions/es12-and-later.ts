import { isString, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { gate, GATE_CODES, type GatedFile } from './gate.ts';

/** TypeScript has had these since before any edition did, and compiles them away. */
function gateUnlessCompiled(file: GatedFile, edition: number, feature: string, node: Node): void {
  if (!file.source.dialect.typescript) gate(file, edition, feature, node);
}

function gateTopLevelAwait(node: Node, file: GatedFile): void {
  if (file.scopes.at(node.start).home.kind === 'program') gate(file, 13, 'top-level await', node);
}

function gateModuleRequest(
  node: NodeOf<'ImportDeclaration' | 'ExportAllDeclaration' | 'ExportNamedDeclaration'>,
  file: GatedFile,
): void {
  if (!node.source) return;
  const next = file.tokens.next(node.source.end);
  if (next < node.end && file.text[next] !== ';') gate(file, 16, 'import attributes', next);
  if ('phase' in node && node.phase) gate(file, Infinity, `import ${node.phase}`, node);
}

function gateStringName(names: (Node | null)[], file: GatedFile): void {
  const name = names.find(isString);
  if (name) gate(file, 13, 'string export names', name);
}

export default defineRule({
  appliesTo: (options) => options.edition < Infinity,
  codes: GATE_CODES,
  visit: {
    AwaitExpression: gateTopLevelAwait,
    ImportDeclaration: gateModuleRequest,
    ExportNamedDeclaration: gateModuleRequest,
    ExportSpecifier: (node, file) => gateStringName([node.local, node.exported], file),
    ImportSpecifier: (node, file) => gateStringName([node.imported], file),
    StaticBlock: (node, file) => gate(file, 13, 'class static blocks', node),
    AccessorProperty: (node, file) => gateUnlessCompiled(file, Infinity, 'auto-accessors', node),
    Decorator: (node, file) => gateUnlessCompiled(file, Infinity, 'decorators', node),
    AssignmentExpression(node, file) {
      const { operator } = node;
      if (operator === '||=' || operator === '&&=' || operator === '??=')
        gate(file, 12, 'logical assignment', file.places.pivot(node));
    },
    ExportAllDeclaration(node, file) {
      gateStringName([node.exported], file);
      gateModuleRequest(node, file);
    },
    ForOfStatement(node, file) {
      if (node.await) gateTopLevelAwait(node, file);
    },
    ImportExpression(node, file) {
      if (node.options) gate(file, 16, 'import attributes', node.options);
      if ('phase' in node && node.phase) gate(file, Infinity, `import.${node.phase}`, node);
    },
    // A private name's uses follow from its declaration, so only that is reported.
    MethodDefinition(node, file) {
      if (node.key.type === 'PrivateIdentifier') gate(file, 13, 'private methods', node.key);
    },
    PropertyDefinition(node, file) {
      if (node.key.type === 'PrivateIdentifier') gate(file, 13, 'private fields', node.key);
      else gateUnlessCompiled(file, 13, 'class fields', node);
    },
    VariableDeclaration(node, file) {
      if (node.kind.endsWith('using')) gate(file, 17, `${node.kind} declarations`, node);
    },
  },
});
