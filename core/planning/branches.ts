/** Which nodes of an activity's tree schedules take. */
import { traceLeaves } from '../activity/trace.ts';
import type { Part } from '../activity/unfold.ts';
import type { Agent } from '../agents/agent.ts';
import { isVisitOf } from './outing.ts';
import type { PlanStart } from './schedule.ts';
import type { World } from './world.ts';

/** The leaf of each visit. Undefined if the person's activity does not hold these visits. */
export function leavesTaken(world: World, agent: Agent, visits: PlanStart['done']): Part[] | undefined {
  const { activity } = world.agendaFor(agent);
  return traceLeaves(activity, visits, (step, visit) => isVisitOf(world, agent, activity.steps[step], visit));
}
