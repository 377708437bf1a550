/**
 * Hub labels, by pruned searches from the most central nodes first. Each node keeps its distance to a few hubs, such that
 * any two nodes share a hub that lies on a shortest path between them.
 */
import type { Graph } from '../types.ts';
import { Dijkstra } from './dijkstra.ts';
import { isSymmetric, reversed } from './graph.ts';
import { PathSample } from './path-sample.ts';

/** The entries of node `n` are `first[n]` up to `first[n + 1]`, by ascending hub. Hubs are numbered by rank. */
export interface Labels {
  first: Int32Array;
  hub: Int32Array;
  metres: Float64Array;
  /** The next node towards the hub, or -1 at the hub itself. */
  towardsHub: Int32Array;
}

export interface HubLabels {
  toHubs: Labels;
  /** The same object as `toHubs` if the graph is symmetric. */
  fromHubs: Labels;
}

const SAMPLE_ENTRIES_PER_NODE = 8;
const SAMPLE_SHARE_LEFT = 0.3;

class GrowingLabels {
  readonly hubs: number[][];
  readonly metres: number[][];
  readonly towardsHub: number[][];

  constructor(nodeCount: number) {
    const lists = (): number[][] => Array.from({ length: nodeCount }, () => []);
    [this.hubs, this.metres, this.towardsHub] = [lists(), lists(), lists()];
  }

  add(node: number, hub: number, metres: number, towardsHub: number): void {
    this.hubs[node].push(hub);
    this.metres[node].push(metres);
    this.towardsHub[node].push(towardsHub);
  }

  /** Whether some hub joins the node to the root in this distance or less. */
  covers(node: number, rootMetres: Float64Array, limit: number): boolean {
    const hubs = this.hubs[node];
    const metres = this.metres[node];
    for (let i = hubs.length - 1; i >= 0; i--) if (rootMetres[hubs[i]] + metres[i] <= limit) return true;
    return false;
  }

  pack(): Labels {
    const first = new Int32Array(this.hubs.length + 1);
    this.hubs.forEach((hubs, node) => {
      first[node + 1] = first[node] + hubs.length;
    });
    const size = first[this.hubs.length];
    const labels = {
      first,
      hub: new Int32Array(size),
      metres: new Float64Array(size),
      towardsHub: new Int32Array(size),
    };
    for (let node = 0; node < this.hubs.length; node++) {
      labels.hub.set(this.hubs[node], first[node]);
      labels.metres.set(this.metres[node], first[node]);
      labels.towardsHub.set(this.towardsHub[node], first[node]);
    }
    return labels;
  }
}

/** Searches in one direction, and stops wherever the hubs so far already give the distance. */
class PrunedSearch {
  private readonly search: Dijkstra;
  private readonly rootLabels: GrowingLabels;
  private readonly reachedLabels: GrowingLabels;
  private readonly rootMetres: Float64Array;

  constructor(graph: Graph, rootLabels: GrowingLabels, reachedLabels: GrowingLabels) {
    this.search = new Dijkstra(graph);
    this.rootLabels = rootLabels;
    this.reachedLabels = reachedLabels;
    this.rootMetres = new Float64Array(graph.nodeCount).fill(Number.POSITIVE_INFINITY);
  }

  /** Adds the nodes that the root reaches by paths with no hub to a sample, or else makes it the hub of this rank. */
  run(root: number, outcome: PathSample | number): void {
    const { search, rootMetres, reachedLabels } = this;
    const rootHubs = this.rootLabels.hubs[root];
    for (let i = 0; i < rootHubs.length; i++) rootMetres[rootHubs[i]] = this.rootLabels.metres[root][i];
    search.clear();
    search.reach(root, 0);
    for (let node = search.settle(); node >= 0; node = search.settle()) {
      if (node !== root && reachedLabels.covers(node, rootMetres, search.metres[node])) continue;
      if (typeof outcome === 'number') reachedLabels.add(node, outcome, search.metres[node], search.parent[node]);
      else outcome.add(node, search.parent[node]);
      search.expand(node);
    }
    for (const hub of rootHubs) rootMetres[hub] = Number.POSITIVE_INFINITY;
  }
}

/** The same on every run, and spread evenly over the nodes. */
function scatteredNodes(nodeCount: number): number[] {
  const keyOf = (node: number): number => Math.imul(node + 1, 0x9e3779b1) >>> 0;
  return Array.from({ length: nodeCount }, (_, node) => node).sort((a, b) => keyOf(a) - keyOf(b));
}

export function buildHubLabels(graph: Graph): HubLabels {
  const { nodeCount } = graph;
  const fromHubs = new GrowingLabels(nodeCount);
  const toHubs = isSymmetric(graph) ? fromHubs : new GrowingLabels(nodeCount);
  const searches = [new PrunedSearch(graph, toHubs, fromHubs)];
  if (toHubs !== fromHubs) searches.push(new PrunedSearch(reversed(graph), fromHubs, toHubs));

  let candidates = scatteredNodes(nodeCount);
  let rank = 0;
  while (candidates.length > 0) {
    const sample = new PathSample(nodeCount);
    let roots = 0;
    while (roots < candidates.length && sample.size < SAMPLE_ENTRIES_PER_NODE * nodeCount) {
      searches[0].run(candidates[roots++], sample);
    }
    const hubs = sample.pickHubs(roots === candidates.length ? 0 : SAMPLE_SHARE_LEFT);
    for (const hub of hubs) {
      for (const search of searches) search.run(hub, rank);
      rank++;
    }
    const picked = new Set(hubs);
    candidates = [...candidates.slice(roots), ...candidates.slice(0, roots)].filter((node) => !picked.has(node));
  }
  const packed = fromHubs.pack();
  return { fromHubs: packed, toHubs: toHubs === fromHubs ? packed : toHubs.pack() };
}
