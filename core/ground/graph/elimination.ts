/** Ranks the nodes of a graph by taking out the one with fewest neighbours, and joining those neighbours to each other. */
import FlatQueue from 'flatqueue';
import type { Arcs } from '../types.ts';

export interface Elimination {
  /** The nodes that were taken out, first to last. The others are the core. */
  order: number[];
  /** Of each node when it was taken out, or at the end. */
  neighbours: number[][];
}

/** Pairs of neighbours for each node, on average. A real town needs some hundreds, a huge chessboard of one thousands. */
const MOST_PAIRS_PER_NODE = 20_000;
/** Where that is not enough, only nodes with this few neighbours are taken out, which keeps the core sparse. */
const FEW_NEIGHBOURS = 10;

function neighboursOf({ nodeCount, firstArc, arcTarget }: Arcs): number[][] {
  const lists = Array.from({ length: nodeCount }, (): number[] => []);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      lists[node].push(arcTarget[arc]);
      lists[arcTarget[arc]].push(node);
    }
  }
  const lastSeenAt = new Int32Array(nodeCount).fill(-1);
  return lists.map((list, node) =>
    list.filter((other) => {
      const isNew = lastSeenAt[other] !== node;
      lastSeenAt[other] = node;
      return isNew;
    }),
  );
}

/** Takes out a node, and with it the neighbours that have no other neighbours than its own. Gives them all, in order. */
function takeOut(node: number, neighbours: number[][], besideNode: Int32Array): number[] {
  const around = neighbours[node];
  besideNode[node] = node;
  for (const other of around) besideNode[other] = node;
  const enclosed: number[] = [];
  const staying: number[] = [];
  for (const other of around) {
    const list = neighbours[other];
    let kept = 0;
    for (let i = 0; i < list.length; i++) if (besideNode[list[i]] !== node) list[kept++] = list[i];
    list.length = kept;
    (kept === 0 ? enclosed : staying).push(other);
  }
  for (const other of staying) {
    for (let i = 0; i < staying.length; i++) if (staying[i] !== other) neighbours[other].push(staying[i]);
  }
  for (const [i, other] of enclosed.entries()) neighbours[other] = enclosed.slice(i + 1).concat(staying);
  return [node, ...enclosed];
}

function eliminateUpTo(graph: Arcs, mostNeighbours: number, mostPairs: number): Elimination | undefined {
  const neighbours = neighboursOf(graph);
  const isOut = new Uint8Array(graph.nodeCount);
  const besideNode = new Int32Array(graph.nodeCount).fill(-1);
  const queue = new FlatQueue<number>();
  for (const [node, list] of neighbours.entries()) queue.push(node, list.length);
  const order: number[] = [];
  let pairsLeft = mostPairs;
  while (queue.length > 0 && (queue.peekValue() as number) <= mostNeighbours) {
    const count = queue.peekValue();
    const node = queue.pop() as number;
    if (isOut[node] || count !== neighbours[node].length) continue;
    for (const taken of takeOut(node, neighbours, besideNode)) {
      isOut[taken] = 1;
      order.push(taken);
      pairsLeft -= neighbours[taken].length ** 2;
    }
    if (pairsLeft < 0) return undefined;
    for (const other of neighbours[node]) if (!isOut[other]) queue.push(other, neighbours[other].length);
  }
  return { order, neighbours };
}

export function eliminate(graph: Arcs, mostPairsPerNode = MOST_PAIRS_PER_NODE): Elimination {
  const whole = eliminateUpTo(graph, Infinity, mostPairsPerNode * graph.nodeCount);
  return whole ?? (eliminateUpTo(graph, FEW_NEIGHBOURS, Infinity) as Elimination);
}
