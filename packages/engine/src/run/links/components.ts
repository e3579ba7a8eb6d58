/** Nodes that all lead to each other. */
export interface Component<Node> {
  /** Lower than that of any component which leads to it. */
  number: number;
  nodes: Node[];
}

/** The strongly connected components of a graph that is explored on demand, by Tarjan's algorithm. */
export class Components<Node> {
  private readonly components = new Map<Node, Component<Node>>();
  private count = 0;

  constructor(
    private readonly successorsOf: (node: Node) => Node[],
    private readonly onFinished?: (component: Component<Node>, successors: Component<Node>[]) => void,
  ) {}

  of(node: Node): Component<Node> {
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
    const successors = members.flatMap((member) =>
      member.successors.flatMap((node) => this.components.get(node) ?? []),
    );
    const component = { number: this.count++, nodes: members.map(({ node }) => node) };
    for (const node of component.nodes) this.components.set(node, component);
    this.onFinished?.(component, successors);
  }
}
