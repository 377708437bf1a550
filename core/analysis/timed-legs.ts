/** Legs that know who is where at what time: from schedules, or as they were walked in a run. */

import { remembered } from '../common/cached.ts';
import { clamp, sumBy } from '../common/numbers.ts';
import { LEG_POINT_NUMBERS, type RunRecord } from '../crowd/stored-run.ts';
import type { GateLine, Route } from '../ground/types.ts';
import type { Schedule, Visit } from '../planning/schedule.ts';
import { setOutFor } from '../planning/schedule-figures.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { shareAtLine } from './maps/cell-walls.ts';
import type { Leg } from './maps/footfall-map.ts';
import { realPeopleOf } from './real-people.ts';
import { routeOfLeg } from './run/lived-record.ts';

/** One planned person's walk along a leg. */
export interface Walk {
  people: number;
  setOut: number;
  arrive: number;
  /** When they are `share` of the way from point `segment` of the route to the next. */
  secondsAt(segment: number, share: number): number;
}

export interface TimedLeg extends Leg {
  /** The ids of the places that it leaves and makes for. */
  ends: readonly string[];
  walks: Walk[];
}

const between = (from: number, to: number, share: number): number => from + (to - from) * share;

const metresAlong = ({ remainingMetres }: Route, segment: number, share: number): number =>
  remainingMetres[0] - between(remainingMetres[segment], remainingMetres[segment + 1], share);

/** Somebody who waits at a door is counted on it when it opens. */
const WAITS_SHORT_OF_GATE_METRES = 0.01;

function metresToGate(route: Route, gate: number, { from, to }: GateLine): number {
  const segment = route.gates.find((crossed) => crossed.gate === gate)?.segment ?? 0;
  const [ax, ay, bx, by] = route.points.subarray(2 * segment);
  return metresAlong(route, segment, shareAtLine([...from, ...to], ax, ay, bx, by)) - WAITS_SHORT_OF_GATE_METRES;
}

/** At an even pace, but for the waits at gates. */
function plannedClock(route: Route, setOut: number, visit: Visit, gates: readonly GateLine[]): Walk['secondsAt'] {
  const { arrive, gateWaits = [] } = visit;
  return (segment, share) => {
    const metres = metresAlong(route, segment, share);
    const walkingSeconds = arrive - setOut - sumBy(gateWaits, ({ from, until }) => until - from);
    const waited = sumBy(gateWaits, ({ gate, from, until }) =>
      metresToGate(route, gate, gates[gate]) <= metres ? until - from : 0,
    );
    const seconds = setOut + waited + walkingSeconds * clamp(metres / (route.remainingMetres[0] || 1), 0, 1);
    const opened = gateWaits.findLast(({ gate }) => metresToGate(route, gate, gates[gate]) <= metres)?.until;
    return Math.max(seconds, opened ?? setOut);
  };
}

/** People who share a route share a leg. */
export function plannedLegs(
  scenario: Scenario,
  gates: readonly GateLine[],
  schedules: readonly Schedule[],
  routesOf: (schedule: Schedule) => (Route | undefined)[],
): TimedLeg[] {
  const legs = new Map<Route, TimedLeg>();
  for (const schedule of schedules) {
    const people = realPeopleOf(scenario, schedule);
    for (const [index, route] of routesOf(schedule).entries()) {
      if (!route) continue;
      const [visit, setOut] = [schedule.visits[index], setOutFor(schedule, index)];
      const leg = remembered(legs, route, (): TimedLeg => {
        return { route, people: 0, walks: [], ends: [schedule.visits[index - 1]?.place ?? schedule.from, visit.place] };
      });
      leg.people += people;
      leg.walks.push({ people, setOut, arrive: visit.arrive, secondsAt: plannedClock(route, setOut, visit, gates) });
    }
  }
  return [...legs.values()];
}

export function walkedLegs(scenario: Scenario, { agents }: RunRecord): TimedLeg[] {
  return agents.flatMap((agent) => {
    const [people, { legs = [], visits }] = [realPeopleOf(scenario, agent), agent];
    return legs.map((leg): TimedLeg => {
      const timeOf = (point: number): number => leg[LEG_POINT_NUMBERS * (point + 1) - 1];
      const [setOut, arrive] = [timeOf(0), leg[leg.length - 1]];
      const done = visits.filter(({ finish }) => finish !== null && finish <= (setOut + arrive) / 2).length;
      const secondsAt: Walk['secondsAt'] = (segment, share) => between(timeOf(segment), timeOf(segment + 1), share);
      return {
        route: routeOfLeg(leg),
        people,
        ends: [visits[done - 1]?.place ?? agent.from, visits[done]?.place ?? ''],
        walks: [{ people, setOut, arrive, secondsAt }],
      };
    });
  });
}
