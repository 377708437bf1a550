/** Positions for a place along the frontages, and what moving it to each would do. */
import Flatbush from 'flatbush';
import type { Polygon } from '../ground/types.ts';
import type { Schedule } from '../planning/schedule.ts';
import { distanceBetween, pointBetween } from '../scenario/geometry.ts';
import { floorIndexOf, floorsOf, type Point, type Ring, type Stop } from '../scenario/map.ts';
import type { Place, Scenario } from '../scenario/scenario.ts';
import { compareSchedules } from './comparison.ts';
import { sumOf } from './statistics.ts';

export type SpotRanking = 'visits' | 'effort';

export const SPOT_DEFAULTS = { candidates: 50, mostCandidates: 1000, sample: 500 } as const;

export interface Spot extends Stop {
  /** The nearest named street. */
  street?: string;
  visits: number;
  visitsWon: number;
  /** In total, over the people who have a schedule both ways. */
  effortSaved: number;
  /** How many more people have no schedule; negative if fewer. */
  madeInfeasible: number;
}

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

/** Each is the one furthest from those before it, so that any number of them covers the map evenly. */
function spreadOut(stops: Stop[], start: Stop, count: number): Stop[] {
  const apart = (a: Stop, b: Stop): number => (a.floor === b.floor ? distanceBetween(a.at, b.at) : Infinity);
  const gaps = stops.map((stop) => apart(stop, start));
  const chosen: Stop[] = [];
  while (chosen.length < Math.min(count, stops.length)) {
    const furthest = stops[gaps.reduce((best, gap, at) => (gap > gaps[best] ? at : best), 0)];
    chosen.push(furthest);
    for (const [at, stop] of stops.entries()) gaps[at] = Math.min(gaps[at], apart(stop, furthest));
  }
  return chosen;
}

export function frontages({ map }: Scenario, floors: Floors): Stop[] {
  return floorsOf(map).flatMap(({ id }, floor) => {
    const outlines = map.buildings.filter((one) => floorIndexOf(map, one) === floor).map(({ outline }) => outline);
    const points = besideBuildings(alongEdges(floors[floor]), outlines);
    return points.map((at) => (map.floors.length > 0 ? { at, floor: id } : { at }));
  });
}

export function evenCandidates({ map }: Scenario, stops: Stop[], place: Place, count: number): Stop[] {
  return spreadOut(stops, { at: place.at, floor: map.floors[floorIndexOf(map, place)]?.id }, count);
}

/** The frontages nearest to the leaders of a first round, other than those that it tried. */
export function closerCandidates(stops: Stop[], tried: Stop[], leaders: Stop[], count: number): Stop[] {
  const nearestTried = (stop: Stop): Stop | undefined =>
    tried
      .filter((other) => other.floor === stop.floor)
      .reduce<Stop | undefined>(
        (best, other) =>
          best && distanceBetween(best.at, stop.at) <= distanceBetween(other.at, stop.at) ? best : other,
        undefined,
      );
  const nearest = stops.map(nearestTried);
  return leaders.flatMap((leader, rank) => {
    const around = stops.filter((stop, at) => nearest[at] === leader && distanceBetween(stop.at, leader.at) > 0);
    return spreadOut(around, leader, Math.floor((count + leaders.length - 1 - rank) / leaders.length));
  });
}

/** Its area stays behind, as that belongs to the old premises. */
export function withPlaceAt(scenario: Scenario, placeId: string, { at, floor }: Stop): Scenario {
  const moved = ({ area: _area, node: _node, floor: _floor, ...place }: Place): Place => ({
    ...place,
    at,
    ...(floor !== undefined && { floor }),
  });
  return { ...scenario, places: scenario.places.map((place) => (place.id === placeId ? moved(place) : place)) };
}

export function visitsTo(placeId: string, schedules: readonly Schedule[]): number {
  return sumOf(schedules.map(({ visits }) => visits.filter((visit) => visit.place === placeId).length));
}

/** `scale` is how many people each of a sample stands for. */
export function scoreSpot(placeId: string, stop: Stop, before: Schedule[], after: Schedule[], scale: number): Spot {
  const { differences } = compareSchedules(before, after);
  const saved = before.map(({ effort }, at) => (effort === null ? 0 : effort - (after[at].effort ?? effort)));
  const visits = Math.round(visitsTo(placeId, after) * scale);
  return {
    ...stop,
    visits,
    visitsWon: visits - Math.round(visitsTo(placeId, before) * scale),
    effortSaved: sumOf(saved) * scale,
    madeInfeasible: Math.round((differences.infeasible - differences.feasible) * scale) + 0,
  };
}

/** By effort, a spot that leaves people without a schedule comes after every one that does not. */
export function rankSpots(spots: readonly Spot[], by: SpotRanking): Spot[] {
  const byEffort = (a: Spot, b: Spot): number => a.madeInfeasible - b.madeInfeasible || b.effortSaved - a.effortSaved;
  return [...spots].sort((a, b) => (by === 'visits' ? b.visits - a.visits : 0) || byEffort(a, b));
}
