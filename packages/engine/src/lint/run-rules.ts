import type { Rule } from '../rules/rule.ts';
import type { Node } from '../syntax/nodes.ts';
import type { LintedFile } from './linted-file.ts';

interface Subscription {
  rule: Rule;
  handle: (node: Node, file: LintedFile) => void;
}

function subscribe(rules: readonly Rule[]): Map<string, Subscription[]> {
  const byType = new Map<string, Subscription[]>();
  for (const rule of rules) {
    for (const [type, handle] of Object.entries(rule.visit ?? {})) {
      if (!byType.has(type)) byType.set(type, []);
      byType.get(type)!.push({ rule, handle } as Subscription);
    }
  }
  return byType;
}

// Most files of a run have the same rules enabled as the one before.
let previous = { rules: [] as readonly Rule[], subscriptions: subscribe([]) };

function subscriptionsOf(rules: readonly Rule[]): Map<string, Subscription[]> {
  const isSame =
    rules.length === previous.rules.length && rules.every((rule, index) => rule === previous.rules[index]);
  if (!isSame) previous = { rules, subscriptions: subscribe(rules) };
  return previous.subscriptions;
}

/** Runs the enabled rules in one shared walk, then their whole-file checks. */
export function runRules(file: LintedFile, allRules: readonly Rule[]): void {
  const { timeline } = file.settings;
  const everyOptions = timeline.allOptions();
  const rules = allRules.filter(({ enabled }) => !enabled || everyOptions.some(enabled));
  const subscriptions = subscriptionsOf(rules);
  const { isUniform } = timeline;

  for (const node of file.tree.nodes) {
    const subscribers = subscriptions.get(node.type);
    if (!subscribers) continue;
    if (!isUniform) file.options = file.optionsAt(node.start);
    for (const { rule, handle } of subscribers) {
      file.rule = rule;
      handle(node, file);
    }
  }

  file.options = timeline.last.options;
  for (const rule of rules) {
    file.rule = rule;
    rule.check?.(file);
  }
}
