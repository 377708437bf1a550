import type { Agent } from '../agents/agent.ts';
import type { Route } from '../ground/types.ts';
import type { Schedule } from './schedule.ts';
import type { World } from './world.ts';

/** The route to one visit of a schedule. Undefined if the person stays where they are, or there is no way. */
export function plannedRoute(world: World, agent: Agent, { from, visits }: Schedule, visit: number): Route | undefined {
  const { place, fromSpot, closedGates } = visits[visit];
  const [start, end] = [visits[visit - 1]?.place ?? from, place].map((id) => world.placeIndex(id));
  return start === end ? undefined : world.routerFor(agent, closedGates).route(fromSpot ?? start, end);
}
