import { remember } from '../../base/memo.ts';
import type { LintedFile } from '../linted-file.ts';
import { kindOf, type Binding, type Declaration, type Scope } from '../../scope/model.ts';
import { perFile } from '../per-file.ts';
import { judgedAt } from './judged-at.ts';
import { isUsed } from './usage.ts';
import { isUsedImplicitly } from './used-implicitly.ts';

export interface Unused {
  name: string;
  /** Absent for a name in a `global` directive. */
  binding?: Binding;
  place: number;
  /** The offset whose options decide on it. */
  when: number;
  /** An `early-param` has a used parameter after it. */
  kind: 'variable' | 'param' | 'early-param';
}

/** Of several declarations, JSHint names the last in the outermost block, else the one that a nested block hands up. */
function blamed(declarations: Declaration[], scope: Scope): Declaration {
  const direct = declarations.findLast((declaration) => declaration.scope === scope);
  if (direct || declarations.length === 1) return direct ?? declarations[0]!;
  let inner = declarations[0]!.scope;
  while (inner.parent && inner.parent !== scope) inner = inner.parent;
  return blamed(
    declarations.filter(({ id }) => id.start < inner.end),
    inner,
  );
}

function addVariable(unused: Unused[], binding: Binding, file: LintedFile): void {
  const { name, scope } = binding;
  const declarations = binding.declarations.filter(({ kind }) => kind !== 'param' && kind !== 'exception');
  if (declarations.length === 0 || isUsedImplicitly(binding, file)) return;
  const place = blamed(declarations, scope).id.start;
  unused.push({ name, binding, place, when: judgedAt(scope, place, file), kind: 'variable' });
}

/** The names of the caught exceptions that each function uses. */
const usedExceptionsOf = perFile(({ scopes }: LintedFile): Map<Scope, Set<string>> => {
  const used = new Map<Scope, Set<string>>();
  for (const binding of scopes.bindings) {
    const { home } = binding.scope;
    if (kindOf(binding) === 'exception' && binding.references.some(({ scope }) => scope.home === home))
      remember(used, home, () => new Set<string>()).add(binding.name);
  }
  return used;
});

/** JSHint takes the use of a caught exception for that of the parameter with its name. */
const isUsedAsException = ({ name, scope }: Binding, file: LintedFile): boolean =>
  !file.options.modern && (usedExceptionsOf(file).get(scope)?.has(name) ?? false);

function addScope(unused: Unused[], scope: Scope, file: LintedFile): void {
  const unusedParams: Binding[] = [];
  let lastNeededParam = -1;
  for (const binding of scope.bindings?.values() ?? []) {
    const isParam = kindOf(binding) === 'param';
    const isUnused = !isUsed(binding, file);
    if (isUnused) addVariable(unused, binding, file);
    if (!isParam) continue;
    // A parameter named `undefined` guards that value, and needs all those before it.
    if (binding.name === 'undefined') unusedParams.length = 0;
    else if (!isUnused || isUsedAsException(binding, file))
      lastNeededParam = binding.declarations[0].id.start;
    else if (!isUsedImplicitly(binding, file)) unusedParams.push(binding);
    else if (binding.declarations[0].id.parent.type.startsWith('TS'))
      lastNeededParam = binding.declarations[0].id.start;
  }
  for (const {
    name,
    declarations: [{ id }],
  } of unusedParams.reverse()) {
    const kind = id.start < lastNeededParam ? 'early-param' : 'param';
    unused.push({ name, place: id.start, when: scope.end - 1, kind });
  }
}

/** The names that `global` directives declare, and nothing uses. */
export function unusedGlobalsOf({ globals, scopes }: LintedFile): [name: string, place: number][] {
  return [...globals.declared].filter(
    ([name]) => !scopes.unresolvedByName.has(name) && !globals.exported.has(name),
  );
}

/** Every unused name, whatever the option `unused` says. */
export function findUnused(file: LintedFile): Unused[] {
  const when = file.scopes.program.end - 1;
  const unused = unusedGlobalsOf(file).map(([name, place]): Unused => ({
    name,
    place,
    when,
    kind: 'variable',
  }));
  for (const scope of file.scopes.all) {
    // An expression's own name is there for stack traces, or for recursion.
    if (scope.bindings && scope.kind !== 'name' && scope.kind !== 'class') addScope(unused, scope, file);
  }
  return unused;
}
