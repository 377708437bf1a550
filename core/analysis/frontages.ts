/** The positions at which a place could have its door, and the order in which to try them. */

import Flatbush from 'flatbush';
import { distanceBetween, pointBetween, ringContains } from '../common/geometry.ts';
import { sumOf } from '../common/numbers.ts';
import type { Polygon } from '../ground/types.ts';
import type { Schedule } from '../planning/schedule.ts';
import { type Area, floorIndexOf, floorsOf, type Point, type Ring, type Stop } from '../scenario/map.ts';
import type { Place, Scenario } from '../scenario/scenario.ts';
import { streetAt } from './changes/changes.ts';
import { publicPlaces, visitTable } from './visits.ts';

type Floors = readonly { polygons: readonly Polygon[]; contains(x: number, y: number): boolean }[];

const DOOR_STEP_METRES = 0.8;
const SHORTEST_FRONTAGE_METRES = 2;
const NEAR_BUILDING_METRES = 6;
const MOST_SAMPLES = 20_000;

function* sidesOf(rings: Ring[]): Generator<[Point, Point]> {
  for (const ring of rings) for (const [at, point] of ring.entries()) yield [point, ring[(at + 1) % ring.length]];
}

/** Points a step out from the edge of the ground, which lies on the left of its rings. */
function alongEdges(ground: Floors[number]): Point[] {
  const sides = [...sidesOf(ground.polygons.flatMap(({ outline, holes }) => [outline, ...holes]))];
  const spacing = Math.max(2, sumOf(sides.map((side) => distanceBetween(...side))) / MOST_SAMPLES);
  return sides.flatMap(([from, to]) => {
    const metres = distanceBetween(from, to);
    const length = metres < SHORTEST_FRONTAGE_METRES ? 0 : Math.ceil(metres / spacing);
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]].map((part) => (part * DOOR_STEP_METRES) / metres);
    return Array.from({ length }, (_, part) => pointBetween(from, to, (part + 0.5) / length))
      .map(([x, y]): Point => [Math.round((x - dy) * 100) / 100, Math.round((y + dx) * 100) / 100])
      .filter((point) => ground.contains(...point));
  });
}

/** Where a floor has buildings, only the edges beside one are frontages: not the bank of a pond. */
function besideBuildings(points: Point[], outlines: Ring[]): Point[] {
  const facades = [...sidesOf(outlines)].flatMap(([from, to]) => {
    const length = Math.min(500, Math.ceil(distanceBetween(from, to) / NEAR_BUILDING_METRES));
    return Array.from({ length }, (_, part) => pointBetween(from, to, (part + 0.5) / length));
  });
  if (facades.length === 0) return points;
  const index = new Flatbush(facades.length);
  for (const [x, y] of facades) index.add(x, y);
  index.finish();
  const beside = points.filter(([x, y]) => index.neighbors(x, y, 1, NEAR_BUILDING_METRES).length > 0);
  return beside.length > 0 ? beside : points;
}

const apart = (a: Stop, b: Stop): number => (a.floor === b.floor ? distanceBetween(a.at, b.at) : Infinity);

const stopOf = ({ map }: Scenario, place: Place): Stop => ({
  at: place.at,
  floor: map.floors[floorIndexOf(map, place)]?.id,
});

/** Free frontages: not another shop's door, nor on a floor without places, such as a town's bridges. */
export function frontages(scenario: Scenario, floors: Floors): Stop[] {
  const { map, places } = scenario;
  const taken = publicPlaces(scenario).map((place) => stopOf(scenario, place));
  return floorsOf(map).flatMap(({ id }, floor) => {
    if (!places.some((place) => floorIndexOf(map, place) === floor)) return [];
    const outlines = map.buildings.filter((one) => floorIndexOf(map, one) === floor).map(({ outline }) => outline);
    return besideBuildings(alongEdges(floors[floor]), outlines)
      .map((at) => (map.floors.length > 0 ? { at, floor: id } : { at }))
      .filter((stop) => taken.every((door) => apart(door, stop) >= SHORTEST_FRONTAGE_METRES));
  });
}

/** Where people go anyway, the busiest first. */
export function busyStops(scenario: Scenario, schedules: readonly Schedule[]): Stop[] {
  const shops = new Map(publicPlaces(scenario).map((place) => [place.id, stopOf(scenario, place)]));
  return visitTable(scenario, schedules).places.flatMap(({ id }) => shops.get(id) ?? []);
}

/** Hands out frontages, each as far as can be from those before it, so that any number of them is spread evenly. */
export class Candidates {
  private readonly stops: Stop[];
  /** For each frontage: the nearest position that was handed out, and how far that is. */
  private readonly nearest: (Stop | undefined)[];
  private readonly gaps: number[];

  constructor(stops: Stop[]) {
    this.stops = stops;
    this.nearest = stops.map(() => undefined);
    this.gaps = stops.map(() => Infinity);
  }

  /** With `near`, one that is nearer to one of those than to any other so far. Undefined if there is none left. */
  next(near?: readonly Stop[]): Stop | undefined {
    const { nearest, gaps } = this;
    let chosen = -1;
    for (const [index, gap] of gaps.entries()) {
      const isWanted = !near || near.some(({ at }) => at === nearest[index]?.at);
      if (isWanted && gap > (gaps[chosen] ?? 0)) chosen = index;
    }
    return this.take(chosen);
  }

  /** The one that is closest to a position, unless that was handed out before. */
  beside(position: Stop): Stop | undefined {
    const distances = this.stops.map((stop) => apart(stop, position));
    const closest = distances.reduce((best, metres, index) => (metres < distances[best] ? index : best), 0);
    return this.gaps[closest] > 0 ? this.take(closest) : undefined;
  }

  private take(chosen: number): Stop | undefined {
    const { stops, nearest, gaps } = this;
    if (chosen < 0) return undefined;
    for (const [index, stop] of stops.entries()) {
      const metres = apart(stop, stops[chosen]);
      if (metres < gaps[index]) [gaps[index], nearest[index]] = [metres, stops[chosen]];
    }
    return stops[chosen];
  }
}

/** The street beside a position, or else the named area that it is in. */
export function whereIs(scenario: Scenario, { at, floor }: Stop): string | undefined {
  const { map } = scenario;
  const isAround = (area: Area): boolean =>
    floorIndexOf(map, area) === floorIndexOf(map, { floor }) && ringContains(area.outline, at);
  return (
    streetAt(scenario, { middle: at, floor }) ?? map.areas.filter((area) => area.name && isAround(area)).at(-1)?.name
  );
}
