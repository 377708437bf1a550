import { cachedBy, remembered } from '../common/cached.ts';
import { gateCrossing } from '../ground/gates.ts';
import { passagesOf } from '../ground/passages/passages.ts';
import type { PlaceRouter } from '../ground/routing/place-router.ts';
import { routeRound } from '../ground/routing/way-round.ts';
import type { ClosedGates, Position, Route, RouteGate } from '../ground/types.ts';
import type { DelayCurve } from './delays.ts';
import type { World } from './world.ts';

const MOST_KEPT_COURSES = 100_000;
const DETOUR_LIMITS_METRES = [8, 20, 45, 90, 180];

/** A gate, or a passage at which a jam is expected. */
export type Checkpoint = { metres: number } & ({ gate: number } | { jam: DelayCurve });

/** What the planner needs of a route. */
export interface Course {
  metres: number;
  end: Position;
  /** In order, each with the metres before it. */
  checkpoints: Checkpoint[];
}

export const keyOfPoint = (at: number | Position): string =>
  typeof at === 'number' ? `${at}` : `${at.x},${at.y},${at.floor}`;

function metresToGate(world: World, { metres, points, remainingMetres }: Route, { segment, gate }: RouteGate): number {
  const [ax, ay, bx, by] = points.subarray(2 * segment, 2 * segment + 4);
  const share = gateCrossing(world.navigation.ground.gates[gate], [ax, ay], [bx, by]) ?? 0;
  return metres - remainingMetres[segment] + share * (remainingMetres[segment] - remainingMetres[segment + 1]);
}

function courseOf(world: World, route: Route): Course {
  const { metres, points, floors } = route;
  const { passageDelays, navigation } = world;
  const checkpoints = route.gates.map((at): Checkpoint => ({ metres: metresToGate(world, route, at), gate: at.gate }));
  for (const { passage, remainingMetres } of passageDelays.size > 0 ? passagesOf(navigation.ground).along(route) : []) {
    const jam = passageDelays.get(passage);
    if (jam) checkpoints.push({ metres: metres - remainingMetres, jam });
  }
  const last = floors.length - 1;
  const end = { x: points[2 * last], y: points[2 * last + 1], floor: floors[last] };
  return { metres, end, checkpoints: checkpoints.sort((a, b) => a.metres - b.metres) };
}

/** The courses of one world. People share them. */
class Courses {
  private readonly world: World;
  private readonly kept = new Map<PlaceRouter, Map<string, Course | undefined>>();
  private count = 0;

  constructor(world: World) {
    this.world = world;
  }

  /** The shortest that crosses none of `barred`. One that is longer than the open way by over `extraMetres` may be missed. */
  between(
    router: PlaceRouter,
    from: number | Position,
    to: number,
    barred: ClosedGates,
    extraMetres: number,
  ): Course | undefined {
    const kept = remembered(this.kept, router, () => new Map<string, Course | undefined>());
    // The search grows with the detour that it allows. Few limits are used, so that people share what is found.
    const limit = barred.length === 0 ? 0 : DETOUR_LIMITS_METRES.find((metres) => metres > extraMetres);
    return remembered(kept, `${keyOfPoint(from)} ${to} ${barred} ${limit}`, () => {
      if (++this.count % MOST_KEPT_COURSES === 0) this.kept.clear();
      const route = routeRound(this.world.navigation.ground, router, [from, to], barred, limit);
      return route && courseOf(this.world, route);
    });
  }
}

export const coursesOf = cachedBy((world: World): Courses => new Courses(world));
