/** What belongs to what. The format records none of it, so it is read off the geometry. */

import { grown, holds } from '../../common/bounds.ts';
import { distanceBetween, pointBetween, ringContains, signedArea } from '../../common/geometry.ts';
import type { Area, Door, EventTarget, MapEvent, OnFloor, Point, Span } from '../map.ts';
import { floorIdOf } from '../map.ts';
import type { Place, Scenario } from '../scenario.ts';
import type { Segment } from './map-geometry.ts';
import { direction, distanceTo, dot, segmentsOf } from './map-geometry.ts';
import type { MapRef, MapThing } from './map-shapes.ts';
import {
  breadthOf,
  contoursOf,
  floorHoldersOf,
  keyOf,
  paintedBoxOf,
  refOf,
  thingsOf,
  thingsOfKind,
} from './map-shapes.ts';

const ON_WALL_METRES = 0.05;
/** A place this near the middle of a door is at that door. */
const AT_DOOR_METRES = 0.75;

export interface Seat {
  host: MapThing;
  /** The position in `edgesOf(host)`. */
  edge: number;
}

export const edgesOf = (item: MapThing): Segment[] =>
  contoursOf(item).flatMap(({ points, closed }) => segmentsOf(points, closed));

const isWalled = (item: MapThing): boolean => (item.kind === 'wall' || item.kind === 'area') && breadthOf(item) > 0;
const sameFloor = ({ map }: Scenario, a: OnFloor, b: OnFloor): boolean => floorIdOf(map, a) === floorIdOf(map, b);
export const middleOf = (door: Span): Point => pointBetween(door.from, door.to);

function girthOf(item: MapThing): number {
  const { minX: left, minY: bottom, maxX: right, maxY: top } = paintedBoxOf(item);
  return right - left + top - bottom;
}

function seatIn(host: MapThing, door: Door): Seat[] {
  const reach = breadthOf(host) / 2 + ON_WALL_METRES;
  const along = direction(door.from, door.to);
  const edge = edgesOf(host).findIndex(
    (segment) => distanceTo(middleOf(door), segment) <= reach && Math.abs(dot(along, direction(...segment))) > 0.9,
  );
  return edge < 0 ? [] : [{ host, edge }];
}

/** The walls that a door lies in, the smallest first: a door between a shop and a hall is the shop's. */
function seatsOf(scenario: Scenario, door: Door, walled: MapThing[]): Seat[] {
  const middle = middleOf(door);
  return walled
    .filter((host) => holds(grown(paintedBoxOf(host), ON_WALL_METRES), middle))
    .filter((host) => sameFloor(scenario, floorHoldersOf(host)[0], door))
    .flatMap((host) => seatIn(host, door))
    .sort((a, b) => girthOf(a.host) - girthOf(b.host));
}

/** Each door that lies in one of `items`, with all the walls that it lies in. */
export function doorsIn(scenario: Scenario, items: readonly MapThing[]): { door: Door; seats: Seat[] }[] {
  const hosts = items.filter(isWalled);
  if (hosts.length === 0) return [];
  const all = [...thingsOfKind(scenario, 'wall'), ...thingsOfKind(scenario, 'area')].filter(isWalled);
  return scenario.map.doors
    .filter((door) => seatsOf(scenario, door, hosts).length > 0)
    .map((door) => ({ door, seats: seatsOf(scenario, door, all) }));
}

export function placesAt(scenario: Scenario, door: Door): Place[] {
  const middle = middleOf(door);
  return scenario.places.filter(
    (place) => distanceBetween(place.at, middle) <= AT_DOOR_METRES && sameFloor(scenario, place, door),
  );
}

/** The smallest room that holds a place. */
export function roomOf(scenario: Scenario, place: Place): Area | undefined {
  const size = (room: Area): number => Math.abs(signedArea(room.outline));
  return scenario.map.areas
    .filter((area) => area.wallThickness && sameFloor(scenario, area, place) && ringContains(area.outline, place.at))
    .sort((a, b) => size(a) - size(b))[0];
}

/** A room with one place in it is that place's shop, and takes it along. */
export function tenantsOf(scenario: Scenario, items: readonly MapThing[]): MapThing[] {
  return items.flatMap((item): MapThing[] => {
    if (item.kind !== 'area' || !item.thing.wallThickness) return [];
    const box = paintedBoxOf(item);
    const inside = scenario.places.filter((place) => holds(box, place.at) && sameFloor(scenario, place, item.thing));
    return inside.length === 1 && roomOf(scenario, inside[0]) === item.thing
      ? [{ kind: 'place', thing: inside[0] }]
      : [];
  });
}

/** The same for all events that open or close the same door, place or street: of a door or a place, its key. */
export function targetKeyOf({ map }: Scenario, { target }: Pick<MapEvent, 'target'>): string {
  if ('street' in target) return JSON.stringify([floorIdOf(map, target.street), target.street.from, target.street.to]);
  return keyOf('door' in target ? { kind: 'door', id: target.door } : { kind: 'place', id: target.place });
}

export function eventsOn(scenario: Scenario, target: EventTarget): MapEvent[] {
  const key = targetKeyOf(scenario, { target });
  return scenario.events.filter((event) => targetKeyOf(scenario, event) === key);
}

export function withoutRepeats(items: readonly MapThing[]): MapThing[] {
  return [...new Map(items.map((item) => [keyOf(refOf(item)), item])).values()];
}

/** The things with all that goes where they go: the doors in their walls, and their places. */
export function withAttached(scenario: Scenario, items: readonly MapThing[]): MapThing[] {
  const chosen = new Set<object>(items.map(({ thing }) => thing));
  const doors = [
    ...doorsIn(scenario, items).flatMap(({ door, seats }) => (chosen.has(seats[0].host.thing) ? [door] : [])),
    ...items.flatMap((item) => (item.kind === 'door' ? [item.thing] : [])),
  ];
  const places = doors.flatMap((door) => placesAt(scenario, door));
  const events = items.flatMap(({ kind, thing }) =>
    kind === 'event' && 'street' in thing.target ? eventsOn(scenario, thing.target) : [],
  );
  return withoutRepeats([
    ...items,
    ...doors.map((thing): MapThing => ({ kind: 'door', thing })),
    ...places.map((thing): MapThing => ({ kind: 'place', thing })),
    ...events.map((thing): MapThing => ({ kind: 'event', thing })),
    ...tenantsOf(scenario, items),
  ]);
}

/** What deleting `refs` removes: they, and the doors that would be left in no wall. */
export function withOrphanedDoors(scenario: Scenario, refs: readonly MapRef[]): MapRef[] {
  const items = thingsOf(scenario, refs);
  const going = new Set<object>(items.map(({ thing }) => thing));
  const orphans = doorsIn(scenario, items).filter(
    ({ door, seats }) => !going.has(door) && seats.every(({ host }) => going.has(host.thing)),
  );
  return [...refs, ...orphans.map(({ door }): MapRef => ({ kind: 'door', id: door.id }))];
}
