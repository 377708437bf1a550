/** Doors, connectors and narrow spots in the user's words. One without a name is called after what it joins. */
import { cachedBy, remembered } from '../../common/cached.ts';
import {
  areaOf,
  bearingOf,
  distanceBetween,
  nearestOnSegment,
  type Point,
  pointBetween,
  ringContains,
} from '../../common/geometry.ts';
import { groupedBy } from '../../common/grouping.ts';
import { meanOf, roundedTo } from '../../common/numbers.ts';
import { capitalised, listInWords } from '../../common/words.ts';
import { type Area, type Connector, floorIndexOf, floorsOf, type Named, type Span } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Ground } from '../ground.ts';
import type { Passage } from './passages.ts';

interface Line {
  from: Point;
  to: Point;
  floor: number;
}

/** Far enough from a line to be past the wall that it is in. */
const BESIDE_METRES = 0.6;
const ON_DOOR_METRES = 0.5;
const ON_STREET_METRES = 12;

const ownName = ({ name }: Named): string | undefined => name?.trim() || undefined;

function leastBy<Item>(items: readonly Item[], figureOf: (item: Item) => number, below = Infinity): Item | undefined {
  let [best, least]: [Item | undefined, number] = [undefined, below];
  for (const item of items) {
    const figure = figureOf(item);
    if (figure < least) [best, least] = [item, figure];
  }
  return best;
}

const contains = ({ outline, holes = [] }: Area, point: Point): boolean =>
  ringContains(outline, point) && !holes.some((hole) => ringContains(hole, point));

function roomAt({ map }: Scenario, floor: number, point: Point): Area | undefined {
  return leastBy(
    map.areas.filter((area) => floorIndexOf(map, area) === floor && contains(area, point)),
    areaOf,
  );
}

const roomNames = cachedBy((_: Scenario) => new Map<Area, string | undefined>());

/** A room without a name is called after the one place that it holds, unless it holds other rooms too. */
function roomName(scenario: Scenario, floor: number, room: Area): string | undefined {
  const { map, places } = scenario;
  return remembered(roomNames(scenario), room, () => {
    const inside = places.filter((place) => floorIndexOf(map, place) === floor && contains(room, place.at));
    const isItsOwn = inside.length === 1 && roomAt(scenario, floor, inside[0].at) === room;
    return ownName(room) ?? (isItsOwn ? nameOf(inside[0]) : undefined);
  });
}

/** "on High Street" or "near Reception" */
export function whereabouts({ map, places }: Scenario, floor: number, point: Point): string {
  const metresTo = (path: Point[]): number =>
    Math.min(...path.slice(1).map((to, at) => distanceBetween(point, nearestOnSegment(point, path[at], to))));
  const streets = map.streets.filter((street) => floorIndexOf(map, street) === floor);
  const street = leastBy(streets, ({ path }) => metresTo(path), ON_STREET_METRES);
  if (street) return `on ${nameOf(street)}`;
  const here = places.filter((place) => floorIndexOf(map, place) === floor);
  const place = leastBy(here, ({ at }) => distanceBetween(point, at));
  return place ? `near ${nameOf(place)}` : `on ${nameOf(floorsOf(map)[floor] ?? floorsOf(map)[0])}`;
}

/** "between Hall and Café", "to Café", "in Hall", "on High Street" or "near Reception" */
function whatItJoins(scenario: Scenario, { from, to, floor }: Line): string {
  const [middle, scale] = [pointBetween(from, to), BESIDE_METRES / (distanceBetween(from, to) || 1)];
  const [left, right] = [scale, -scale].map((side) => {
    const room = roomAt(scenario, floor, [middle[0] - (to[1] - from[1]) * side, middle[1] + (to[0] - from[0]) * side]);
    return room && roomName(scenario, floor, room);
  });
  if (left && right) return left === right ? `in ${left}` : `between ${listInWords([left, right].sort())}`;
  return (left ?? right) ? `to ${left ?? right}` : whereabouts(scenario, floor, middle);
}

interface Unnamed {
  id: string;
  words: string;
  at: Point;
}

/** Namesakes are told apart by where they lie, or failing that by a number. */
function distinctNames(things: Unnamed[]): Map<string, string> {
  const names = [...groupedBy(things, ({ words }) => words).values()].flatMap((alike) => {
    const [x, y] = [0, 1].map((axis) => meanOf(alike.map(({ at }) => at[axis])) ?? 0);
    const bearings = alike.map(({ at }) => bearingOf(at[0] - x, at[1] - y));
    return alike.map(({ id, words }, index): [string, string] => {
      if (alike.length === 1) return [id, `the ${words}`];
      const isClear = new Set(bearings).size === alike.length;
      return [id, isClear ? `the ${bearings[index]} ${words}` : `the ${words} (${index + 1} of ${alike.length})`];
    });
  });
  return new Map(names);
}

function unnamedLines(scenario: Scenario, noun: string, lines: (Named & Span)[]): Unnamed[] {
  return lines.map(({ id, from, to, floor }) => ({
    id,
    words: `${noun} ${whatItJoins(scenario, { from, to, floor: floorIndexOf(scenario.map, { floor }) })}`,
    at: pointBetween(from, to),
  }));
}

function unnamedConnector({ map }: Scenario, { id, kind, stops }: Connector): Unnamed {
  const floors = stops.map((stop) => nameOf(floorsOf(map)[floorIndexOf(map, stop)] ?? floorsOf(map)[0]));
  const [first, last] = [floors[0], floors[floors.length - 1]];
  const joined = kind === 'escalator' ? `from ${first} to ${last}` : `between ${first} and ${last}`;
  return { id, words: `${kind} ${first === last ? `on ${first}` : joined}`, at: stops[0]?.at ?? [0, 0] };
}

export type FittingKind = 'door' | 'counter' | 'connector';

const madeUpNames = cachedBy((_: Scenario) => new Map<FittingKind, Map<string, string>>());

/** Its own name, or one such as "the north door between Hall and Platform 1". No two of a kind get the same. */
export function fittingName(scenario: Scenario, kind: FittingKind, thing: Named): string {
  const unnamed = <Thing extends Named>(list: Thing[]): Thing[] => list.filter((one) => !ownName(one));
  const makeUp = (): Map<string, string> =>
    distinctNames(
      kind === 'connector'
        ? unnamed(scenario.map.connectors).map((connector) => unnamedConnector(scenario, connector))
        : unnamedLines(scenario, kind, unnamed(scenario.map[`${kind}s`])),
    );
  return ownName(thing) ?? remembered(madeUpNames(scenario), kind, makeUp).get(thing.id) ?? thing.id;
}

/** For a list or a table: "Door to Café". */
export function fittingTitle(scenario: Scenario, kind: FittingKind, thing: Named): string {
  return ownName(thing) ?? capitalised(fittingName(scenario, kind, thing).replace(/^the /, ''));
}

const passageNames = cachedBy((_: Scenario) => new Map<Passage, string>());

/** Fits into a sentence as it is: "West gate", "the door to Café", "the 1.2 m gap on High Street". */
export function passageName(scenario: Scenario, ground: Ground, passage: Passage): string {
  const { map } = scenario;
  const { ride, middle, floor, widthMetres } = passage;
  return remembered(passageNames(scenario), passage, () => {
    const connector = ride && map.connectors.find(({ id }) => id === ground.links[ride.link].id);
    if (connector) return fittingName(scenario, 'connector', connector);
    const door = leastBy(
      map.doors.filter((one) => floorIndexOf(map, one) === floor),
      ({ from, to }) => distanceBetween(middle, nearestOnSegment(middle, from, to)),
      ON_DOOR_METRES,
    );
    if (door) return fittingName(scenario, 'door', door);
    return `the ${roundedTo(widthMetres, 1)} m gap ${whatItJoins(scenario, passage)}`;
  });
}
