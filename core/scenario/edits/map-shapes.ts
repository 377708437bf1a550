/** One description of everything that lies on the map, so that tools and edits need not know each kind. */

import { boxAround, grown } from '../../common/bounds.ts';
import { type Bounds, boundsOf } from '../../common/geometry.ts';
import { type Connector, DEFAULT_WALL_THICKNESS_METRES, floorIdOf, type OnFloor, type Point } from '../map.ts';
import type { Scenario } from '../scenario.ts';
import { listOf, type ThingOf, type ThingRef } from '../things.ts';
import { openRing } from './map-geometry.ts';

/** From the top of the drawing to its bottom, which is the order in which a click finds them. */
export const MAP_KINDS = [
  'roadmapNode',
  'place',
  'event',
  'door',
  'counter',
  'queue',
  'connector',
  'wall',
  'obstacle',
  'area',
  'building',
  'street',
  'underlay',
] as const;

export type MapKind = (typeof MAP_KINDS)[number];
export type MapThing = { [Kind in MapKind]: { kind: Kind; thing: ThingOf<Kind> } }[MapKind];

export interface MapRef extends ThingRef {
  kind: MapKind;
}

/** A run of points that can be edited one by one. */
export interface Contour {
  points: Point[];
  closed: boolean;
  /** Points can be added to it, and removed until this many are left. */
  fewestPoints?: number;
}

export function isMapRef(ref: { kind: string }): ref is MapRef {
  return (MAP_KINDS as readonly string[]).includes(ref.kind);
}

export const refOf = ({ kind, thing }: MapThing): MapRef => ({ kind, id: thing.id });
export const keyOf = (ref: { kind: string; id: string | number }): string => `${ref.kind}:${ref.id}`;

export const keysOf = (items: readonly MapThing[]): Set<string> => new Set(items.map((item) => keyOf(refOf(item))));

export function thingsOfKind(scenario: Scenario, kind: MapKind): MapThing[] {
  return listOf(scenario, kind).map((thing) => ({ kind, thing }) as MapThing);
}

/** Those that exist, in the order of `MAP_KINDS`. */
export function thingsOf(scenario: Scenario, refs: readonly MapRef[]): MapThing[] {
  return MAP_KINDS.flatMap((kind) => {
    const ids = new Set(refs.filter((ref) => ref.kind === kind).map((ref) => ref.id));
    if (ids.size === 0) return [];
    return listOf(scenario, kind).flatMap((thing) => (ids.has(thing.id) ? [{ kind, thing } as MapThing] : []));
  });
}

const ring = (points: Point[]): Contour => ({ points: openRing(points), closed: true, fewestPoints: 3 });
const fixed = (...points: Point[]): Contour => ({ points, closed: false });

export function contoursOf({ kind, thing }: MapThing): Contour[] {
  switch (kind) {
    case 'area':
    case 'obstacle':
    case 'building':
      return [thing.outline, ...(thing.holes ?? [])].map(ring);
    case 'wall':
    case 'street':
      return [{ points: thing.path, closed: false, fewestPoints: 2 }];
    case 'door':
    case 'counter':
      return [fixed(thing.from, thing.to)];
    case 'queue':
      return [thing.outline ? ring(thing.outline) : { points: thing.path ?? [], closed: false, fewestPoints: 2 }];
    case 'event':
      return 'street' in thing.target ? [fixed(thing.target.street.from, thing.target.street.to)] : [];
    case 'connector':
      return [fixed(...thing.stops.map((stop) => stop.at))];
    case 'place':
      return [
        fixed(thing.at),
        ...(thing.area ? [ring(thing.area)] : []),
        ...(thing.vehicle ? [fixed(...thing.vehicle.edge)] : []),
      ];
    case 'roadmapNode':
    case 'underlay':
      return [fixed(thing.at)];
  }
}

/** The thing with other points, given as one list for each of its contours. */
export function withPoints({ kind, thing }: MapThing, lists: Point[][]): MapThing {
  const [first, ...rest] = lists;
  switch (kind) {
    case 'area':
    case 'obstacle':
    case 'building':
      return { kind, thing: { ...thing, outline: first, ...(thing.holes && { holes: rest }) } };
    case 'wall':
    case 'street':
      return { kind, thing: { ...thing, path: first } };
    case 'door':
    case 'counter':
      return { kind, thing: { ...thing, from: first[0], to: first[1] } };
    case 'queue':
      return { kind, thing: { ...thing, [thing.outline ? 'outline' : 'path']: first } };
    case 'event': {
      if (!('street' in thing.target)) return { kind, thing };
      const street = { ...thing.target.street, from: first[0], to: first[1] };
      return { kind, thing: { ...thing, target: { street } } };
    }
    case 'connector':
      return { kind, thing: { ...thing, stops: thing.stops.map((stop, index) => ({ ...stop, at: first[index] })) } };
    case 'place': {
      const [from, to] = lists[lists.length - 1];
      const vehicle = thing.vehicle && { ...thing.vehicle, edge: [from, to] as [Point, Point] };
      return {
        kind,
        thing: { ...thing, at: first[0], ...(thing.area && { area: rest[0] }), ...(vehicle && { vehicle }) },
      };
    }
    case 'roadmapNode':
      return { kind, thing: { ...thing, at: first[0] } };
    case 'underlay':
      return { kind, thing: { ...thing, at: first[0] } };
  }
}

/** The parts of a thing that name a floor. */
export function floorHoldersOf({ kind, thing }: MapThing): OnFloor[] {
  if (kind === 'connector') return thing.stops;
  if (kind === 'event') return 'street' in thing.target ? [thing.target.street] : [];
  return [thing];
}

export function isOnFloor(scenario: Scenario, item: MapThing, floorId: string): boolean {
  return floorHoldersOf(item).some((holder) => floorIdOf(scenario.map, holder) === floorId);
}

const DRAWN_WIDTH_METRES = { stairs: 2, escalator: 1, lift: 1.5, ramp: 2 };

export const widthOfConnector = (connector: Connector): number => connector.width ?? DRAWN_WIDTH_METRES[connector.kind];

/** The width of the band along a thing's contours: a wall's thickness, a stair's width. */
export function breadthOf({ kind, thing }: MapThing): number {
  if (kind === 'wall') return thing.thickness ?? DEFAULT_WALL_THICKNESS_METRES;
  if (kind === 'area') return thing.wallThickness ?? 0;
  return kind === 'connector' ? widthOfConnector(thing) : 0;
}

export const pointsOf = (item: MapThing): Point[] => contoursOf(item).flatMap((contour) => contour.points);

export function boxOfThings(items: readonly MapThing[]): Bounds | undefined {
  return boxAround(items.map((item) => boundsOf(pointsOf(item))));
}

const paintedBoxes = new WeakMap<object, Bounds>();

/** With its breadth. Cached, so it is for things of a finished scenario, never of a draft. */
export function paintedBoxOf(item: MapThing): Bounds {
  let box = paintedBoxes.get(item.thing);
  if (!box) {
    box = grown(boundsOf(pointsOf(item)), breadthOf(item) / 2);
    paintedBoxes.set(item.thing, box);
  }
  return box;
}
