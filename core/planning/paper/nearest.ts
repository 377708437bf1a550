import FlatQueue from 'flatqueue';
import type { Graph, TopologicalGraph } from '../../ground/types.ts';
import type { Venues } from '../venue.ts';

const MOST_KEPT_FIELDS = 200;

type Arcs = Pick<Graph, 'firstArc' | 'arcTarget' | 'arcMetres'>;

function reversed({ nodeCount, firstArc, arcTarget, arcMetres }: Graph): Arcs {
  const first = new Int32Array(nodeCount + 1);
  for (const target of arcTarget) first[target + 1]++;
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  const arcs = { firstArc: first, arcTarget: arcTarget.slice(), arcMetres: arcMetres.slice() };
  const filled = first.slice();
  for (let node = 0; node < nodeCount; node++)
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const at = filled[arcTarget[arc]]++;
      arcs.arcTarget[at] = node;
      arcs.arcMetres[at] = arcMetres[arc];
    }
  return arcs;
}

function metresFromSources({ firstArc, arcTarget, arcMetres }: Arcs, sources: readonly number[]): Float64Array {
  const metres = new Float64Array(firstArc.length - 1).fill(Infinity);
  const queue = new FlatQueue<number>();
  for (const source of sources) {
    metres[source] = 0;
    queue.push(source, 0);
  }
  while (queue.length > 0) {
    const reached = queue.peekValue() as number;
    const node = queue.pop() as number;
    if (reached > metres[node]) continue;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (reached + arcMetres[arc] >= metres[arcTarget[arc]]) continue;
      metres[arcTarget[arc]] = reached + arcMetres[arc];
      queue.push(arcTarget[arc], reached + arcMetres[arc]);
    }
  }
  return metres;
}

const byGraph = new WeakMap<Graph, { arcs: Arcs; fields: Map<Venues['key'], Float64Array> }>();

/** The paper's d(t): from every node, the distance to the nearest place of a step. People share it. */
export function metresToNearest(graph: TopologicalGraph, { key, places }: Venues): Float64Array {
  const kept = byGraph.get(graph) ?? { arcs: reversed(graph), fields: new Map<Venues['key'], Float64Array>() };
  byGraph.set(graph, kept);
  const field =
    kept.fields.get(key) ??
    metresFromSources(
      kept.arcs,
      places.map((place) => graph.placeNode[place]),
    );
  // The most recently used comes last, so that the homes of people long since planned go first.
  kept.fields.delete(key);
  kept.fields.set(key, field);
  if (kept.fields.size > MOST_KEPT_FIELDS) kept.fields.delete([...kept.fields.keys()][0]);
  return field;
}
