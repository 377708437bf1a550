import { GraphBuilder } from '../graph/graph.ts';
import type { Ground } from '../ground.ts';
import { lengthOf } from '../mesh/plane.ts';
import type { Graph, Position, Route, Router, TopologicalGraph } from '../types.ts';
import { addAnchors, type Network } from './network.ts';
import { routeBetween } from './route.ts';
import type { Anchor, Site } from './surface.ts';

export function straightLineFactorOf({ nodeCount, x, y, firstArc, arcTarget, arcMetres }: Graph): number {
  let factor = 1;
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const straight = lengthOf(x[arcTarget[arc]] - x[node], y[arcTarget[arc]] - y[node]);
      // Joints are nudged off the edges of triangles, by far less than this.
      if (straight > arcMetres[arc] + 1e-4) factor = Math.min(factor, arcMetres[arc] / straight);
    }
  }
  return factor;
}

/** A network with the places joined to it. */
export class PlaceRouter implements Router {
  readonly network: Network;
  readonly placeCount: number;
  private readonly ground: Ground;
  private readonly sites: readonly Site[];
  /** Null until the place is first used. */
  private readonly anchors: (Anchor | undefined | null)[];
  private readonly rows = { leaving: new Map<number, Float64Array>(), arriving: new Map<number, Float64Array>() };
  private topologicalGraph?: TopologicalGraph;

  constructor(ground: Ground, network: Network, sites: readonly Site[]) {
    this.ground = ground;
    this.network = network;
    this.sites = sites;
    this.placeCount = sites.length;
    this.anchors = sites.map(() => null);
  }

  distance(fromPlace: number, toPlace: number): number {
    return fromPlace === toPlace ? 0 : this.network.metresBetween(this.anchorOf(fromPlace), this.anchorOf(toPlace));
  }

  leastDistance(fromPlace: number, toPlace: number): number {
    if (fromPlace === toPlace) return 0;
    return this.network.leastMetresBetween(this.anchorOf(fromPlace), this.anchorOf(toPlace));
  }

  distancesFrom(place: number): Float64Array {
    return this.row(place, 'leaving');
  }

  distancesTo(place: number): Float64Array {
    return this.row(place, 'arriving');
  }

  /** For asking about thousands of points. */
  distanceField(from: number | Position): (to: Position) => number {
    const metresTo = this.network.metresToAll(this.anchorOf(from), 'leaving');
    return (to) => metresTo(this.anchorOf(to));
  }

  distancesFromPosition(from: Position): (toPlace: number) => number {
    const anchor = this.anchorOf(from);
    return (toPlace) => this.network.metresBetween(anchor, this.anchorOf(toPlace));
  }

  route(from: number | Position, to: number | Position): Route | undefined {
    const [start, end] = [this.anchorOf(from), this.anchorOf(to)];
    return start && end && routeBetween(this.ground, this.network, start, end);
  }

  standingPoint(at: number | Position): Position | undefined {
    const anchor = this.anchorOf(at);
    return anchor && this.network.surface.standingPoint(anchor);
  }

  isClear(floor: number, fromX: number, fromY: number, toX: number, toY: number): boolean {
    return this.network.spaces[floor]?.isClear(fromX, fromY, toX, toY) ?? false;
  }

  get graph(): TopologicalGraph {
    this.topologicalGraph ??= this.buildGraph();
    return this.topologicalGraph;
  }

  anchorOf(at: number | Position): Anchor | undefined {
    if (typeof at !== 'number') return this.network.anchor({ x: at.x, y: at.y, floor: at.floor });
    if (this.anchors[at] === null) this.anchors[at] = this.network.keptAnchor(this.sites[at]);
    return this.anchors[at];
  }

  private row(place: number, direction: 'leaving' | 'arriving'): Float64Array {
    let row = this.rows[direction].get(place);
    if (row) return row;
    row = new Float64Array(this.placeCount);
    const metresTo = this.network.metresToAll(this.anchorOf(place), direction);
    for (let other = 0; other < row.length; other++) row[other] = other === place ? 0 : metresTo(this.anchorOf(other));
    this.rows[direction].set(place, row);
    return row;
  }

  private buildGraph(): TopologicalGraph {
    const builder = new GraphBuilder().addGraph(this.network.graph);
    // A node that stood for a whole area would be a shortcut across it.
    const anchors = this.sites.map((site, place) =>
      site.area ? this.network.anchor({ ...site, area: undefined }) : this.anchorOf(place),
    );
    const joined = anchors.filter((anchor) => anchor !== undefined);
    const nodes = addAnchors(builder, this.network.surface, joined);
    let next = 0;
    const placeNode = Int32Array.from(this.sites, (site, place) =>
      anchors[place] ? nodes[next++] : builder.addNode(site),
    );
    const graph = builder.build();
    const nodePlace = new Int32Array(graph.nodeCount).fill(-1);
    for (const [place, node] of placeNode.entries()) nodePlace[node] = place;
    return { ...graph, placeNode, nodePlace, straightLineFactor: straightLineFactorOf(graph) };
  }
}
