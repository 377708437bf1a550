import { uniformOf } from '../../agents/random.ts';
import { clockOf } from '../../common/clock.ts';
import { rectangle } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import { type ActivityNode, emptyScenario, type Scenario } from '../../scenario/scenario.ts';

const SIDE_METRES = 500;
const START_SECONDS = 8 * 3600;

/** A courier on an open square, with errands in any order. Each has a window round its time in a random tour, or none. */
export function longDay(errands: number, windowMinutes?: number): Scenario {
  const scenario = emptyScenario('Long day');
  const ids = Array.from({ length: errands + 1 }, (_, stop) => `stop-${stop}`);
  const spots = ids.map((_, stop): Point => [SIDE_METRES * uniformOf(stop, 1), SIDE_METRES * uniformOf(stop, 2)]);
  let time = START_SECONDS;
  const children = ids.slice(1).map((task, before): ActivityNode => {
    time += Math.hypot(spots[before + 1][0] - spots[before][0], spots[before + 1][1] - spots[before][1]);
    if (!windowMinutes) return { kind: 'task', task };
    const opens = time - 60 * windowMinutes * uniformOf(before, 3);
    return { kind: 'task', task, window: [clockOf(opens - 1), clockOf(opens + 60 * windowMinutes)] };
  });
  scenario.day = { ...scenario.day, start: clockOf(START_SECONDS), end: '22:00' };
  scenario.map.areas = [{ id: 'square', outline: rectangle(-1, -1, SIDE_METRES + 1, SIDE_METRES + 1) }];
  scenario.tasks = ids.map((id) => ({ id, duration: 0 }));
  scenario.placeTypes = ids.map((id) => ({ id, tasks: [id] }));
  scenario.places = ids.map((id, stop) => ({ id, type: id, at: spots[stop] }));
  scenario.activities = [
    {
      id: 'round',
      root: {
        kind: 'sequence',
        children: [
          { kind: 'anyOrder', children },
          { kind: 'task', task: ids[0] },
        ],
      },
    },
  ];
  scenario.archetypes = [{ id: 'courier', paces: [{ id: 'walk', speed: 1, cost: 1 }] }];
  scenario.populations = [
    {
      id: 'courier',
      archetype: 'courier',
      activity: 'round',
      count: 1,
      from: { place: ids[0] },
      leave: scenario.day.start,
    },
  ];
  return scenario;
}
