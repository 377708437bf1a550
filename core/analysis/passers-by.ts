/** Who walks past a place without coming from it or going to it. */

import { boxAbout, overlaps } from '../common/bounds.ts';
import { cachedBy, remembered } from '../common/cached.ts';
import { areaOf, boundsOf, distanceBetween, pointBetween, ringContains } from '../common/geometry.ts';
import { direction, distanceTo, leftOf, plus, segmentsOf, times } from '../scenario/edits/map-geometry.ts';
import { type Door, floorIndexOf, type Point, type Ring, type ScenarioMap, type Street } from '../scenario/map.ts';
import type { Place, Scenario } from '../scenario/scenario.ts';
import { hoursOfDay, inWholePeople } from './by-hour.ts';
import { countCrossings, type Tally } from './crossings.ts';
import { crosses, shareAtLine } from './maps/cell-walls.ts';
import { type Line, lineAcrossStreet, streetSectionAt, type WalkableFloor } from './street-section.ts';
import type { TimedLeg } from './timed-legs.ts';

/** A door this near to a room's outline is one of its own. */
const DOOR_REACH_METRES = 0.6;
const DOORSTEP_METRES = 0.6;
/** More than half the width of any street. */
const STREET_REACH_METRES = 30;

const NO_GROUND: WalkableFloor = { contains: () => false, nearestPoint: () => undefined };

const boxOfStreet = cachedBy(({ path }: Street) => boundsOf(path));

function roomOf(map: ScenarioMap, place: Place, floor: number): Ring | undefined {
  if (place.area) return place.area;
  const rooms = map.areas.filter(
    (area) => area.wallThickness && floorIndexOf(map, area) === floor && ringContains(area.outline, place.at),
  );
  const [smallest] = rooms.sort((a, b) => areaOf(a) - areaOf(b));
  // A room with other rooms in it is a hall, and the place a kiosk in that.
  const isHall = (outline: Ring): boolean =>
    map.areas.some(
      (area) =>
        area !== smallest &&
        area.wallThickness &&
        floorIndexOf(map, area) === floor &&
        area.outline.every((corner) => ringContains(outline, corner)),
    );
  return smallest && !isHall(smallest.outline) ? smallest.outline : undefined;
}

/** From a door straight out, to the wall or the door opposite. None if it opens onto nothing. */
function linesFromDoor(map: ScenarioMap, floor: number, ground: WalkableFloor, room: Ring, door: Door): Line[] {
  const [middle, normal] = [pointBetween(door.from, door.to), leftOf(direction(door.from, door.to))];
  const doorstep = [DOORSTEP_METRES, -DOORSTEP_METRES]
    .map((metres) => plus(middle, times(normal, metres)))
    .find((point) => !ringContains(room, point));
  if (!doorstep || !ground.contains(...doorstep)) return [];
  const ends = lineAcrossStreet(map, floor, ground, doorstep, [door.from, door.to]);
  const far = ends.find((end) => distanceBetween(end, doorstep) < distanceBetween(end, middle)) ?? doorstep;
  const shares = map.doors
    .filter((other) => other !== door && floorIndexOf(map, other) === floor)
    .map(({ from, to }) => [...from, ...to])
    .filter((other) => crosses(other, ...middle, ...far))
    .map((other) => shareAtLine(other, ...middle, ...far));
  return [[middle, pointBetween(middle, far, Math.min(1, ...shares))]];
}

function linesInFront(map: ScenarioMap, floors: readonly WalkableFloor[], place: Place): Line[] {
  const floor = floorIndexOf(map, place);
  const room = roomOf(map, place, floor);
  const sides = room ? segmentsOf(room, true) : [];
  const isOnRoom = (point: Point): boolean => sides.some((side) => distanceTo(point, side) <= DOOR_REACH_METRES);
  const doors = map.doors.filter(
    (door) => floorIndexOf(map, door) === floor && isOnRoom(door.from) && isOnRoom(door.to),
  );
  if (room && doors.length > 0) return doors.flatMap((door) => linesFromDoor(map, floor, floors[floor], room, door));
  const near = boxAbout(place.at, STREET_REACH_METRES);
  const section = streetSectionAt(
    { ...map, streets: map.streets.filter((street) => overlaps(boxOfStreet(street), near)) },
    floors.map((ground, index) => (index === floor ? ground : NO_GROUND)),
    place.at,
  );
  return section ? [section.across] : [];
}

const frontsOn = cachedBy<ScenarioMap, Map<Place, Line[]>>(() => new Map());

/** Across the street at a place, or across the passage at each door of its room. `floors` are the map's. */
export function frontOf(map: ScenarioMap, floors: readonly WalkableFloor[], place: Place): Tally {
  const lines = remembered(frontsOn(map), place, () => linesInFront(map, floors, place));
  return { floor: floorIndexOf(map, place), lines, except: place.id };
}

/** By the id of each place, and by the hour. */
export function passersBy(
  scenario: Scenario,
  floors: readonly WalkableFloor[],
  legs: readonly TimedLeg[],
  places: readonly Place[],
): Map<string, number[]> {
  const fronts = places.map((place) => frontOf(scenario.map, floors, place));
  const counts = countCrossings(fronts, legs, hoursOfDay(scenario));
  return new Map(places.map(({ id }, index) => [id, inWholePeople(counts[index])]));
}
