import { droppedLeaves } from '../activity/trace.ts';
import { MOST_UNFOLDED_PARTS } from '../activity/unfold.ts';
import type { Agent } from '../agents/agent.ts';
import { leavesTaken } from './branches.ts';
import { searchExactly } from './exact/index.ts';
import { scheduleAfter } from './joining.ts';
import type { Outcome } from './outcome.ts';
import { Outing } from './outing.ts';
import { searchAsInThePaper } from './paper/search.ts';
import { searchReactively } from './reactive.ts';
import { reasonFor } from './reason.ts';
import { replay } from './replay.ts';
import type { PlannerKind, PlanOptions, PlanStart, Schedule } from './schedule.ts';
import type { World } from './world.ts';

const DEFAULT_BUDGET = 50_000_000;
/** The crowd cannot wait for a proof. */
const MOST_BUDGET_TO_REPLAN = 5_000_000;

export function budgetOf(world: World, budget?: number): number {
  return budget ?? world.scenario.settings?.searchBudget ?? DEFAULT_BUDGET;
}

export function scheduleOf(outing: Outing, { choices, isComplete, lowerBound }: Outcome): Schedule {
  const { agent, start } = outing;
  const walked = choices && replay(outing, choices);
  const schedule: Schedule = {
    id: agent.id,
    population: agent.population,
    activity: agent.activity,
    from: typeof start.at === 'string' ? start.at : agent.from,
    leave: start.time,
    status: isComplete ? (walked ? 'planned' : 'infeasible') : 'limit',
    effort: walked?.effort ?? null,
    visits: walked?.visits ?? [],
  };
  if (isComplete) return schedule;
  const reason = `The search budget ran out before ${walked ? 'this schedule was proved the best' : 'a schedule was found'}.`;
  return { ...schedule, reason, cause: 'budget', lowerBound: Math.min(lowerBound, schedule.effort ?? Infinity) };
}

export function search(outing: Outing, { planner = 'exact', budget, heuristic = true }: PlanOptions): Outcome {
  if (planner === 'reactive') return searchReactively(outing);
  const work = budgetOf(outing.world, budget);
  return planner === 'paper' ? searchAsInThePaper(outing, work, heuristic) : searchExactly(outing, work);
}

export function withReason(outing: Outing, schedule: Schedule, planner?: PlannerKind): Schedule {
  return schedule.status === 'infeasible' ? { ...schedule, ...reasonFor(outing, planner) } : schedule;
}

/** With `from`, the schedule holds only the visits that are left. */
export function planAgent(world: World, agent: Agent, options: PlanOptions = {}): Schedule {
  const outing = new Outing(world, agent, options.from);
  const schedule = withReason(outing, scheduleOf(outing, search(outing, options)), options.planner);
  const task = options.from ? undefined : agent.party?.joinsAfter;
  return task === undefined ? schedule : scheduleAfter(world, agent, task, schedule);
}

/** Lets the last task start at any time, if it is tied to a place: people go home however late it is. */
function homewardOuting(world: World, agent: Agent, from: PlanStart): Outing {
  const outing = new Outing(world, agent, from);
  const { agenda, stops } = outing;
  for (const { step, skipDrops } of agenda.activity.leaves) {
    const { at } = agenda.activity.steps[step];
    const place = at && skipDrops === MOST_UNFOLDED_PARTS ? world.placeOf(at, agent) : -1;
    if (place >= 0 && !from.closedPlaces?.has(world.scenario.places[place].id))
      stops[step] = outing.stopAt(agenda.regardlessOfTime(stops[step].candidates, [place], from.time));
  }
  return outing;
}

/**
 * The rest of a day that has gone wrong: all of it if it still fits, else with the fewest tasks dropped. The last task
 * is dropped only if its place cannot be reached. `dropped` covers the whole day.
 */
export function replanAgent(world: World, agent: Agent, from: PlanStart): Schedule {
  const budget = Math.min(budgetOf(world), MOST_BUDGET_TO_REPLAN);
  const attempt = (outing: Outing, mayDrop: boolean): Schedule => {
    const schedule = scheduleOf(outing, { ...searchExactly(outing, budget, { mayDrop }), isComplete: true });
    const leaves = mayDrop ? leavesTaken(world, agent, [...from.done, ...schedule.visits]) : undefined;
    const dropped = leaves ? droppedLeaves(outing.agenda.activity, leaves) : [];
    return { ...schedule, dropped: dropped.map(({ step }) => outing.agenda.activity.steps[step].task) };
  };
  const outing = new Outing(world, agent, from);
  const whole = attempt(outing, false);
  if (whole.status === 'planned') return whole;
  const shortened = attempt(outing, true);
  const { leaves, steps } = outing.agenda.activity;
  const endsAtHome = leaves.some(
    ({ step, skipDrops }) => skipDrops === MOST_UNFOLDED_PARTS && steps[step].task === shortened.visits.at(-1)?.task,
  );
  return endsAtHome ? shortened : attempt(homewardOuting(world, agent, from), true);
}
