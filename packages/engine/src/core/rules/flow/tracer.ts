import { isForEach, isFunction, isLoop, type Loop, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { ExpressionTracer } from './expression-tracer.ts';
import { Block } from './graph.ts';
import { cannotThrow, isEndless, isExecuted, type FlowFacts } from './statement-facts.ts';

/** Where a jump lands, and inside how many `try` statements and `finally` blocks that lies. */
interface Target {
  block: Block;
  guards: number;
  finalizers: number;
}

interface Targets {
  BreakStatement?: Target;
  ContinueStatement?: Target;
}

/** A `finally` block that has yet to run: its start for all but a normal end, and the jumps that wait for it. */
interface Guard {
  block: Block;
  waiting: Set<Target>;
}

/** Draws the paths through a function, a program or a static block, in time linear in its size. */
export class Tracer extends ExpressionTracer {
  /** Whether a path runs off the end, with no `return`. */
  readonly reachesEnd: boolean;
  private nearest: Targets = {};
  private labels: Map<string, Targets> | undefined = undefined;
  private readonly guards: Guard[] = [];
  private finalizers = 0;

  constructor(
    root: Node,
    watched: readonly Node[],
    private readonly facts?: FlowFacts,
  ) {
    super(root, watched);
    if (isFunction(root)) {
      for (const parameter of root.params) this.evaluate(parameter);
      this.trace(root.body);
    } else if (root.type === 'Program' || root.type === 'StaticBlock') this.traceList(root.body);
    else this.evaluate(root);
    this.reachesEnd = this.graph.current !== undefined;
    this.graph.enter(this.graph.exit);
  }

  private traceList(statements: readonly Node[]): void {
    let count = 0;
    while (count < statements.length && this.graph.current) this.trace(statements[count++]!);
    const dead = count > 0 && count < statements.length && statements.slice(count).find(isExecuted);
    if (dead) this.facts?.dead.set(dead, statements[count - 1]!);
  }

  private trace(node: Node): void {
    switch (node.type) {
      case 'ExpressionStatement':
      case 'VariableDeclaration':
        return this.evaluate(node);
      case 'BlockStatement':
        return this.traceList(node.body);
      case 'IfStatement':
        return this.choose(node, (branch) => this.trace(branch));
      case 'ReturnStatement':
      case 'ThrowStatement':
        if (this.finalizers > 0) this.facts?.exitsFromFinally.add(node);
        this.evaluate(node);
        return this.graph.leap(node.type === 'ThrowStatement' ? this.handler : this.graph.exit);
      case 'BreakStatement':
      case 'ContinueStatement': {
        const target = (node.label ? this.labels?.get(node.label.name) : this.nearest)?.[node.type];
        if (target && target.finalizers < this.finalizers) this.facts?.exitsFromFinally.add(node);
        if (target) this.linkTarget(target);
        return this.graph.leap(undefined);
      }
      case 'LabeledStatement': {
        const after = this.newTarget();
        (this.labels ??= new Map()).set(node.label.name, { BreakStatement: after });
        this.trace(node.body);
        return this.graph.enter(after.block);
      }
      case 'WithStatement':
        this.evaluate(node.object);
        return this.trace(node.body);
      case 'SwitchStatement':
        return this.traceSwitch(node);
      case 'TryStatement':
        return node.finalizer ? this.traceFinally(node, node.finalizer) : this.traceCatch(node);
      default:
        return isLoop(node) ? this.traceLoop(node) : this.evaluate(node);
    }
  }

  private newTarget(): Target {
    return { block: new Block(), guards: this.guards.length, finalizers: this.finalizers };
  }

  private linkTarget(target: Target): void {
    this.graph.link(target.block);
    if (target.guards < this.guards.length) this.guards.at(-1)!.waiting.add(target);
  }

  private traceLoop(loop: Loop): void {
    const { graph, nearest } = this;
    const [head, again, after] = [new Block(), this.newTarget(), this.newTarget()];
    this.nearest = { BreakStatement: after, ContinueStatement: again };
    for (let outer = loop.parent; outer.type === 'LabeledStatement'; outer = outer.parent)
      this.labels!.get(outer.label.name)!.ContinueStatement = again;

    this.evaluate(isForEach(loop) ? loop.right : loop.type === 'ForStatement' ? loop.init : null);
    graph.openLoops++;
    graph.enter(head);
    if (loop.type !== 'DoWhileStatement') this.traceLoopTest(loop, after.block);
    this.trace(loop.body);
    graph.enter(again.block);
    if (loop.type === 'DoWhileStatement') this.traceLoopTest(loop, after.block);
    if (loop.type === 'ForStatement') this.evaluate(loop.update);
    graph.leap(head);
    graph.openLoops--;
    graph.enter(after.block);
    this.nearest = nearest;
  }

  private traceLoopTest(loop: Loop, after: Block): void {
    if (isForEach(loop)) {
      this.graph.fork(after);
      this.evaluate(loop.left);
    } else if (loop.test && !isEndless(loop)) this.assume(loop.test, after);
  }

  private traceSwitch({ discriminant, cases }: NodeOf<'SwitchStatement'>): void {
    const { graph, nearest } = this;
    const after = this.newTarget();
    const starts = cases.map(() => new Block());
    this.nearest = { ...nearest, BreakStatement: after };
    this.evaluate(discriminant);
    cases.forEach(({ test }, index) => test && this.assume(test, starts[index]!, false));
    graph.leap(starts[cases.findIndex(({ test }) => !test)] ?? after.block);
    cases.forEach((clause, index) => {
      graph.enter(starts[index]!);
      this.traceList(clause.consequent);
      if (graph.current) this.facts?.openCases.add(clause);
    });
    graph.enter(after.block);
    this.nearest = nearest;
  }

  /** Traces code whose exceptions go to `handler`. */
  private protect(handler: Block, trace: () => void): void {
    const outer = this.handler;
    this.handler = handler;
    this.graph.fork(handler);
    trace();
    this.handler = outer;
  }

  private traceCatch({ block, handler }: NodeOf<'TryStatement'>): void {
    if (!handler) return this.trace(block);
    if (this.facts?.judgesCatch !== false && cannotThrow(block)) {
      this.facts?.dead.set(handler, block.body[0]!);
      return this.trace(block);
    }
    const [caught, after] = [new Block(), new Block()];
    this.protect(caught, () => this.trace(block));
    this.graph.leap(after);
    this.graph.enter(caught);
    this.evaluate(handler.param);
    this.trace(handler.body);
    this.graph.enter(after);
  }

  /**
   * The `finally` block is drawn twice, so that a path which enters it by throwing does not seem to go on
   * after it. Inside another one it is drawn once, or the copies would multiply.
   */
  private traceFinally(node: NodeOf<'TryStatement'>, finalizer: Node): void {
    const { graph } = this;
    const guard: Guard = { block: new Block(), waiting: new Set() };
    const normal = new Block();
    const isDrawnTwice = this.finalizers === 0;
    this.guards.push(guard);
    this.protect(guard.block, () => this.traceCatch(node));
    this.guards.pop();
    const endsNormally = graph.current !== undefined;
    if (isDrawnTwice) graph.leap(normal);

    this.finalizers++;
    graph.enter(guard.block);
    this.trace(finalizer);
    if (graph.current) for (const target of guard.waiting) this.linkTarget(target);
    graph.link(this.handler);
    if (isDrawnTwice || !endsNormally) graph.leap(undefined);
    graph.enter(normal);
    if (isDrawnTwice && endsNormally) this.trace(finalizer);
    this.finalizers--;
  }
}
