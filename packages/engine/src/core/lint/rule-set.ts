import { remember } from '../base/memo.ts';
import type { Options } from '../options/options.ts';
import { dropSuperseded } from '../rules/analysis/overlaps.ts';
import type { LintedFile } from '../rules/linted-file.ts';
import type { Logic } from '../rules/rule.ts';
import type { Reference } from '../scope/model.ts';
import type { Node } from '../syntax/nodes.ts';
import type { ListName } from '../syntax/walk.ts';
import type { TableRow } from './check-table.ts';

interface Subscription {
  row: TableRow;
  handle: (node: Node, file: LintedFile) => void;
}

interface ActiveRule {
  row: TableRow;
  logic: Logic;
}

/** The rules that some options enable, ready to run. */
interface Plan {
  byType: { type: ListName; subscriptions: Subscription[] }[];
  byName: Map<string, Subscription[]>;
  checks: ActiveRule[];
}

function subscribe(table: Map<string, Subscription[]>, row: TableRow, handlers: object = {}): void {
  for (const [key, handle] of Object.entries(handlers) as [string, Subscription['handle']][]) {
    table.set(key, [...(table.get(key) ?? []), { row, handle }]);
  }
}

function planWith(rules: readonly ActiveRule[]): Plan {
  const byType = new Map<ListName, Subscription[]>();
  const byName = new Map<string, Subscription[]>();
  for (const { row, logic } of rules) {
    subscribe(byType, row, logic.visit);
    subscribe(byName, row, logic.names);
  }
  return {
    byType: Array.from(byType, ([type, subscriptions]) => ({ type, subscriptions })),
    byName,
    checks: rules.filter(({ logic }) => logic.check),
  };
}

function runHandlers(subscriptions: readonly Subscription[], nodes: readonly Node[], file: LintedFile): void {
  const { timeline } = file.settings;
  const { isUniform } = timeline;
  // Most of a run is over before V8 has optimised this, and until then `for...of` is slow.
  for (let turn = 0; turn < subscriptions.length; turn++) {
    const { row, handle } = subscriptions[turn]!;
    file.rule = row;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index]!;
      if (!isUniform) file.options = timeline.at(node.start).options;
      handle(node, file);
    }
  }
}

function runTyped(byType: Plan['byType'], file: LintedFile): void {
  const lists = file.tree.nodes;
  for (let index = 0; index < byType.length; index++) {
    const { type, subscriptions } = byType[index]!;
    const nodes = lists.ofType(type);
    if (nodes.length > 0) runHandlers(subscriptions, nodes, file);
  }
}

const idOf = ({ id }: Reference): Node => id as Node;

function runNamed(byName: Plan['byName'], file: LintedFile): void {
  const { unresolvedByName, bindings } = file.scopes;
  unresolvedByName.forEach((references, name) => {
    const subscriptions = byName.get(name);
    if (subscriptions) runHandlers(subscriptions, references.map(idOf), file);
  });
  for (let index = 0; index < bindings.length; index++) {
    const { name, references } = bindings[index]!;
    const subscriptions = byName.get(name);
    if (subscriptions) runHandlers(subscriptions, references.map(idOf), file);
  }
}

function runChecks(checks: readonly ActiveRule[], file: LintedFile): void {
  const isPresent = (name: ListName): boolean => file.tree.nodes.ofType(name).length > 0;
  for (let index = 0; index < checks.length; index++) {
    const { row, logic } = checks[index]!;
    file.rule = row;
    if (!logic.needs || logic.needs.some(isPresent)) logic.check!(file);
  }
}

const MOST_PLANS = 64;

/** A list of rules, of which each file gets those that its options enable. */
export class RuleSet {
  // Files without directives share their config's options, and so one plan.
  private readonly plansByOptions = new WeakMap<Options, Plan>();
  // Directives make new options, but seldom a new choice of rules.
  private readonly plansByRules = new Map<string, Plan>();

  constructor(private readonly rows: readonly TableRow[]) {}

  /** Hands each rule the nodes and names that it asks for, then runs the whole-file checks. */
  run(file: LintedFile): void {
    const { timeline } = file.settings;
    const { byType, byName, checks } = this.planOf(timeline.allOptions());
    runTyped(byType, file);
    runNamed(byName, file);
    file.options = timeline.last.options;
    runChecks(checks, file);
    dropSuperseded(file);
  }

  private planOf(everyOptions: readonly Options[]): Plan {
    if (everyOptions.length > 1) return this.planFor(everyOptions);
    return remember(this.plansByOptions, everyOptions[0]!, () => this.planFor(everyOptions));
  }

  private planFor(everyOptions: readonly Options[]): Plan {
    const logics = this.rows.map((row) => row.logicUnder(everyOptions));
    const key = logics.map((logic, at) => logic && logic === this.rows[at]!.rule).join();
    if (this.plansByRules.size === MOST_PLANS) this.plansByRules.clear();
    return remember(this.plansByRules, key, () =>
      planWith(logics.flatMap((logic, at) => (logic ? { row: this.rows[at]!, logic } : []))),
    );
  }
}
