/** Lower bounds from the costs out of a few nodes on the rim of the map, by the triangle inequality. */
import { cachedBy } from '../../common/cached.ts';
import { growTree } from '../graph/dijkstra.ts';
import type { Graph } from '../types.ts';

const LANDMARKS = 10;
/** A larger graph's landmarks, for every set of weights, would take too much memory. */
const MOST_NODES = 30_000;

const treeFrom = (graph: Graph, node: number): Float64Array =>
  growTree(graph, 0, Int32Array.of(node), Float64Array.of(0)).metres;

/** The furthest node in each direction, of those joined to the busiest junction: one on an island would bound nothing. */
const rimOf = cachedBy((graph: Graph): number[] => {
  const { x, y, firstArc } = graph;
  const nodes = [...x.keys()];
  const most = (among: number[], score: (node: number) => number): number =>
    among.reduce((best, node) => (score(node) > score(best) ? node : best));
  const reached = treeFrom(
    graph,
    most(nodes, (node) => firstArc[node + 1] - firstArc[node]),
  );
  const joined = nodes.filter((node) => reached[node] < Infinity);
  return Array.from({ length: LANDMARKS }, (_, at) => {
    const heading = (2 * Math.PI * at) / LANDMARKS;
    const [east, north] = [Math.cos(heading), Math.sin(heading)];
    return most(joined, (node) => x[node] * east + y[node] * north);
  });
});

export class Landmarks {
  /** For each node, the cost from each landmark. */
  private readonly costs: Float32Array;
  private readonly count: number;

  constructor(graph: Graph, weightOf: (arc: number) => number) {
    const rim = graph.nodeCount > 0 && graph.nodeCount <= MOST_NODES ? rimOf(graph) : [];
    this.count = rim.length;
    this.costs = new Float32Array(graph.nodeCount * rim.length);
    if (rim.length === 0) return;
    const weighted = { ...graph, arcMetres: graph.arcMetres.map((metres, arc) => metres * weightOf(arc)) };
    for (const [at, landmark] of rim.entries()) {
      const costs = treeFrom(weighted, landmark);
      for (let node = 0; node < costs.length; node++) this.costs[node * rim.length + at] = costs[node];
    }
  }

  /** From any node to a goal, which is reached from each of `endings` at a cost. */
  boundTo(endings: ReadonlyMap<number, { cost: number }>): (node: number) => number {
    const { costs, count } = this;
    const toGoal = new Float64Array(count).fill(Infinity);
    for (const [node, { cost }] of endings)
      for (let at = 0; at < count; at++) toGoal[at] = Math.min(toGoal[at], costs[node * count + at] + cost);
    return (node) => {
      let bound = 0;
      for (let at = 0; at < count; at++) {
        // Not a number where the landmark reaches neither.
        const left = toGoal[at] - costs[node * count + at];
        if (left > bound) bound = left;
      }
      return bound;
    };
  }
}
