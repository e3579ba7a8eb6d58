import type { Range } from '../../core/base/ranges.ts';
import { Components } from './components.ts';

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
 * Tells what leads where in a graph that is explored on demand. Components are numbered as they are finished, so
 * that a tree, a chain or a cycle of any size is one range of numbers.
 */
export class Reachability<Node> {
  private readonly components: Components<Node>;
  private readonly byNumber: Component<Node>[] = [];

  constructor(
    successorsOf: (node: Node) => Node[],
    onFinished: (component: Component<Node>, successors: Component<Node>[]) => void,
  ) {
    this.components = new Components(successorsOf, ({ number, nodes }, later) => {
      const successors = later.map((each) => this.byNumber[each.number]!);
      const reach = joined([{ start: number, end: number + 1 }, ...successors.flatMap((each) => each.reach)]);
      onFinished((this.byNumber[number] = { number, nodes, reach }), successors);
    });
  }

  componentOf(node: Node): Component<Node> {
    return this.byNumber[this.components.of(node).number]!;
  }
}
