/** The line across a street on which its people are counted: from house front to house front, pavements included. */

import Flatbush from 'flatbush';
import { cachedBy } from '../common/cached.ts';
import { boundsOf, distanceBetween, nearestOnSegment, ringContains } from '../common/geometry.ts';
import { sumBy } from '../common/numbers.ts';
import { type Building, floorIndexOf, type Point, type ScenarioMap } from '../scenario/map.ts';

export type Line = [from: Point, to: Point];

export interface WalkableFloor {
  contains(x: number, y: number): boolean;
  nearestPoint(x: number, y: number): Point | undefined;
}

export interface StreetSection {
  floor: number;
  across: Line;
  /** The name of the street, if it has one. */
  street?: string;
}

type Ground = Pick<WalkableFloor, 'contains'>;

/** Half a boulevard. A square is counted this far from the line of its street. */
const WIDEST_SIDE_METRES = 22;
/** Tram tracks, a verge or a row of parked cars: a path further off is not the street's pavement. */
const WIDEST_GAP_METRES = 10;
/** A pavement may run under a colonnade, but a passage into the block is not the street. */
const COLONNADE_METRES = 4;
const PROBE_METRES = 0.5;
/** How far beside the ground a point may be: a counter hangs on a wall or a mast. */
export const SITE_REACH_METRES = 15;
const DIRECTIONS = 18;
const FAN = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

const indexOfBuildings = cachedBy((buildings: Building[]): Flatbush => {
  const index = new Flatbush(buildings.length);
  for (const { minX, minY, maxX, maxY } of buildings.map(({ outline }) => boundsOf(outline)))
    index.add(minX, minY, maxX, maxY);
  index.finish();
  return index;
});

function isBuiltOn(map: ScenarioMap, floor: number, point: Point): boolean {
  if (map.buildings.length === 0) return false;
  return indexOfBuildings(map.buildings)
    .search(...point, ...point)
    .map((index) => map.buildings[index])
    .some(
      (building) =>
        floorIndexOf(map, building) === floor &&
        ringContains(building.outline, point) &&
        !building.holes?.some((hole) => ringContains(hole, point)),
    );
}

/** In a plan without buildings, or indoors, the ground ends at a wall, and what is beyond is another room. */
const isTown = (map: ScenarioMap, floor: number): boolean =>
  map.buildings.length > 0 && floorIndexOf(map, map.buildings[0]) === floor;

/** The line through `at`, square to the stretch `along`. Its ends are just off the ground, unless that is wider. */
export function lineAcrossStreet(map: ScenarioMap, floor: number, ground: Ground, at: Point, along: Line): Line {
  const [from, to] = along;
  const length = distanceBetween(from, to) || 1;
  const isOutdoors = isTown(map, floor) && !isBuiltOn(map, floor, at);
  const edge = (side: number): Point => {
    const pointAt = (metres: number): Point => [
      at[0] - ((to[1] - from[1]) * side * metres) / length,
      at[1] + ((to[0] - from[0]) * side * metres) / length,
    ];
    let [lastOnGround, builtMetres] = [0, 0];
    for (let metres = PROBE_METRES; metres < WIDEST_SIDE_METRES; metres += PROBE_METRES) {
      const point = pointAt(metres);
      const isBuilt = isOutdoors && isBuiltOn(map, floor, point);
      if (isBuilt) builtMetres += PROBE_METRES;
      if (builtMetres > COLONNADE_METRES) break;
      if (ground.contains(...point)) lastOnGround = metres;
      else if (!isOutdoors || isBuilt || metres - lastOnGround > WIDEST_GAP_METRES) break;
    }
    return pointAt(lastOnGround + PROBE_METRES);
  };
  return [edge(1), edge(-1)];
}

/** Of the streets whose width takes in the point: the one that `name` mentions first, or else the nearest. */
function onNamedStreet(
  map: ScenarioMap,
  floor: number,
  floors: readonly Ground[],
  at: Point,
  name: string,
): StreetSection | undefined {
  const near = map.streets
    .filter((street) => floorIndexOf(map, street) === floor)
    .flatMap(({ name: street, path }) =>
      path.slice(1).flatMap((to, before) => {
        const middle = nearestOnSegment(at, path[before], to);
        const metres = distanceBetween(at, middle);
        if (metres > WIDEST_SIDE_METRES || distanceBetween(path[before], to) === 0) return [];
        const mention = street ? name.toLowerCase().indexOf(street.toLowerCase()) : -1;
        const along: Line = [path[before], to];
        return [{ street, middle, along, metres, mention: mention < 0 ? name.length : mention }];
      }),
    )
    .sort((a, b) => a.mention - b.mention || a.metres - b.metres);
  for (const { street, middle, along, mention } of near) {
    // A bridge or a tunnel has its name on the streets' floor, and its ground on another.
    const level = [floor, ...floors.keys()].find((other) => floors[other].contains(...middle)) ?? floor;
    const across = lineAcrossStreet(map, level, floors[level], middle, along);
    const slackMetres = mention < name.length ? SITE_REACH_METRES : COLONNADE_METRES;
    const takesIn = distanceBetween(at, nearestOnSegment(at, ...across)) <= slackMetres;
    if (takesIn && distanceBetween(...across) > 2.5 * PROBE_METRES) return { floor: level, across, street };
  }
  return undefined;
}

/** A path without a name runs square to the shortest line across its ground. */
function onUnnamedWay(map: ScenarioMap, floor: number, ground: Ground, at: Point): StreetSection {
  const ways = Array.from({ length: DIRECTIONS }, (_, turn) => {
    const angle = (Math.PI * turn) / DIRECTIONS;
    const along: Line = [at, [at[0] + Math.cos(angle), at[1] + Math.sin(angle)]];
    return { along, metres: distanceBetween(...lineAcrossStreet({ ...map, buildings: [] }, floor, ground, at, along)) };
  });
  // Near the shortest, lengths differ by less than a probe. Those to either side tell the direction more sharply.
  const fans = ways.map((_, turn) => sumBy(FAN, (step) => ways[(turn + step + DIRECTIONS) % DIRECTIONS].metres));
  return { floor, across: lineAcrossStreet(map, floor, ground, at, ways[fans.indexOf(Math.min(...fans))].along) };
}

/** Undefined if the point is on no street. It is on the first floor that has ground near; `name` settles a junction. */
export function streetSectionAt(
  map: ScenarioMap,
  floors: readonly WalkableFloor[],
  at: Point,
  name = '',
): StreetSection | undefined {
  for (const [floor, ground] of floors.entries()) {
    const nearest = ground.nearestPoint(...at);
    if (!nearest || distanceBetween(at, nearest) > SITE_REACH_METRES) continue;
    const named = onNamedStreet(map, floor, floors, at, name);
    if (named) return named;
    const inward = PROBE_METRES / (distanceBetween(at, nearest) || 1);
    const within: Point = [nearest[0] + (nearest[0] - at[0]) * inward, nearest[1] + (nearest[1] - at[1]) * inward];
    return onUnnamedWay(map, floor, ground, within);
  }
  return undefined;
}
