/** Which nodes of an activity's tree schedules take. */
import { nodePathsOf, traceLeaves } from '../activity/trace.ts';
import type { Part } from '../activity/unfold.ts';
import type { Agent } from '../agents/agent.ts';
import { isVisitOf } from './outing.ts';
import type { PlanStart, Schedule } from './schedule.ts';
import type { World } from './world.ts';

/** The leaf of each visit. Undefined if the person's activity does not hold these visits. */
export function leavesTaken(world: World, agent: Agent, visits: PlanStart['done']): Part[] | undefined {
  const { activity } = world.errandsOf(agent.activity);
  return traceLeaves(activity, visits, (step, visit) => isVisitOf(world, agent, activity.steps[step], visit));
}

export interface BranchShares {
  /** Those who follow the activity, and those of them who have a schedule. */
  people: number;
  scheduled: number;
  /** By node path, the share of the scheduled who take that node. Nodes that nobody takes are absent. */
  shares: Record<string, number>;
}

/** `schedules` is in the order of `agents`. */
export function branchShares(
  world: World,
  activity: string,
  agents: readonly Agent[],
  schedules: readonly Schedule[],
): BranchShares {
  const { steps } = world.errandsOf(activity).activity;
  const result: BranchShares = { people: 0, scheduled: 0, shares: {} };
  const alike = new Map<string, { count: number; person: number }>();
  for (const [person, agent] of agents.entries()) {
    if (agent.activity !== activity) continue;
    result.people++;
    if (schedules[person].effort === null) continue;
    result.scheduled++;
    const key = schedules[person].visits
      .map((visit) => steps.flatMap((step, at) => (isVisitOf(world, agent, step, visit) ? [at] : [])))
      .join(' ');
    alike.set(key, { count: (alike.get(key)?.count ?? 0) + 1, person });
  }
  for (const { count, person } of alike.values())
    for (const path of nodePathsOf(leavesTaken(world, agents[person], schedules[person].visits) ?? []))
      result.shares[path] = (result.shares[path] ?? 0) + count;
  for (const path of Object.keys(result.shares)) result.shares[path] /= result.scheduled;
  return result;
}
