/** Which nodes of an activity's tree people take, whether they follow it themselves or one that uses it. */
import type { Part } from '../activity/unfold.ts';
import type { Agent } from '../agents/agent.ts';
import { remembered } from '../common/cached.ts';
import { activitiesHolding, pathKey } from '../scenario/edits/activity-tree.ts';
import type { Agenda } from './agenda.ts';
import { leavesTaken } from './branches.ts';
import { isVisitOf } from './outing.ts';
import type { Schedule } from './schedule.ts';
import type { World } from './world.ts';

/** As `pathKey` writes them. */
export function pathsTaken(world: World, agent: Agent, { visits }: Schedule, activity: string): string[] {
  const parts = new Set<Part>();
  for (const leaf of leavesTaken(world, agent, visits) ?? [])
    for (let part: Part | undefined = leaf; part; part = part.parent) parts.add(part);
  const addresses = [...parts].flatMap((part) => part.addresses).filter((address) => address.activity === activity);
  return [...new Set(addresses.map(({ path }) => pathKey(path)))];
}

export interface BranchShares {
  activity: string;
  /** Those whose day can hold the activity, and those of them who have a schedule. */
  people: number;
  scheduled: number;
  /** By path, the share of the scheduled who take that node. Nodes that nobody takes are absent. */
  shares: [path: string, share: number][];
}

/** `schedules` is in the order of `agents`. People whose visits fit the same steps are traced once. */
export function branchShares(
  world: World,
  activity: string,
  agents: readonly Agent[],
  schedules: readonly Schedule[],
): BranchShares {
  const holding = activitiesHolding(activity, world.scenario.activities);
  const traced = new Map<Agenda, Map<string, string[]>>();
  const counts = new Map<string, number>();
  let [people, scheduled] = [0, 0];
  for (const [person, agent] of agents.entries()) {
    if (!holding.has(agent.activity)) continue;
    people++;
    const schedule = schedules[person];
    if (schedule.effort === null) continue;
    scheduled++;
    const agenda = world.agendaFor(agent);
    const { steps } = agenda.activity;
    const fits = schedule.visits.map((visit) =>
      [...steps.keys()].filter((at) => isVisitOf(world, agent, steps[at], visit)),
    );
    const key = fits.join(' ');
    const ofAgenda = remembered(traced, agenda, () => new Map<string, string[]>());
    const paths = remembered(ofAgenda, key, () => pathsTaken(world, agent, schedule, activity));
    for (const path of paths) counts.set(path, (counts.get(path) ?? 0) + 1);
  }
  return { activity, people, scheduled, shares: [...counts].map(([path, count]) => [path, count / scheduled]) };
}
