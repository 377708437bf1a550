/** The best route by a cost for each arc that is known beforehand. It is many times quicker than a search with tolls. */
import FlatQueue from 'flatqueue';
import { cachedBy } from '../../common/cached.ts';
import { positionOf } from '../graph/graph.ts';
import type { NodePath } from '../graph/hub-search.ts';
import type { Ground } from '../ground.ts';
import { lengthOf } from '../mesh/plane.ts';
import type { Graph, Position, Route } from '../types.ts';
import { Landmarks } from './landmarks.ts';
import type { Network } from './network.ts';
import { type PlaceRouter, straightLineFactorOf } from './place-router.ts';
import { routeAlong } from './route.ts';
import type { Anchor } from './surface.ts';

/** What a metre costs, in metres. Searches with the same object share their preparation. */
export interface Weights {
  ofArc(arc: number): number;
  /** Of the stretches that join a route's ends to the graph. */
  between(from: Position, to: Position): number;
  /** No metre costs less. */
  least: number;
}

const START = -1;

const workspaceOf = cachedBy((graph: Graph) => ({
  costs: new Float64Array(graph.nodeCount).fill(Infinity),
  metres: new Float64Array(graph.nodeCount),
  before: new Int32Array(graph.nodeCount),
  isSettled: new Uint8Array(graph.nodeCount),
  straightLineFactor: straightLineFactorOf(graph),
}));
const landmarksOf = cachedBy((weights: Weights) => cachedBy((graph: Graph) => new Landmarks(graph, weights.ofArc)));
const open = new FlatQueue<number>();

/** A*, guided by landmarks and by the straight line to the goal. */
function cheapestPath({ graph, surface }: Network, from: Anchor, to: Anchor, weights: Weights): NodePath | undefined {
  const { x, y, firstArc, arcTarget, arcMetres } = graph;
  const { costs, metres, before, isSettled, straightLineFactor } = workspaceOf(graph);
  const rate = weights.least * straightLineFactor;
  const straightAt = (node: number): number => rate * lengthOf(x[node] - to.joint.x, y[node] - to.joint.y);
  const endings = new Map<number, { cost: number; metres: number }>();
  // An area is reached before its marker is, so the straight line can be too long by this much.
  let excess = 0;
  for (const [at, node] of to.terminal.arriving.nodes.entries()) {
    const last = to.terminal.arriving.metres[at];
    const cost = last * weights.between(positionOf(graph, node), to.joint);
    if (cost < (endings.get(node)?.cost ?? Infinity)) endings.set(node, { cost, metres: last });
    excess = Math.max(excess, straightAt(node) - cost);
  }
  const boundAt = landmarksOf(weights)(graph).boundTo(endings);
  const estimateAt = (node: number): number => Math.max(boundAt(node), straightAt(node) - excess);
  const touched: number[] = [];
  const reach = (node: number, last: number, cost: number, walked: number): void => {
    if (!(cost < costs[node])) return;
    if (costs[node] === Infinity) touched.push(node);
    costs[node] = cost;
    metres[node] = walked;
    before[node] = last;
    open.push(node, cost + estimateAt(node));
  };

  const { leaving } = from.terminal;
  for (const [at, node] of leaving.nodes.entries())
    reach(node, START, leaving.metres[at] * weights.between(from.joint, positionOf(graph, node)), leaving.metres[at]);
  const direct = surface.directMetres(from, to);
  let best = {
    node: START,
    metres: direct,
    cost: direct < Infinity ? direct * weights.between(from.joint, to.joint) : direct,
  };
  while (open.length > 0 && (open.peekValue() as number) < best.cost) {
    const node = open.pop() as number;
    if (isSettled[node]) continue;
    isSettled[node] = 1;
    const ending = endings.get(node);
    if (ending && costs[node] + ending.cost < best.cost)
      best = { node, metres: metres[node] + ending.metres, cost: costs[node] + ending.cost };
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++)
      if (!isSettled[arcTarget[arc]])
        reach(arcTarget[arc], node, costs[node] + arcMetres[arc] * weights.ofArc(arc), metres[node] + arcMetres[arc]);
  }

  const nodes: number[] = [];
  for (let node = best.node; node !== START; node = before[node]) nodes.push(node);
  nodes.reverse();
  open.clear();
  for (const node of touched) {
    costs[node] = Infinity;
    isSettled[node] = 0;
  }
  const remainingMetres = nodes.map((node) => best.metres - metres[node]);
  return best.cost < Infinity ? { metres: best.metres, nodes, remainingMetres } : undefined;
}

/** Undefined if there is no way. */
export function weightedRoute(
  ground: Ground,
  router: PlaceRouter,
  [start, place]: [from: number | Position, toPlace: number],
  weights: Weights,
): Route | undefined {
  const [from, to] = [router.anchorOf(start), router.anchorOf(place)];
  const path = from && to && cheapestPath(router.network, from, to, weights);
  return from && to && path && routeAlong(ground, router.network, from, to, path);
}
