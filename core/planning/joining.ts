import type { Agent } from '../agents/agent.ts';
import { sumBy } from '../common/numbers.ts';
import { nameIn } from '../scenario/names.ts';
import type { Schedule } from './schedule.ts';
import type { World } from './world.ts';

/** The part of a collector's day that comes after the task, as the schedule of whoever they collect. */
export function scheduleAfter(world: World, agent: Agent, task: string, whole: Schedule): Schedule {
  const at = whole.visits.findIndex((visit) => visit.task === task);
  if (at < 0) {
    const reason = `Nobody comes for them: the person who would has no "${nameIn(world.scenario.tasks, task)}" in their day.`;
    return { ...whole, status: 'infeasible', effort: null, visits: [], reason, cause: 'not collected' };
  }
  const visits = whole.visits.slice(at + 1);
  // They only walk along: the tasks and the bags are the collector's.
  const effort = sumBy(visits, ({ pace, distance }) => {
    const { speed, cost } = agent.paces.find(({ id }) => id === pace) ?? agent.paces[0];
    return (distance / speed) * cost;
  });
  const { lowerBound: _, ...rest } = whole;
  return { ...rest, from: whole.visits[at].place, leave: whole.visits[at].finish, effort, visits };
}
