import type { Graph, Position } from '../types.ts';

const STEPS_PER_METRE = 2 ** 30;

/** Rounds up to a nanometre or so. Sums of such lengths are exact, so every search gives the very same distance. */
export function summable(metres: number): number {
  return Math.ceil(metres * STEPS_PER_METRE) / STEPS_PER_METRE;
}

export class GraphBuilder {
  private readonly nodes: Position[] = [];
  private readonly sources: number[] = [];
  private readonly targets: number[] = [];
  private readonly metres: number[] = [];

  addNode(position: Position): number {
    return this.nodes.push(position) - 1;
  }

  /** An arc of infinite length is left out. */
  addArc(from: number, to: number, metres: number): void {
    if (from === to || metres === Number.POSITIVE_INFINITY) return;
    this.sources.push(from);
    this.targets.push(to);
    this.metres.push(summable(metres));
  }

  /** Must come first, so that the nodes keep their numbers. */
  addGraph(graph: Graph): this {
    for (let node = 0; node < graph.nodeCount; node++) {
      this.addNode(positionOf(graph, node));
      for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        this.addArc(node, graph.arcTarget[arc], graph.arcMetres[arc]);
      }
    }
    return this;
  }

  build(): Graph {
    const { nodes, sources } = this;
    const firstArc = new Int32Array(nodes.length + 1);
    for (const source of sources) firstArc[source + 1]++;
    for (let node = 0; node < nodes.length; node++) firstArc[node + 1] += firstArc[node];
    const nextFree = firstArc.slice();
    const [arcTarget, arcMetres] = [new Int32Array(sources.length), new Float64Array(sources.length)];
    sources.forEach((source, i) => {
      arcTarget[nextFree[source]] = this.targets[i];
      arcMetres[nextFree[source]++] = this.metres[i];
    });
    return {
      nodeCount: nodes.length,
      x: Float64Array.from(nodes, (node) => node.x),
      y: Float64Array.from(nodes, (node) => node.y),
      floor: Int32Array.from(nodes, (node) => node.floor),
      firstArc,
      arcTarget,
      arcMetres,
    };
  }
}

export function positionOf(graph: Graph, node: number): Position {
  return { x: graph.x[node], y: graph.y[node], floor: graph.floor[node] };
}
