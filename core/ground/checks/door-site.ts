/** Where a new door would help. */
import { distanceBetween, nearestOnSegment, pointBetween } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import type { Fix } from '../../scenario/problem.ts';
import { freshId } from '../../scenario/things.ts';
import type { Band } from '../band.ts';
import { CLEARANCE_METRES, freeSpaceOf } from '../routing/free-space.ts';
import { onFloor, type Survey, toMillimetre } from './survey.ts';

const DOOR_METRES = 1;
/** Keeps a door clear of the wall that meets this one. */
const JAMB_METRES = 0.3;
/** The wall of the room next door may be thicker. */
const OTHER_WALL_METRES = 0.25;
const MOST_TRIED = 400;

interface DoorSite {
  ends: [Point, Point];
  middle: Point;
  /** From the middle to where a person would stand before it. */
  step: Point;
}

function sitesOn({ path, widthMetres }: Band, near: Point): DoorSite[] {
  return path.slice(1).flatMap((to, i) => {
    const [from, metres] = [path[i], distanceBetween(path[i], to)];
    const margin = (DOOR_METRES / 2 + JAMB_METRES) / metres;
    if (margin > 0.5) return [];
    const [first, last] = [pointBetween(from, to, margin), pointBetween(from, to, 1 - margin)];
    const [dx, dy] = [(to[0] - from[0]) / metres, (to[1] - from[1]) / metres];
    const [half, out] = [DOOR_METRES / 2, widthMetres / 2 + CLEARANCE_METRES + OTHER_WALL_METRES];
    const spaced = [0, 0.25, 0.5, 0.75, 1].map((share) => pointBetween(first, last, share));
    return [nearestOnSegment(near, first, last), ...spaced].map(
      ([x, y]): DoorSite => ({
        ends: [toMillimetre([x - dx * half, y - dy * half]), toMillimetre([x + dx * half, y + dy * half])],
        middle: [x, y],
        step: [-dy * out, dx * out],
      }),
    );
  });
}

/** A door from the piece of ground at a point to one that `isOutside`, as near to the point as can be. */
export function doorFix(
  { scenario, navigation }: Survey,
  floor: number,
  near: Point,
  isOutside: (point: Point) => boolean,
): Fix | undefined {
  const ground = navigation.ground.floors[floor];
  if (!ground) return undefined;
  const space = freeSpaceOf(ground);
  const inside = space.pieceAt(...near, 1);
  const leadsOut = ({ middle: [x, y], step: [dx, dy] }: DoorSite): boolean =>
    [1, -1].some((side) => {
      const beyond: Point = [x - side * dx, y - side * dy];
      const other = space.pieceAt(...beyond) ?? inside;
      return space.pieceAt(x + side * dx, y + side * dy) === inside && other !== inside && isOutside(beyond);
    });
  const site = ground.plan.walls
    .flatMap((wall) => sitesOn(wall, near))
    .sort((a, b) => distanceBetween(a.middle, near) - distanceBetween(b.middle, near))
    .slice(0, MOST_TRIED)
    .find(leadsOut);
  if (!site || inside === undefined) return undefined;
  const { doors } = scenario.map;
  const value = { id: freshId(doors, 'door'), from: site.ends[0], to: site.ends[1], ...onFloor(scenario, floor) };
  return { label: 'Add a door', patches: [{ op: 'add', path: ['map', 'doors', doors.length], value }] };
}
