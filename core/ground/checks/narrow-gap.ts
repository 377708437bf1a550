import { distanceBetween, nearestOnSegment, pointBetween } from '../../common/geometry.ts';
import { floorIndexOf, type Point } from '../../scenario/map.ts';
import { freshId, nameOf } from '../../scenario/things.ts';
import type { FloorGround } from '../floor-ground.ts';
import { turn } from '../mesh/plane.ts';
import { clearShare } from '../mesh/sight.ts';
import { CLEARANCE_METRES, freeSpaceOf } from '../routing/free-space.ts';
import { type Finding, onFloor, type Rule, replacing, type Survey, stopAt, toMillimetre } from './survey.ts';

/** Below this it is a crack that nobody takes for a way through. */
const NARROWEST_METRES = 0.1;
/** Corners that face each other aslant need more room than a body's width. */
const WIDEST_METRES = 3 * CLEARANCE_METRES;
const LANDING_DISTANCES_METRES = [0.4, 0.8, 1.5, 3, 6];
/** A gap that is this easily walked around does no harm. */
const HARMLESS_DETOUR_METRES = 10;
const WIDENED_DOOR_METRES = 0.9;

interface Gap {
  ends: [Point, Point];
  /** Where a body can stand on either side. */
  landings: Point[];
}

function landingsOf(ground: FloorGround, [a, b]: [Point, Point]): Point[] {
  const [x, y] = pointBetween(a, b);
  const middle = ground.locator.spotAt(x, y);
  if (!middle) return [];
  const width = distanceBetween(a, b);
  const isLanding = (point: Point): boolean =>
    clearShare(ground.mesh, middle, ...point) === 1 &&
    freeSpaceOf(ground).pieceAt(...point, CLEARANCE_METRES) !== undefined;
  return [1 / width, -1 / width].flatMap((side) => {
    const [dx, dy] = [(a[1] - b[1]) * side, (b[0] - a[0]) * side];
    const landing = LANDING_DISTANCES_METRES.map((metres): Point => [x + dx * metres, y + dy * metres]).find(isLanding);
    return landing ? [landing] : [];
  });
}

function findGaps(ground: FloorGround): Gap[] {
  const { walls } = ground;
  const gaps: Gap[] = [];
  for (let i = 0; i < walls.length; i += 4) {
    const [x, y] = [walls[i], walls[i + 1]];
    const facing = ground.locator.walls.within(x, y, WIDEST_METRES).find(({ segment, metresAway }) => {
      const [ax, ay, bx, by] = walls.subarray(4 * segment, 4 * segment + 4);
      return metresAway > 0 && turn(ax, ay, bx, by, x, y) > 0;
    });
    if (!facing || facing.metresAway < NARROWEST_METRES) continue;
    const ends: Gap['ends'] = [
      [x, y],
      [facing.x, facing.y],
    ];
    const landings = landingsOf(ground, ends);
    if (landings.length === 2) gaps.push({ ends, landings });
  }
  return gaps;
}

const gapsByFloor = new WeakMap<FloorGround, Gap[]>();

/** Both ends of a slit, and both its sides, find the same gap. */
function distinct(gaps: Gap[]): Gap[] {
  const isPartOf = ({ ends }: Gap, { landings: [a, b] }: Gap): boolean =>
    distanceBetween(ends[0], nearestOnSegment(ends[0], a, b)) < WIDEST_METRES;
  const kept: Gap[] = [];
  for (const gap of gaps) if (!kept.some((other) => isPartOf(gap, other))) kept.push(gap);
  return kept;
}

function describe({ scenario }: Survey, floor: number, { ends }: Gap): Finding {
  const { doors, walls } = scenario.map;
  const middle = pointBetween(...ends);
  const location = stopAt(scenario, floor, middle);
  const width = `${Math.round(distanceBetween(...ends) * 100)} cm`;
  const index = doors.findIndex(
    (door) =>
      floorIndexOf(scenario.map, door) === floor &&
      distanceBetween(door.from, door.to) < WIDEST_METRES &&
      distanceBetween(pointBetween(door.from, door.to), middle) < WIDEST_METRES,
  );
  if (index < 0) {
    const value = { id: freshId(walls, 'wall'), path: ends.map(toMillimetre), ...onFloor(scenario, floor) };
    const fix = {
      label: 'Close it with a wall',
      patches: [{ op: 'add' as const, path: ['map', 'walls', walls.length], value }],
    };
    return { message: `A gap of ${width} is too narrow to pass. Widen it, or close it?`, location, fix };
  }
  const door = doors[index];
  const half = WIDENED_DOOR_METRES / 2 / distanceBetween(door.from, door.to);
  const [from, to] = [0.5 - half, 0.5 + half].map((share) => toMillimetre(pointBetween(door.from, door.to, share)));
  return {
    message: `${nameOf(door)} is ${width} wide, too narrow to pass.`,
    field: `map.doors[${index}]`,
    subject: { kind: 'door', id: door.id },
    location,
    fix: replacing(`Widen it to ${WIDENED_DOOR_METRES} m`, ['map', 'doors', index], { ...door, from, to }),
  };
}

/** A drawn roadmap says by itself where people pass. */
export const narrowGap: Rule = (survey) => {
  const { navigation } = survey;
  if (navigation.ground.roadmap) return [];
  return navigation.ground.floors.flatMap((ground, floor) => {
    const gaps = gapsByFloor.get(ground) ?? findGaps(ground);
    gapsByFloor.set(ground, gaps);
    const isInTheWay = ({ landings: [a, b] }: Gap): boolean => {
      const around = navigation.router().route({ x: a[0], y: a[1], floor }, { x: b[0], y: b[1], floor });
      return !around || around.metres > distanceBetween(a, b) + HARMLESS_DETOUR_METRES;
    };
    return distinct(gaps.filter(isInTheWay)).map((gap) => () => describe(survey, floor, gap));
  });
};
