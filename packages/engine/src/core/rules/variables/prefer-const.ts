import type { Fix } from '../../base/codes.ts';
import { kindOf, type Binding } from '../../scope/model.ts';
import { isForEach, isLoopHead, siblingsOf, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import { isAssignedOutside, unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import { choice, flag } from '../check-options.ts';
import { replace, rewrite } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isPlainScript } from './plain-script.ts';

type File = LintedFile<'W506', { destructuring: string; ignoreReadBeforeAssign: boolean }>;

/** A variable that could be a constant. */
interface Candidate {
  binding: Binding;
  /** Its name where it gets its value. */
  id: Node;
  isReadEarlier: boolean;
}

/** Could this assignment be a declaration? Not if it also sets a property, or a variable from further out. */
function couldDeclare(id: Node, { scope }: Binding, file: LintedFile): boolean {
  const pattern = patternRootOf(id);
  const statement = pattern.parent.parent;
  if (pattern.parent.type !== 'AssignmentExpression' || statement.type !== 'ExpressionStatement')
    return false;
  if (!siblingsOf(statement) || file.scopes.at(id.start) !== scope) return false;
  const isForeign = (other: Binding | undefined): boolean =>
    other !== undefined && (other.scope !== scope || kindOf(other) === 'param');
  return (
    !nodesIn(pattern, 'MemberExpression', file).some((member) => patternRootOf(member) === pattern) &&
    !file.scopes.referencesIn(pattern).some(({ isWrite, binding }) => isWrite && isForeign(binding))
  );
}

function candidateOf(binding: Binding, file: File): Candidate | undefined {
  const { id: name, node } = binding.declarations[0];
  if (node.type !== 'VariableDeclarator' || isAssignedOutside(binding, file)) return undefined;
  const hasValue = node.init !== null || (isLoopHead(node.parent) && isForEach(node.parent.parent));
  const writes = binding.references.filter(({ isWrite }) => isWrite);
  if (writes.length !== (hasValue ? 0 : 1)) return undefined;
  const id = hasValue ? name : (writes[0]!.id as Node);
  if (!hasValue && !couldDeclare(id, binding, file)) return undefined;
  const isReadEarlier = (binding.references[0]?.id.start ?? Infinity) < id.start;
  return isReadEarlier && file.own.ignoreReadBeforeAssign ? undefined : { binding, id, isReadEarlier };
}

/** Other code may assign to the top level of a plain script, to a namespace's export, to a prop that Svelte binds, and through `eval`. */
function isOutOfReach({ scope, declarations: [{ node }] }: Binding, file: LintedFile): boolean {
  if (['eval', '$bindable'].some((name) => file.scopes.usesOf(name).length > 0)) return false;
  if (scope.kind === 'namespace') return node.parent.parent.type !== 'ExportNamedDeclaration';
  return scope.kind !== 'program' || !isPlainScript(file);
}

const toConst = (node: NodeOf<'VariableDeclaration'>): Fix =>
  rewrite(node, { ...node, kind: 'const' }, [replace({ start: node.start, end: node.start + 3 }, 'const')]);

export default defineCheck({
  name: 'prefer-const',
  group: 'opt-in',
  options: {
    destructuring: choice(
      'Whether "any" or "all" names of a pattern have to keep their values.',
      ['any', 'all'],
      'any',
    ),
    ignoreReadBeforeAssign: flag('Passes over a variable that is mentioned above its assignment.'),
  },
  codes: {
    W506: {
      message: "'{a}' only ever has one value; declare it with 'const'.",
      why: 'Then `let` marks the few variables that do change.',
      example: 'let limit = 10;\nshow(limit);',
      fix: 'Changes `let` to `const`, where that holds for all its names.',
    },
  },
  check(file) {
    const variables = file.scopes.bindings.filter((binding) => kindOf(binding) === 'let');
    const candidates = variables.flatMap((binding) => candidateOf(binding, file) ?? []);
    const declarationOf = ({ declarations: [{ node }] }: Binding): Node => node.parent;

    // The declarations and patterns that hold a name which has to stay a variable.
    const constant = new Map(candidates.map((each) => [each.binding, each]));
    const mixed = new Set<Node>();
    for (const binding of variables) {
      const { declarations, references } = binding;
      if (constant.get(binding)?.id !== declarations[0].id) mixed.add(declarationOf(binding));
      if (constant.has(binding)) continue;
      for (const { id } of [...declarations, ...references.filter(({ isWrite }) => isWrite)])
        mixed.add(patternRootOf(id as Node));
    }

    for (const { binding, id, isReadEarlier } of candidates) {
      const declaration = declarationOf(binding) as NodeOf<'VariableDeclaration'>;
      if (file.own.destructuring === 'all' && mixed.has(patternRootOf(id))) continue;
      // The head of a counting loop is left as it is.
      if (isLoopHead(declaration) && !isForEach(declaration.parent)) continue;
      file.report('W506', isReadEarlier ? binding.declarations[0].id : id, {
        a: binding.name,
        question: unlessUsedElsewhere(binding, file),
        fix: () =>
          mixed.has(declaration) || !isOutOfReach(binding, file) ? undefined : toConst(declaration),
      });
    }
  },
});
