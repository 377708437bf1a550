/** From a path of nodes to a route that a person can follow. */
import { gatesAcross } from '../gates.ts';
import { positionOf } from '../graph/graph.ts';
import type { NodePath } from '../graph/hub-search.ts';
import type { Ground } from '../ground.ts';
import { lengthOf, unit } from '../mesh/plane.ts';
import type { Gate, Position, Route, RouteGate, RouteRide } from '../types.ts';
import type { Network, StopNode } from './network.ts';
import { meanDirection, portalAcross } from './portal.ts';
import type { Anchor, Portal } from './surface.ts';

interface Waypoint {
  at: Position;
  remainingMetres: number;
  /** -1 if it is at none. */
  node: number;
  /** The ride that ends here. */
  ride: [from: StopNode, to: StopNode] | undefined;
}

const SHORTEST_FLIGHT_METRES = 0.5;

const isSamePoint = (a: Position, b: Position): boolean =>
  a.floor === b.floor && Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < 1e-4;

function waypointsOf(network: Network, from: Anchor, to: Anchor, path: NodePath): [Waypoint[], Route['threshold']] {
  const { surface } = network;
  const start = from.site.isFixed ? surface.standingPoint(from) : from.site;
  const waypoints: Waypoint[] = [{ at: start, remainingMetres: path.metres, node: -1, ride: undefined }];
  const add = (at: Position, remainingMetres: number, node = -1, ride?: Waypoint['ride']): void => {
    if (ride || !isSamePoint(at, waypoints[waypoints.length - 1].at))
      waypoints.push({ at, remainingMetres, node, ride });
  };
  // A step out of a wall's margin is part of the first stretch, not a point to walk to.
  if (from.stepMetres === 0) add(from.joint, path.metres);
  path.nodes.forEach((node, i) => {
    const remaining = path.remainingMetres[i];
    const stop = network.stopAt(node);
    if (!stop) {
      add(positionOf(network.graph, node), remaining, node);
      return;
    }
    const last = i > 0 ? network.stopAt(path.nodes[i - 1]) : undefined;
    const isRide =
      last?.link === stop.link &&
      path.remainingMetres[i - 1] - remaining < surface.directMetres(last.anchor, stop.anchor);
    const standing = surface.standingPoint(stop.anchor);
    if (isRide) {
      add(surface.standingPoint(last.anchor), path.remainingMetres[i - 1], last.node);
      add(standing, remaining, node, [last, stop]);
    }
    add(stop.anchor.joint, remaining, node);
  });
  const last = path.nodes.length > 0 ? waypoints[waypoints.length - 1].at : surface.standingPoint(from);
  const entry = last.floor === to.joint.floor ? to.area?.entryFrom(last.x, last.y) : undefined;
  if (entry) add({ x: entry.at[0], y: entry.at[1], floor: last.floor }, 0);
  else {
    add(to.joint, to.stepMetres);
    add(surface.standingPoint(to), 0);
  }
  if (waypoints.length === 1) waypoints.push({ ...waypoints[0] });
  waypoints[waypoints.length - 1].remainingMetres = 0;
  return [waypoints, entry?.threshold];
}

function gatesCrossed(gates: readonly Gate[], waypoints: Waypoint[]): RouteGate[] {
  const crossed: RouteGate[] = [];
  for (let segment = 0; gates.length > 0 && segment < waypoints.length - 1; segment++) {
    const [a, b] = [waypoints[segment].at, waypoints[segment + 1].at];
    if (a.floor !== b.floor || waypoints[segment + 1].ride) continue;
    for (const { gate } of gatesAcross(gates, a.floor, [a.x, a.y], [b.x, b.y])) crossed.push({ segment, gate });
  }
  return crossed;
}

/** Square to the flight itself, or to the route if the connector has no length in plan. */
function portalAtStop(network: Network, waypoints: Waypoint[], index: number, widthMetres: number): Portal {
  const { at, ride } = waypoints[index];
  const start = ride ? index - 1 : index;
  const [from, to] = [waypoints[start].at, waypoints[start + 1].at];
  const direction =
    lengthOf(to.x - from.x, to.y - from.y) > SHORTEST_FLIGHT_METRES
      ? unit(to.x - from.x, to.y - from.y)
      : meanDirection(waypoints[start - 1]?.at ?? at, at, waypoints[start + 2]?.at ?? at);
  return portalAcross(network.spaces[at.floor], at, direction, widthMetres);
}

function portalsOf({ links }: Ground, network: Network, waypoints: Waypoint[]): Float64Array {
  const portals = new Float64Array(4 * waypoints.length);
  const portalAt = (index: number): Portal => {
    const { at, node } = waypoints[index];
    if (index === 0 || index === waypoints.length - 1 || node < 0) return [at.x, at.y, at.x, at.y];
    const stop = network.stopAt(node);
    if (stop) return portalAtStop(network, waypoints, index, links[stop.link].widthMetres);
    return network.surface.portalAt(node, waypoints[index - 1].at, waypoints[index + 1].at);
  };
  for (let index = 0; index < waypoints.length; index++) {
    const portal = portalAt(index);
    for (let part = 0; part < 4; part++) portals[4 * index + part] = portal[part];
  }
  return portals;
}

/** `path` may be any that leads from the one anchor to the other, not only the shortest. */
export function routeAlong(ground: Ground, network: Network, from: Anchor, to: Anchor, path: NodePath): Route {
  const [waypoints, threshold] = waypointsOf(network, from, to, path);
  const count = waypoints.length;
  const [points, floors, remainingMetres] = [
    new Float64Array(2 * count),
    new Int32Array(count),
    new Float64Array(count),
  ];
  const rides: RouteRide[] = [];
  waypoints.forEach(({ at, ride, remainingMetres: remaining }, i) => {
    points[2 * i] = at.x;
    points[2 * i + 1] = at.y;
    floors[i] = at.floor;
    remainingMetres[i] = remaining;
    if (ride) rides.push({ segment: i - 1, link: ride[0].link, fromStop: ride[0].stop, toStop: ride[1].stop });
  });
  const [portals, gates] = [portalsOf(ground, network, waypoints), gatesCrossed(ground.gates, waypoints)];
  return { metres: path.metres, points, floors, remainingMetres, portals, rides, gates, threshold };
}

export function routeBetween(ground: Ground, network: Network, from: Anchor, to: Anchor): Route | undefined {
  const path = network.path(from, to);
  return path && routeAlong(ground, network, from, to, path);
}
