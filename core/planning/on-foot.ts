import type { Agent } from '../agents/agent.ts';
import { sumBy } from '../common/numbers.ts';
import { riddenMetres } from '../ground/connectors.ts';
import type { Route } from '../ground/types.ts';
import { plannedRoute } from './planned-route.ts';
import type { Schedule } from './schedule.ts';
import type { World } from './world.ts';

/** What is walked of each leg. A visit's `distance` is more wherever metres stand for the time of a ride or a climb. */
export function onFootMetres(
  world: World,
  agent: Agent | undefined,
  schedule: Schedule,
  knownRoutes?: () => (Route | undefined)[],
): number[] {
  const { links } = world.navigation.ground;
  if (!agent || links.length === 0) return schedule.visits.map(({ distance }) => distance);
  const routes = knownRoutes?.() ?? schedule.visits.map((_, leg) => plannedRoute(world, agent, schedule, leg));
  return schedule.visits.map(({ distance }, leg) => {
    const ridden = sumBy(routes[leg]?.rides ?? [], ({ link, fromStop, toStop }) =>
      riddenMetres(links[link], fromStop, toStop),
    );
    return Math.max(0, distance - ridden);
  });
}
