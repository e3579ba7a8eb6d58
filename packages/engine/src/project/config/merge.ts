import { isRecord, isStringList } from '../../core/base/is-object.ts';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { remember } from '../../core/base/memo.ts';
import type { Layer } from './expand.ts';

/** Merges as `extends` does: objects deeply, lists by joining them, and otherwise the later value wins. */
export function mergeLayers(layers: Layer[]): LintOptions {
  return layers.reduce<LintOptions>(
    (merged, { options, replaces }) =>
      replaces
        ? {
            ...merged,
            ...options,
            ...(isRecord(options.rules) && { rules: mergeRules(merged.rules, options.rules) }),
          }
        : mergeObjects(merged, options),
    {},
  );
}

/** What each pattern of `overrides` holds, in the order in which the patterns first appear. */
export function overridesByPattern(layers: Layer[]): Map<string, Layer[]> {
  const byPattern = new Map<string, Layer[]>();
  for (const { pattern, layer } of layers.flatMap(({ overrides }) => overrides)) {
    remember(byPattern, pattern, () => []).push(layer);
  }
  return byPattern;
}

/** Applies an override: its `globals` and `rules` are added, and its other keys replace what was there. */
export function applyOverride(options: LintOptions, override: LintOptions): LintOptions {
  const { globals, rules } = mergeObjects(options, override);
  return {
    ...options,
    ...override,
    ...(isRecord(globals) && { globals }),
    ...(isRecord(rules) && { rules }),
  };
}

function mergeObjects(parent: LintOptions, child: LintOptions): LintOptions {
  const merged = Object.entries(child).map(([key, value]): [string, unknown] => [
    key,
    (key === 'predef' ? mergePredef : key === 'rules' ? mergeRules : mergeValues)(parent[key], value),
  ]);
  return { ...parent, ...Object.fromEntries(merged) };
}

function mergeValues(parent: unknown, child: unknown): unknown {
  if (Array.isArray(parent) && Array.isArray(child)) return [...new Set<unknown>(parent.concat(child))];
  return isRecord(parent) && isRecord(child) ? mergeObjects(parent, child) : child;
}

/** Two keys may name one check and the later wins, so the child's come last. A bare level keeps the options. */
function mergeRules(parent: unknown, child: unknown): unknown {
  if (!isRecord(parent) || !isRecord(child)) return child;
  const own = Object.entries(child).map(([key, value]): [string, unknown] => {
    const inherited = [parent[key]].flat().slice(1);
    const setting = [value].flat();
    return [key, setting.length === 1 && inherited.length > 0 ? [...setting, ...inherited] : value];
  });
  return Object.fromEntries([
    ...Object.entries(parent).filter(([key]) => !Object.hasOwn(child, key)),
    ...own,
  ]);
}

/** `predef` is a list or an object, and in either the child's `name` undoes the parent's `-name`. */
function mergePredef(parent: unknown, child: unknown): unknown {
  const [inherited, own] = [predefAsObject(parent), predefAsObject(child)];
  if (!inherited || !own) return child;
  const opposite = (name: string): string => (name.startsWith('-') ? name.slice(1) : `-${name}`);
  const kept = Object.entries(inherited).filter(([name]) => !Object.hasOwn(own, opposite(name)));
  const merged = { ...Object.fromEntries(kept), ...own };
  return Array.isArray(parent) && Array.isArray(child) ? Object.keys(merged) : merged;
}

export function predefAsObject(predef: unknown): Record<string, unknown> | undefined {
  if (isStringList(predef)) return Object.fromEntries(predef.map((name) => [name, false]));
  return isRecord(predef) ? predef : undefined;
}
