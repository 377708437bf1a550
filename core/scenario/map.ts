/** The drawn part of a scenario. Lengths are metres; x runs east, y north. */
import type { Clock } from '../common/clock.ts';
import type { Point, Ring } from '../common/geometry.ts';
import type { DrawnNumber } from './distribution.ts';

export type { Point, Ring };

export interface Named {
  id: string;
  name?: string;
}

/** Without `floor`, a thing is on the first of `map.floors`. */
export interface OnFloor {
  floor?: string;
}

export interface FromFile {
  /** The drawing that it was imported from. A revision of that drawing replaces it. */
  source?: string;
}

export interface Floor extends Named {
  elevation: number;
}

export interface Area extends Named, OnFloor, FromFile {
  outline: Ring;
  holes?: Ring[];
  /** Makes the area a room: a wall this thick is centred on its outline. */
  wallThickness?: number;
}

export interface Obstacle extends Named, OnFloor, FromFile {
  outline: Ring;
  holes?: Ring[];
}

export interface Wall extends Named, OnFloor, FromFile {
  path: Point[];
  thickness?: number;
}

export interface Span extends OnFloor {
  from: Point;
  to: Point;
}

export interface Door extends Named, Span, FromFile {
  hours?: string;
  /** It is passed only forward, as a counter counts it. */
  oneWay?: boolean;
  /** Seconds for which each person holds it, one at a time. */
  service?: DrawnNumber;
}

/** `forward` crossings go from the left of the line from `from` to `to`, to its right. */
export interface Counter extends Named, Span, FromFile {}

/** Where people wait for the places that name it: along a `path` from its head, or about an `outline` until called. */
export interface Queue extends Named, OnFloor {
  path?: Point[];
  outline?: Ring;
}

export interface Stop extends OnFloor {
  at: Point;
}

export type ConnectorKind = 'stairs' | 'escalator' | 'lift' | 'ramp';

/** Joins floors. A lift has two or more stops, the others two; an escalator runs from its first to its second. */
export interface Connector extends Named, FromFile {
  kind: ConnectorKind;
  stops: Stop[];
  width?: number;
  /** People in one lift car. */
  capacity?: number;
  /** Mean seconds from calling a lift to its doors opening. */
  wait?: number;
  /** Metres a second of an escalator's steps or a lift's car. */
  speed?: number;
}

export interface RoadmapNode extends Named, OnFloor {
  at: Point;
}

export interface RoadmapEdge {
  from: string;
  to: string;
  length?: number;
  width?: number;
  oneWay?: boolean;
}

export interface DrawnRoadmap {
  nodes: RoadmapNode[];
  edges: RoadmapEdge[];
}

/** Only drawn: a building takes nothing from the walkable ground. */
export interface Building extends Named, OnFloor {
  outline: Ring;
  holes?: Ring[];
}

/** Only drawn: the line along which a street's name is written. */
export interface Street extends Named, OnFloor {
  path: Point[];
  /** From 0, for no cars, to 1, for a main road. */
  traffic?: number;
  /** The share by which it feels longer to everybody, as steps or a bad crossing do. */
  cost?: number;
}

export interface Underlay extends Named, OnFloor {
  /** A `data:image/…` URL. */
  image: string;
  /** Where the image's top left corner lies. */
  at: Point;
  metresPerPixel: number;
  /** Degrees anticlockwise about `at`. */
  rotation?: number;
  opacity?: number;
}

/** Where on Earth the point [0, 0] lies, in degrees. */
export interface GeoOrigin {
  longitude: number;
  latitude: number;
}

export interface ScenarioMap {
  floors: Floor[];
  areas: Area[];
  obstacles: Obstacle[];
  walls: Wall[];
  doors: Door[];
  counters: Counter[];
  connectors: Connector[];
  buildings: Building[];
  streets: Street[];
  underlays: Underlay[];
  queues?: Queue[];
  roadmap?: DrawnRoadmap;
  origin?: GeoOrigin;
  /** Shown on the map and in reports, such as "© OpenStreetMap contributors". */
  credit?: string;
}

/** A street is closed by a line drawn across it. */
export type EventTarget = { door: string } | { place: string } | { street: Span };

/** A signal: of every `seconds`, the way is open for `open`. */
export interface Cycle {
  seconds: number;
  open: number;
}

/** A target whose first event is `open` is closed until then. */
export interface MapEvent extends Named {
  time: Clock;
  change: 'close' | 'open';
  target: EventTarget;
  /** People plan around a known event (the default), and find the others on arrival. */
  known?: boolean;
  /** From `time` until the target's next event, the change comes round again and again. Everybody knows a cycle. */
  cycle?: Cycle;
}

export const DEFAULT_FLOOR: Floor = { id: 'ground', name: 'Ground floor', elevation: 0 };
export const DEFAULT_WALL_THICKNESS_METRES = 0.2;
export const DEFAULT_EDGE_WIDTH_METRES = 3;
/** 25 people a minute (RSSB). */
export const TICKET_GATE_SECONDS = 2.4;
export const DEFAULT_CYCLE: Cycle = { seconds: 90, open: 30 };

/** Never empty: a map that lists no floor has one. */
export function floorsOf(map: Pick<ScenarioMap, 'floors'>): Floor[] {
  return map.floors.length > 0 ? map.floors : [DEFAULT_FLOOR];
}

export function floorIdOf(map: Pick<ScenarioMap, 'floors'>, thing: OnFloor): string {
  return thing.floor ?? floorsOf(map)[0].id;
}

/** The position in `floorsOf(map)` of the floor that a thing is on, or -1 if there is no such floor. */
export function floorIndexOf(map: Pick<ScenarioMap, 'floors'>, thing: OnFloor): number {
  return thing.floor === undefined ? 0 : floorsOf(map).findIndex((floor) => floor.id === thing.floor);
}
