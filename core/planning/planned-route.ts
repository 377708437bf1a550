import type { Agent } from '../agents/agent.ts';
import { reachesAcross, routeRound } from '../ground/routing/way-round.ts';
import type { Route } from '../ground/types.ts';
import type { Schedule } from './schedule.ts';
import type { World } from './world.ts';

/** The route to one visit of a schedule. Undefined if the person stays where they are, or there is no way. */
export function plannedRoute(world: World, agent: Agent, schedule: Schedule, visit: number): Route | undefined {
  const { from, leave, visits } = schedule;
  const { place, fromSpot, closedGates = [] } = visits[visit];
  const [start, end] = [visits[visit - 1]?.place ?? from, place].map((id) => world.placeIndex(id));
  if (start === end) return undefined;
  const { ground } = world.navigation;
  const walled = closedGates.filter((gate) => world.gateTimes.opensAt(gate, leave) > world.day[1]);
  const barred = closedGates.filter((gate) => !walled.includes(gate));
  const router = world.routerFor(agent, walled);
  const needsNoNetwork = barred.every((gate) => reachesAcross(ground, router, ground.gates[gate]));
  const round = needsNoNetwork ? routeRound(ground, router, [fromSpot ?? start, end], barred) : undefined;
  return round ?? world.routerFor(agent, closedGates).route(fromSpot ?? start, end);
}
