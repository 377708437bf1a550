import FlatQueue from 'flatqueue';
import type { Graph } from '../types.ts';

/** Dijkstra's search, a node at a time, so that the caller can prune it. It is reused from search to search. */
export class Dijkstra {
  readonly metres: Float64Array;
  /** The node from which each was reached, or -1 for a start. */
  readonly parent: Int32Array;
  private readonly graph: Graph;
  private readonly queue = new FlatQueue<number>();
  private readonly reached: number[] = [];

  constructor(graph: Graph) {
    this.graph = graph;
    this.metres = new Float64Array(graph.nodeCount).fill(Number.POSITIVE_INFINITY);
    this.parent = new Int32Array(graph.nodeCount);
  }

  clear(): void {
    for (const node of this.reached) this.metres[node] = Number.POSITIVE_INFINITY;
    this.reached.length = 0;
    this.queue.clear();
  }

  reach(node: number, metres: number, parent = -1): void {
    if (metres >= this.metres[node]) return;
    if (this.metres[node] === Number.POSITIVE_INFINITY) this.reached.push(node);
    this.metres[node] = metres;
    this.parent[node] = parent;
    this.queue.push(node, metres);
  }

  /** The nearest node that has not been given yet, or -1. */
  settle(): number {
    const { queue } = this;
    while (queue.length > 0) {
      const metres = queue.peekValue();
      const node = queue.pop() as number;
      if (metres === this.metres[node]) return node;
    }
    return -1;
  }

  expand(node: number): void {
    const { firstArc, arcTarget, arcMetres } = this.graph;
    const metres = this.metres[node];
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      this.reach(arcTarget[arc], metres + arcMetres[arc], node);
    }
  }

  finish(): void {
    for (let node = this.settle(); node >= 0; node = this.settle()) this.expand(node);
  }
}
