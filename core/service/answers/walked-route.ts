import { routeOfLeg } from '../../analysis/run/lived-record.ts';
import { type AgentRecord, LEG_POINT_NUMBERS } from '../../crowd/stored-run.ts';
import type { PersonRoute, RouteLeg } from '../timeline/rows.ts';

/** Someone's way through a run, in the form of a planned route. */
export function walkedRoute({ id, legs = [], visits }: AgentRecord, endSeconds: number): PersonRoute {
  const routeLegs = legs.map((leg, index): RouteLeg => {
    const times = leg.filter((_, at) => at % LEG_POINT_NUMBERS === LEG_POINT_NUMBERS - 1);
    const [setOut, arrive] = [times[0], times[times.length - 1]];
    const visit = visits.find(({ finish }) => (finish ?? endSeconds) > setOut) ?? visits[visits.length - 1];
    const finish = legs[index + 1]?.[LEG_POINT_NUMBERS - 1] ?? visit.finish ?? endSeconds;
    // A dot moves evenly through what remains, so that seconds in the place of metres put it where the person was.
    const remainingMetres = Float64Array.from(times, (time) => arrive - time);
    const { points, floors } = routeOfLeg(leg);
    return { task: visit.task, setOut, arrive, finish, points, floors, remainingMetres };
  });
  return { id, legs: routeLegs };
}
