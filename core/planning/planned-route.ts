import type { Agent } from '../agents/agent.ts';
import { unionOf } from '../ground/gates.ts';
import { reachesAcross, routeRound } from '../ground/routing/way-round.ts';
import type { ClosedGates, Position, Route } from '../ground/types.ts';
import { hasOwnRoutes, ownRoute, type PlannedLeg } from './routes/own-route.ts';
import type { Schedule } from './schedule.ts';
import { setOutFor } from './schedule-figures.ts';
import type { World } from './world.ts';

/** Those of `gates` that stay shut from then on, with those that are `walled` already. */
export function wallsOf(
  { gateTimes, day }: World,
  gates: ClosedGates,
  seconds: number,
  walled: ClosedGates = [],
): ClosedGates {
  return unionOf(
    walled,
    gates.filter((gate) => gateTimes.staysShut(gate, seconds, day[1])),
  );
}

/** The shortest route that crosses none of `gates` or `walled`, by as few networks as will do. Signals never get one. */
export function routeAvoiding(
  world: World,
  agent: Agent,
  ends: [from: number | Position, toPlace: number],
  gates: ClosedGates,
  seconds: number,
  walled: ClosedGates = [],
): Route | undefined {
  const { ground } = world.navigation;
  const walls = wallsOf(world, gates, seconds, walled);
  const router = world.routerFor(agent, walls);
  const barred = gates.filter((gate) => !walls.includes(gate));
  const signals = barred.filter((gate) => ground.gates[gate].isSignal);
  const others = barred.filter((gate) => !signals.includes(gate));
  const needsNoNetwork = others.every((gate) => reachesAcross(ground, router, ground.gates[gate]));
  const round = needsNoNetwork ? routeRound(ground, router, ends, barred) : undefined;
  if (round || others.length === 0) return round;
  return routeRound(ground, world.routerFor(agent, unionOf(walls, others)), ends, signals);
}

/** The person's own route to one visit of a schedule. Undefined if the person stays where they are, or there is no way. */
export function plannedRoute(world: World, agent: Agent, schedule: Schedule, visit: number): Route | undefined {
  const { from, leave, visits } = schedule;
  const { place, fromSpot, closedGates = [] } = visits[visit];
  const [start, end] = [visits[visit - 1]?.place ?? from, place].map((id) => world.placeIndex(id));
  const ends: PlannedLeg['ends'] = [fromSpot ?? start, end];
  const route = start === end ? undefined : routeAvoiding(world, agent, ends, closedGates, leave);
  if (!route || !hasOwnRoutes(world, agent)) return route;
  const router = world.routerFor(agent, wallsOf(world, closedGates, leave));
  return ownRoute(world, agent, { router, ends, visit: visits[visit], seconds: setOutFor(schedule, visit), route });
}
