/** The best way when some stretches cost more than their length. They never cost less, so distances guide the search. */
import FlatQueue from 'flatqueue';
import { cachedBy } from '../../common/cached.ts';
import type { Point } from '../../common/geometry.ts';
import { RecentlyUsed } from '../../common/recently-used.ts';
import type { Ground } from '../ground.ts';
import type { Position, Route, RouteRide } from '../types.ts';
import type { Network } from './network.ts';
import type { PlaceRouter } from './place-router.ts';
import { routeAlong } from './route.ts';
import type { Anchor } from './surface.ts';

/** How far a walk has come. `costMetres` is its length and, as metres, whatever else it has cost. */
export interface Walk {
  metres: number;
  costMetres: number;
  waitedSeconds: number;
}

/** Each is given the walk up to the start of a stretch, and returns it at the end. */
export interface Tolls {
  stretch(before: Walk, floor: number, from: Point, to: Point, metres: number): Walk;
  ride(before: Walk, ride: Omit<RouteRide, 'segment'>, metres: number): Walk;
}

interface Label {
  /** -1 at the goal. */
  node: number;
  walk: Walk;
  before: Label | undefined;
}

/** A field is 100 kB in a town. */
const KEPT_GOALS = 256;
const GOAL = -1;

const fieldsOf = cachedBy((_: Network) => new RecentlyUsed<Anchor, (node: number) => number>(KEPT_GOALS));

class Search {
  private readonly network: Network;
  private readonly from: Anchor;
  private readonly to: Anchor;
  private readonly tolls: Tolls;
  private readonly metresLeftAt: (node: number) => number;
  private readonly lastMetres = new Map<number, number>();
  private readonly best = new Map<number, Label>();
  private readonly open = new FlatQueue<Label>();
  private mostMetres: number;

  constructor(network: Network, from: Anchor, to: Anchor, tolls: Tolls, mostMetres: number) {
    this.network = network;
    this.from = from;
    this.to = to;
    this.tolls = tolls;
    this.mostMetres = mostMetres;
    this.metresLeftAt = fieldsOf(network).get(to, () => network.metresFromNodes(to));
    const { nodes, metres } = to.terminal.arriving;
    for (const [at, node] of nodes.entries()) this.lastMetres.set(node, metres[at]);
  }

  run(): Label | undefined {
    const { graph, surface } = this.network;
    const { nodes, metres } = this.from.terminal.leaving;
    this.reach(undefined, GOAL, surface.directMetres(this.from, this.to));
    for (const [at, node] of nodes.entries()) this.reach(undefined, node, metres[at]);
    for (let label = this.open.pop(); label; label = this.open.pop()) {
      const { node } = label;
      if (this.best.get(node) !== label) continue;
      if (node === GOAL) return label;
      this.reach(label, GOAL, this.lastMetres.get(node) ?? Infinity);
      for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++)
        this.reach(label, graph.arcTarget[arc], graph.arcMetres[arc]);
    }
    return undefined;
  }

  private reach(before: Label | undefined, node: number, metres: number): void {
    const walked = before?.walk ?? { metres: 0, costMetres: 0, waitedSeconds: 0 };
    const left = node === GOAL ? 0 : this.metresLeftAt(node);
    const toBeat = Math.min(this.mostMetres - left, this.best.get(node)?.walk.costMetres ?? Infinity);
    if (!(walked.costMetres + metres < toBeat)) return;
    const walk = this.walkOn(walked, before?.node, node, metres);
    if (!(walk.costMetres < toBeat)) return;
    const label = { node, walk, before };
    this.best.set(node, label);
    this.open.push(label, walk.costMetres + left);
    if (node === GOAL) this.mostMetres = walk.costMetres;
  }

  private walkOn(before: Walk, fromNode: number | undefined, toNode: number, metres: number): Walk {
    const { network, tolls } = this;
    const [last, next] = [fromNode ?? GOAL, toNode].map((node) => network.stopAt(node));
    if (last && last.link === next?.link && metres < network.surface.directMetres(last.anchor, next.anchor))
      return tolls.ride(before, { link: last.link, fromStop: last.stop, toStop: next.stop }, metres);
    const from = fromNode === undefined ? this.from.joint : this.positionOf(fromNode);
    const to = toNode === GOAL ? this.endFrom(from) : this.positionOf(toNode);
    // A drawn edge between floors crosses nothing.
    const end: Point = from.floor === to.floor ? [to.x, to.y] : [from.x, from.y];
    return tolls.stretch(before, from.floor, [from.x, from.y], end, metres);
  }

  private positionOf(node: number): Position {
    const { x, y, floor } = this.network.graph;
    return this.network.stopAt(node)?.anchor.joint ?? { x: x[node], y: y[node], floor: floor[node] };
  }

  private endFrom({ x, y }: Position): Position {
    const { area, joint } = this.to;
    const entry = area?.entryFrom(x, y);
    return entry ? { x: entry.at[0], y: entry.at[1], floor: joint.floor } : joint;
  }
}

/** Undefined if no way costs less than `mostMetres`. */
export function quickestRoute(
  ground: Ground,
  router: PlaceRouter,
  [start, place]: [from: number | Position, toPlace: number],
  tolls: Tolls,
  mostMetres = Infinity,
): { route: Route; walk: Walk } | undefined {
  const [from, to] = [router.anchorOf(start), router.anchorOf(place)];
  const goal = from && to && new Search(router.network, from, to, tolls, mostMetres).run();
  if (!from || !to || !goal) return undefined;
  const { metres } = goal.walk;
  const labels: Label[] = [];
  for (let label = goal.before; label; label = label.before) labels.unshift(label);
  const path = {
    metres,
    nodes: labels.map(({ node }) => node),
    remainingMetres: labels.map(({ walk }) => metres - walk.metres),
  };
  return { route: routeAlong(ground, router.network, from, to, path), walk: goal.walk };
}
