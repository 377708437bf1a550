import { cachedBy } from '../../common/cached.ts';
import { growTree } from '../../ground/graph/dijkstra.ts';
import { GraphBuilder, positionOf } from '../../ground/graph/graph.ts';
import type { Graph, TopologicalGraph } from '../../ground/types.ts';
import type { Candidates } from '../candidates.ts';

const MOST_KEPT = 200;
/** A step with more places than this can be reached by nearly every arc. */
const MOST_PLACES_TRACED = 300;

/** How the places of a step are reached. People share it. */
export interface Approach {
  /** The paper's d(t): from each node, the distance to the nearest of the places. */
  metres: Float64Array;
  /** 1 for each arc that lies on a shortest path to one of them. */
  arcs: Uint8Array;
}

function reversed(graph: Graph): Graph {
  const builder = new GraphBuilder();
  for (let node = 0; node < graph.nodeCount; node++) {
    builder.addNode(positionOf(graph, node));
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++)
      builder.addArc(graph.arcTarget[arc], node, graph.arcMetres[arc]);
  }
  return builder.build();
}

class Approaches {
  private readonly graph: TopologicalGraph;
  private readonly backwards: Graph;
  private readonly kept = new Map<Candidates['key'], Approach>();

  constructor(graph: TopologicalGraph) {
    this.graph = graph;
    this.backwards = reversed(graph);
  }

  to({ key, places }: Candidates): Approach {
    const approach = this.kept.get(key) ?? this.trace(places);
    // The most recently used comes last, so that the homes of people long since planned go first.
    this.kept.delete(key);
    this.kept.set(key, approach);
    if (this.kept.size > MOST_KEPT) this.kept.delete([...this.kept.keys()][0]);
    return approach;
  }

  private trace(places: readonly number[]): Approach {
    const metres = this.metresTo(places);
    const arcs = new Uint8Array(this.graph.arcTarget.length);
    if (places.length > MOST_PLACES_TRACED) arcs.fill(1);
    else for (const place of places) this.markShortest(arcs, places.length === 1 ? metres : this.metresTo([place]));
    return { metres, arcs };
  }

  private metresTo(places: readonly number[]): Float64Array {
    const starts = Int32Array.from(places, (place) => this.graph.placeNode[place]);
    return growTree(this.backwards, 0, starts, new Float64Array(starts.length)).metres;
  }

  /** The graph's lengths add up exactly, so a shortest path is known by equality. */
  private markShortest(arcs: Uint8Array, metres: Float64Array): void {
    const { nodeCount, firstArc, arcTarget, arcMetres } = this.graph;
    for (let node = 0; node < nodeCount; node++)
      for (let arc = firstArc[node]; arc < firstArc[node + 1] && metres[node] < Infinity; arc++)
        if (arcMetres[arc] + metres[arcTarget[arc]] <= metres[node]) arcs[arc] = 1;
  }
}

const approachesIn = cachedBy((graph: TopologicalGraph) => new Approaches(graph));

export function approachTo(graph: TopologicalGraph, candidates: Candidates): Approach {
  return approachesIn(graph).to(candidates);
}
