/**
 * A contraction hierarchy. Nodes are ranked, and shortcuts are added so that between any two nodes some shortest path
 * only climbs, crosses the core and descends. The core is what was too densely joined to rank, such as the corners in a
 * hall of columns. A town has none.
 */
import type { Arcs } from '../types.ts';
import { eliminate } from './elimination.ts';
import { Shortcuts } from './shortcuts.ts';

/** Between ranks: from each to the higher ones, and from each in the core to the others there. */
export interface ClimbingArcs extends Arcs {
  /** The rank that a shortcut leaves out, or -1. */
  arcMiddle: Int32Array;
}

export interface Hierarchy {
  rankOf: Int32Array;
  nodeOf: Int32Array;
  firstCoreRank: number;
  /** To be walked as they point, away from a start. */
  leaving: ClimbingArcs;
  /** Reversed, to be followed back from a goal. */
  arriving: ClimbingArcs;
}

function climbingArcs(shortcuts: Shortcuts, direction: 'up' | 'down', firstCoreRank: number): ClimbingArcs {
  const { first, higher } = shortcuts;
  const [along, against] = [shortcuts[direction], shortcuts[direction === 'up' ? 'down' : 'up']];
  const nodeCount = first.length - 1;
  const forEachArc = (visit: (from: number, to: number, metres: number, middle: number) => void): void => {
    for (let rank = 0; rank < nodeCount; rank++) {
      for (let pair = first[rank]; pair < first[rank + 1]; pair++) {
        const isUseful = along.metres[pair] < Number.POSITIVE_INFINITY && !along.isBeaten[pair];
        if (isUseful) visit(rank, higher[pair], along.metres[pair], along.middle[pair]);
        if (rank >= firstCoreRank) visit(higher[pair], rank, against.metres[pair], against.middle[pair]);
      }
    }
  };
  const firstArc = new Int32Array(nodeCount + 1);
  forEachArc((from) => firstArc[from + 1]++);
  for (let rank = 0; rank < nodeCount; rank++) firstArc[rank + 1] += firstArc[rank];
  const [count, nextFree] = [firstArc[nodeCount], firstArc.slice()];
  const [arcTarget, arcMiddle, arcMetres] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  forEachArc((from, to, metres, middle) => {
    arcTarget[nextFree[from]] = to;
    arcMetres[nextFree[from]] = metres;
    arcMiddle[nextFree[from]++] = middle;
  });
  return { nodeCount, firstArc, arcTarget, arcMetres, arcMiddle };
}

export function buildHierarchy(graph: Arcs, { order, neighbours } = eliminate(graph)): Hierarchy {
  const firstCoreRank = order.length;
  const rankOf = new Int32Array(graph.nodeCount).fill(-1);
  for (const [rank, node] of order.entries()) rankOf[node] = rank;
  for (const node of rankOf.keys()) if (rankOf[node] < 0) rankOf[node] = order.push(node) - 1;

  const shortcuts = new Shortcuts(
    order.map((node, rank) => neighbours[node].map((other) => rankOf[other]).filter((other) => other > rank)),
  );
  for (let node = 0; node < graph.nodeCount; node++) {
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      shortcuts.addArc(rankOf[node], rankOf[graph.arcTarget[arc]], graph.arcMetres[arc]);
    }
  }
  for (let rank = 0; rank < firstCoreRank; rank++) shortcuts.bridge(rank);
  for (let rank = firstCoreRank - 1; rank >= 0; rank--) shortcuts.weed(rank);
  return {
    rankOf,
    nodeOf: Int32Array.from(order),
    firstCoreRank,
    leaving: climbingArcs(shortcuts, 'up', firstCoreRank),
    arriving: climbingArcs(shortcuts, 'down', firstCoreRank),
  };
}
