import FlatQueue from 'flatqueue';
import type { Arcs } from '../types.ts';

export interface Tree {
  metres: Float64Array;
  /** The node from which each was reached, or -1 for a start. */
  parent: Int32Array;
}

/** Dijkstra's search among the nodes from `first` on, which no arc leaves. The tree counts its nodes from `first`. */
export function growTree(arcs: Arcs, first: number, starts: Int32Array, startMetres: Float64Array): Tree {
  const { firstArc, arcTarget, arcMetres } = arcs;
  const metres = new Float64Array(arcs.nodeCount - first).fill(Number.POSITIVE_INFINITY);
  const parent = new Int32Array(metres.length).fill(-1);
  const queue = new FlatQueue<number>();
  for (let i = 0; i < starts.length; i++) {
    if (starts[i] < first) continue;
    metres[starts[i] - first] = startMetres[i];
    queue.push(starts[i] - first, startMetres[i]);
  }
  while (queue.length > 0) {
    const soFar = queue.peekValue() as number;
    const node = queue.pop() as number;
    if (soFar > metres[node]) continue;
    for (let arc = firstArc[first + node], end = firstArc[first + node + 1]; arc < end; arc++) {
      const to = arcTarget[arc] - first;
      const total = soFar + arcMetres[arc];
      if (total >= metres[to]) continue;
      metres[to] = total;
      parent[to] = first + node;
      queue.push(to, total);
    }
  }
  return { metres, parent };
}
