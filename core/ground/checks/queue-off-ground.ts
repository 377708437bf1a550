import { boundsOf, distanceBetween, pointBetween } from '../../common/geometry.ts';
import { queueRemoval } from '../../scenario/checks/queues.ts';
import { floorIndexOf, type Point, type Queue } from '../../scenario/map.ts';
import { nameOf } from '../../scenario/things.ts';
import type { FloorGround } from '../floor-ground.ts';
import { type Finding, type Rule, replacing, type Survey, stopAt, toMillimetre } from './survey.ts';

/** Finer than a wall is thick. */
const STEP_METRES = 0.05;
const MOST_STEPS = 4000;
const BODY_METRES = 0.3;

interface Break {
  at: Point;
  /** What is on the ground, from the head. */
  kept: Point[];
}

/** A line may begin and end on the ground's edge. */
function breakIn(path: readonly Point[], ground: FloorGround): Break | undefined {
  const isAtEnd = (at: Point): boolean =>
    [path[0], path[path.length - 1]].some((end) => distanceBetween(end, at) < BODY_METRES);
  for (const [index, to] of path.slice(1).entries()) {
    const from = path[index];
    const metres = distanceBetween(from, to);
    for (let along = 0; along < metres; along += Math.max(STEP_METRES, metres / MOST_STEPS)) {
      const at = pointBetween(from, to, along / metres);
      if (ground.contains(...at) || isAtEnd(at)) continue;
      const end = along > 2 * BODY_METRES ? [toMillimetre(pointBetween(from, to, (along - BODY_METRES) / metres))] : [];
      return { at, kept: [...path.slice(0, index + 1), ...end] };
    }
  }
  return undefined;
}

function breakOf({ path = [], outline }: Queue, ground: FloorGround): Break | undefined {
  if (!outline) return breakIn(path, ground);
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  const middle = pointBetween([minX, minY], [maxX, maxY]);
  const samples = [middle, ...outline.map((corner) => pointBetween(corner, middle))];
  return outline.length < 3 || samples.some((at) => ground.contains(...at)) ? undefined : { at: middle, kept: [] };
}

function describe({ scenario }: Survey, queue: Queue, index: number, { at, kept }: Break): Finding {
  const fault = queue.outline ? 'lies on no ground' : 'runs through a wall or off the ground';
  return {
    message: `${nameOf(queue)} ${fault}, where nobody can wait.`,
    field: `map.queues[${index}].${queue.outline ? 'outline' : 'path'}`,
    subject: { kind: 'queue', id: queue.id },
    location: stopAt(scenario, floorIndexOf(scenario.map, queue), at),
    fix:
      kept.length > 1
        ? replacing('End the line there', ['map', 'queues', index, 'path'], kept)
        : queueRemoval(scenario, queue),
  };
}

export const queueOffGround: Rule = (survey) => {
  const { map } = survey.scenario;
  return (map.queues ?? []).flatMap((queue, index) => {
    const ground = survey.navigation.ground.floors[floorIndexOf(map, queue)];
    const fault = ground && breakOf(queue, ground);
    return fault ? [() => describe(survey, queue, index, fault)] : [];
  });
};
