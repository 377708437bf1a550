import { distanceBetween, pointBetween } from '../../common/geometry.ts';
import { clamp } from '../../common/numbers.ts';
import { type Door, floorIndexOf, type Point } from '../../scenario/map.ts';
import type { Fix } from '../../scenario/problem.ts';
import { nameOf } from '../../scenario/things.ts';
import type { Band } from '../band.ts';
import { wallsAtDoors } from '../doorways.ts';
import { SegmentIndex } from '../mesh/segment-index.ts';
import { type Rule, removing, replacing, stopAt, toMillimetre } from './survey.ts';

const FURTHEST_MOVE_METRES = 3;

function fixFor(door: Door, index: number, walls: Band[]): Fix {
  const width = distanceBetween(door.from, door.to);
  const sides = walls
    .flatMap(({ path }) => path.slice(1).map((to, i): [Point, Point] => [path[i], to]))
    .filter((side) => width > 0 && distanceBetween(...side) >= width);
  const nearest = new SegmentIndex(sides.flat(2)).nearest(...pointBetween(door.from, door.to), FURTHEST_MOVE_METRES);
  if (!nearest) return removing('Remove the door', ['map', 'doors', index]);
  const side = sides[nearest.segment];
  const half = width / 2 / distanceBetween(...side);
  const middle = clamp(nearest.share, half, 1 - half);
  const [from, to] = [middle - half, middle + half].map((share) => toMillimetre(pointBetween(...side, share)));
  return replacing('Move it into the nearest wall', ['map', 'doors', index], { ...door, from, to });
}

/** A door that closes is of use across any opening, so it need not lie on a wall. */
export const doorOnNoWall: Rule = ({ scenario, navigation: { ground } }) => {
  const closing = new Set(ground.gates.map((gate) => gate.door));
  return ground.floors.flatMap(({ plan }, floor) => {
    const walls = wallsAtDoors(plan.walls, plan.doors);
    return [...scenario.map.doors.entries()]
      .filter(([, door]) => floorIndexOf(scenario.map, door) === floor)
      .filter(([, door], onFloor) => walls[onFloor].size === 0 && !closing.has(door.id))
      .map(([index, door]) => () => ({
        message: `${nameOf(door)} lies on no wall, so it opens nothing.`,
        field: `map.doors[${index}]`,
        subject: { kind: 'door', id: door.id },
        location: stopAt(scenario, floor, pointBetween(door.from, door.to)),
        fix: fixFor(door, index, plan.walls),
      }));
  });
};
