import type { Details } from '../../base/codes.ts';
import { contains } from '../../base/ranges.ts';
import {
  kindOf,
  type Binding,
  type Declaration,
  type DeclarationKind,
  type Reference,
  type Scope,
} from '../../scope/model.ts';
import { isFunction } from '../../syntax/nodes.ts';
import { idioms, words } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { defineCheck } from '../rule.ts';
import { judgedAt } from './judged-at.ts';
import namespaceWrite from './namespace-write.ts';

const isVariable = ({ kind }: Declaration): boolean => kind === 'var' || kind === 'let' || kind === 'param';

/** Inside a function its own name means the function; elsewhere the last declaration of the nearest block counts. */
function kindAt(offset: number, binding: Binding): DeclarationKind {
  const { declarations } = binding;
  if (declarations.some(({ kind, node }) => kind.endsWith('function') && contains(node, offset)))
    return 'function';
  const visible = declarations.filter(({ kind, scope }) => kind !== 'type' && contains(scope, offset));
  return visible.sort((a, b) => a.scope.start - b.scope.start).at(-1)?.kind ?? kindOf(binding);
}

function timingOf(start: number, scope: Scope, file: LintedFile): Details {
  const when = judgedAt(scope, start, file);
  return { when, silencedAt: [start, when] };
}

/** A function that replaces itself at its first call, or the `name || (name = {})` of a compiled namespace. */
function isIdiom({ parent, start }: Reference['id'], { declarations }: Binding): boolean {
  if (parent.type !== 'AssignmentExpression') return false;
  const givesFunction = isFunction(parent.right) || parent.right.type === 'ConditionalExpression';
  return (
    parent.parent.type === 'LogicalExpression' ||
    (givesFunction && declarations.some(({ node }) => contains(node, start)))
  );
}

interface Write {
  id: Reference['id'];
  binding: Binding;
  kind: DeclarationKind;
}

/** The assignments to what is not plainly a variable. */
const writesOf = perFile(({ scopes }: LintedFile): Write[] => {
  const writes: Write[] = [];
  for (const { id, binding, isWrite } of scopes.references)
    if (isWrite && binding && !binding.declarations.every(isVariable))
      writes.push({ id, binding, kind: kindAt(id.start, binding) });
  return writes;
});

function reportWrite(code: string, { id, binding, kind }: Write, file: LintedFile): void {
  file.report(code, id, {
    a: id.name,
    b: code === 'W021' ? kind : undefined,
    ...timingOf(id.start, binding.scope, file),
  });
}

const reportWritesTo =
  (kind: DeclarationKind, code: string) =>
  (file: LintedFile): void => {
    for (const write of writesOf(file)) if (write.kind === kind) reportWrite(code, write, file);
  };

const E013 = {
  message: "'{a}' is a constant and cannot be assigned to.",
  why: 'Assigning to a `const` or an import throws a TypeError.',
  example: '/* jshint esversion: 6 */\nconst limit = 1;\nlimit = 2;',
};

const W021 = {
  message: "This overwrites the {b} '{a}'; use a variable for what has to change.",
  why: 'Readers expect the name of a function or class to keep its meaning.',
  example: 'function start() {}\nstart = null;',
};

export const noConstAssign = defineCheck({
  name: 'no-const-assign',
  codes: { E013 },
  check: reportWritesTo('const', 'E013'),
});

export const noImportAssign = defineCheck({
  name: 'no-import-assign',
  parts: [namespaceWrite],
  codes: {
    E013: { ...E013, example: "/* jshint esversion: 6 */\nimport limit from './limit.js';\nlimit = 2;" },
  },
  check: reportWritesTo('import', 'E013'),
});

export const noClassAssign = defineCheck({
  name: 'no-class-assign',
  codes: { W021: { ...W021, example: '/* jshint esversion: 6 */\nclass Box {}\nBox = null;' } },
  check: reportWritesTo('class', 'W021'),
});

export const noFuncAssign = defineCheck({
  name: 'no-func-assign',
  options: idioms('a function that replaces itself'),
  codes: { W021 },
  check(file) {
    for (const write of writesOf(file)) {
      const { id, binding, kind } = write;
      const isMeant = kind === 'function' && file.ownAt(id.start).allowIdioms && isIdiom(id, binding);
      if (kind.endsWith('function') && !isMeant) reportWrite('W021', write, file);
    }
  },
});

export const noExAssign = defineCheck({
  name: 'no-ex-assign',
  codes: {
    W022: {
      message: 'This overwrites the error that was caught; use another variable.',
      why: 'The original error is lost.',
      example: 'try { start(); } catch (error) { error = null; }',
    },
  },
  check(file) {
    for (const { id, kind } of writesOf(file)) if (kind === 'exception') file.report('W022', id);
  },
});

export const noGlobalAssign = defineCheck({
  name: 'no-global-assign',
  aliases: ['no-native-reassign'],
  options: { exceptions: words('Globals that may be assigned to.') },
  codes: {
    W020: {
      message: "'{detail}' is a read-only global.",
      why: 'Other code relies on its value. If it is yours to change, set it to true in `globals`.',
      example: 'Array = [];',
    },
  },
  check(file) {
    for (const { id, isWrite } of file.scopes.unresolved) {
      if (!isWrite || file.globals.isWritable(id.name) !== false || file.own.exceptions.includes(id.name))
        continue;
      // Assigning to it is how a script leaves the page.
      if (id.name === 'location' && file.options.modern) continue;
      file.report('W020', id, { detail: id.name, ...timingOf(id.start, file.scopes.program, file) });
    }
  },
});
