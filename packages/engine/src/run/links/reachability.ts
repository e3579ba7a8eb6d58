import type { Range } from '../../core/base/ranges.ts';

/** Nodes that all lead to each other, and what they lead to. */
export interface Component<Node> {
  number: number;
  nodes: Node[];
  /** The numbers of the components that it leads to, its own included, as ascending ranges. */
  reach: Range[];
}

function joined(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/**
 * Tells what leads where in a graph that is explored on demand. Components are numbered as Tarjan's algorithm
 * finishes them, so that a tree, a chain or a cycle of any size is one range of numbers.
 */
export class Reachability<Node> {
  private readonly components = new Map<Node, Component<Node>>();
  private count = 0;

  constructor(
    private readonly successorsOf: (node: Node) => Node[],
    private readonly onFinished: (component: Component<Node>, successors: Component<Node>[]) => void,
  ) {}

  componentOf(node: Node): Component<Node> {
    if (!this.components.has(node)) this.explore(node);
    return this.components.get(node)!;
  }

  /** Does not recurse, since a chain may be long. */
  private explore(start: Node): void {
    const unfinished: { node: Node; successors: Node[] }[] = [];
    const depths = new Map<Node, number>();
    const path: { depth: number; low: number; next: number }[] = [];
    const enter = (node: Node): void => {
      const depth = unfinished.push({ node, successors: this.successorsOf(node) }) - 1;
      depths.set(node, depth);
      path.push({ depth, low: depth, next: 0 });
    };
    enter(start);
    for (let step; (step = path.at(-1));) {
      const successor = unfinished[step.depth]!.successors[step.next++];
      if (successor === undefined) {
        path.pop();
        if (step.low === step.depth) this.finish(unfinished.splice(step.depth));
        else path.at(-1)!.low = Math.min(path.at(-1)!.low, step.low);
      } else if (!depths.has(successor) && !this.components.has(successor)) enter(successor);
      else if (!this.components.has(successor)) step.low = Math.min(step.low, depths.get(successor)!);
    }
  }

  private finish(members: { node: Node; successors: Node[] }[]): void {
    const number = this.count++;
    const successors = members.flatMap((member) =>
      member.successors.flatMap((node) => this.components.get(node) ?? []),
    );
    const reach = joined([{ start: number, end: number + 1 }, ...successors.flatMap((each) => each.reach)]);
    const component = { number, nodes: members.map(({ node }) => node), reach };
    for (const node of component.nodes) this.components.set(node, component);
    this.onFinished(component, successors);
  }
}
