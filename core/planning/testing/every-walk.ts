/** The ways between two places, for the exhaustive search. */

import { cachedBy } from '../../common/cached.ts';
import { secondsOf } from '../../common/clock.ts';
import { gateCrossing } from '../../ground/gates.ts';
import { passagesOf } from '../../ground/passages/passages.ts';
import type { Position } from '../../ground/types.ts';
import type { MapEvent, Point } from '../../scenario/map.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { delayAt } from '../delays.ts';
import type { Case } from './worlds.ts';

export interface Walk {
  metres: number;
  arrive: number;
  end: Position;
}

interface Street {
  from: string;
  to: string;
  metres: number;
  /** How far along it closes, from 0 to 1, and when, in order. */
  share: number;
  changes: { seconds: number; closes: boolean }[];
}

/** The edges of a two-way drawn roadmap, once in each direction. Each closes at one line at most. */
const streetsOf = cachedBy(({ map, events }: Scenario): Street[] => {
  const { nodes = [], edges = [] } = map.roadmap ?? {};
  const pointOf = (id: string): Point => nodes.find((node) => node.id === id)?.at ?? [0, 0];
  return [...edges, ...edges.map((edge) => ({ ...edge, from: edge.to, to: edge.from }))].map(
    ({ from, to, length = 0 }) => {
      const shareOf = ({ target }: MapEvent): number | undefined =>
        'street' in target ? gateCrossing(target.street, pointOf(from), pointOf(to)) : undefined;
      const own = events.filter((event) => shareOf(event) !== undefined);
      const changes = own.map(({ time, change }) => ({ seconds: secondsOf(time), closes: change === 'close' }));
      return { from, to, metres: length, share: (own[0] && shareOf(own[0])) ?? 0, changes };
    },
  );
});

function passesAt({ changes }: Street, time: number): number {
  if (!changes.findLast(({ seconds }) => seconds <= time)?.closes) return time;
  return changes.find(({ seconds }) => seconds > time)?.seconds ?? Infinity;
}

/** Every path that visits no node twice. */
function everyPath({ world }: Case, from: number, to: number, depart: number, speed: number): Walk[] {
  const { places } = world.scenario;
  const walks: Walk[] = [];
  const goOn = (path: string[], metres: number, time: number): void => {
    if (path[0] === places[to].node) walks.push({ metres, arrive: time, end: world.navigation.positions[to] });
    else
      for (const street of streetsOf(world.scenario)) {
        if (street.from !== path[0] || path.includes(street.to)) continue;
        const passed = passesAt(street, time + (street.share * street.metres) / speed);
        goOn([street.to, ...path], metres + street.metres, passed + ((1 - street.share) * street.metres) / speed);
      }
  };
  goOn([places[from].node ?? ''], 0, depart);
  return walks;
}

/** Where streets close, every path; else the shortest, with the jams on it. */
export function everyWalk(example: Case, from: number | Position, to: number, depart: number, speed: number): Walk[] {
  const { world, agent } = example;
  const { ground, positions } = world.navigation;
  if (ground.gates.length > 0 && typeof from === 'number') return everyPath(example, from, to, depart, speed);
  const router = world.routerFor(agent);
  if (ground.roadmap && typeof from === 'number') {
    const metres = router.distance(from, to);
    return [{ metres, arrive: depart + metres / speed, end: positions[to] }];
  }
  const route = router.route(from, to);
  if (!route) return [];
  let lost = 0;
  for (const { passage, remainingMetres } of passagesOf(ground).along(route)) {
    const jam = world.delays.passages.find((delay) => delay.passage === passage);
    if (jam) lost += delayAt(jam.curve, depart + lost + (route.metres - remainingMetres) / speed);
  }
  const [x, y] = route.points.slice(-2);
  return [{ metres: route.metres, arrive: depart + lost + route.metres / speed, end: { x, y, floor: 0 } }];
}
