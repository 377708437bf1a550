/** What the later stages see of the ground. Lengths are metres; a floor is an index into `floorsOf(map)`. */
import type { DrawnNumber } from '../scenario/distribution.ts';
import type { ConnectorKind, Point, Ring } from '../scenario/map.ts';

export interface Position {
  x: number;
  y: number;
  floor: number;
}

/** The outline runs anticlockwise and the holes clockwise. No ring repeats its first point. */
export interface Polygon {
  outline: Ring;
  holes: Ring[];
}

export interface GateLine {
  floor: number;
  from: Point;
  to: Point;
}

/** A line at which people may be stopped: a door with hours, events, a direction or a service, or a line across a street. */
export interface Gate extends GateLine {
  /** The door's id, if it is a door. */
  door?: string;
  /** Ids of the events that open or close it. */
  events: string[];
  /** One of those events has a cycle. */
  isSignal?: boolean;
  oneWay?: boolean;
  service?: DrawnNumber;
}

/** Ascending indices into `ground.gates`. */
export type ClosedGates = readonly number[];

interface LinkStop extends Position {
  elevation: number;
}

/** A connector with its defaults filled in. `connectors.ts` says how long it is and how long it takes. */
export interface Link {
  id: string;
  kind: ConnectorKind;
  stops: LinkStop[];
  widthMetres: number;
  /** People in one lift car. */
  capacity: number;
  waitSeconds: number;
  /** Of an escalator's steps or a lift's car. */
  metresPerSecond: number;
}

export interface RouterOptions {
  /** Takes neither stairs nor escalators. */
  stepFree?: boolean;
  /** Of the body. Radii are rounded up to a few classes, so that people of about one size share a router. */
  radius?: number;
  closedGates?: ClosedGates;
}

/** The stretch from point `segment` of a route to the next is spent on `ground.links[link]`, between two of its stops. */
export interface RouteRide {
  segment: number;
  link: number;
  fromStop: number;
  toStop: number;
}

/** The stretch from point `segment` of a route to the next crosses `ground.gates[gate]`. */
export interface RouteGate {
  segment: number;
  gate: number;
}

/** A taut path that keeps a body's distance from the walls, or a path along the drawn roadmap. Two points or more. */
export interface Route {
  /** As the router's distances give it. */
  metres: number;
  /** x, y of each point. The first is where the route starts; the last is on the ground, even if the goal is not. */
  points: Float64Array;
  /** Changes on a ride, or along a drawn edge between floors. */
  floors: Int32Array;
  /** What is left at each point, in the measure of `metres`. */
  remainingMetres: Float64Array;
  /**
   * Left x, left y, right x, right y at each point: a line through it and across the passage, which a body's centre may
   * cross anywhere. At a corner the point is one end of the line. It has no length at the first and last points.
   */
  portals: Float64Array;
  rides: RouteRide[];
  gates: RouteGate[];
  /** If it ends on the outline of an area: the stretch of that which it ends on. Any point of it will do. */
  threshold?: [from: Point, to: Point];
}

/** Directed. The arcs out of node `n` are `firstArc[n]` up to `firstArc[n + 1]`. */
export interface Arcs {
  nodeCount: number;
  firstArc: Int32Array;
  arcTarget: Int32Array;
  arcMetres: Float64Array;
}

export interface Graph extends Arcs {
  x: Float64Array;
  y: Float64Array;
  floor: Int32Array;
}

/** The corners at which shortest paths turn (or the drawn nodes), the connectors' stops, and the places. */
export interface TopologicalGraph extends Graph {
  /** The node of each place. No two places share one. */
  placeNode: Int32Array;
  /** The place at each node, or -1. */
  nodePlace: Int32Array;
  /** No path is shorter than this times the straight line in plan. 1, unless a drawn length or a ride beats walking. */
  straightLineFactor: number;
}

/**
 * Shortest paths for one kind of walker. Places are indices into the scenario's list. Distances are level-equivalent
 * metres, so travel time is distance ÷ speed on stairs too; they are infinite where there is no way, and may differ
 * by direction. A walk to a place with an area ends at the nearest part of it; one from such a place begins at its marker.
 * Everything is computed on first use and kept. Do not write to the arrays.
 */
export interface Router {
  readonly placeCount: number;
  /** A few microseconds in a town, once both places have been used. */
  distance(fromPlace: number, toPlace: number): number;
  /** The same, but from whichever part of the first place's area is nearest, or a little less. */
  leastDistance(fromPlace: number, toPlace: number): number;
  /** To every place. A millisecond or two in a town, and kept: not for each of thousands of homes. */
  distancesFrom(place: number): Float64Array;
  /** From every place. */
  distancesTo(place: number): Float64Array;
  /** Joins the position to the graph once; the function that it returns is as cheap as `distance`. */
  distancesFromPosition(from: Position): (toPlace: number) => number;
  /** Each end is a place or a position. Undefined if there is no way. */
  route(from: number | Position, to: number | Position): Route | undefined;
  /** The nearest point to a place or position at which a body can stand. Undefined if there is none near. */
  standingPoint(at: number | Position): Position | undefined;
  /** Whether a body can walk the straight line between two points of a floor. */
  isClear(floor: number, fromX: number, fromY: number, toX: number, toY: number): boolean;
  /** Its shortest paths between places are exactly `distance`, except that it leads to an area's marker. */
  readonly graph: TopologicalGraph;
}
