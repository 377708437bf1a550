/** What if I leave later? */
import type { Agent } from '../../agents/agent.ts';
import type { TimeSpan } from '../../common/clock.ts';
import { budgetOf, planAgent } from '../plan.ts';
import type { PlanOptions, Schedule } from '../schedule.ts';
import type { World } from '../world.ts';

const SAMPLES = 120;
const DEFAULT_REACH_SECONDS = 1800;
/** With these a sweep of even a long day of errands ends in seconds. */
const MOST_PLANS = 600;
const MOST_BUDGET_FOR_A_PLAN = 200_000;

/** Departures, in whole seconds and with both ends included, that lead to the same tasks, places and paces. */
export interface Stretch {
  from: number;
  to: number;
  /** On leaving at `from`. */
  schedule: Schedule;
  /** The most that differs from the stretch before; absent for the first. */
  change?: 'feasibility' | 'tasks' | 'places' | 'paces';
}

export interface DepartureSweep {
  /** In order, with one on either side of each turning point. The effort is null where there is no schedule. */
  samples: { leave: number; effort: number | null }[];
  /** Each but the first begins at a turning point. */
  stretches: Stretch[];
}

function changeBetween(one: Schedule, other: Schedule): Stretch['change'] {
  const differIn = (field: 'task' | 'place' | 'pace'): boolean =>
    one.visits.some((visit, at) => visit[field] !== other.visits[at][field]);
  if ((one.effort === null) !== (other.effort === null)) return 'feasibility';
  if (one.visits.length !== other.visits.length || differIn('task')) return 'tasks';
  if (differIn('place')) return 'places';
  return differIn('pace') ? 'paces' : undefined;
}

function spanAround({ day }: World, leave: number): TimeSpan {
  return [
    Math.min(leave, Math.max(day[0], leave - DEFAULT_REACH_SECONDS)),
    Math.max(leave, Math.min(day[1], leave + DEFAULT_REACH_SECONDS)),
  ];
}

/** By default half an hour each way, within the day. A schedule that wins only between two samples may be missed. */
export function sweepDepartures(
  world: World,
  agent: Agent,
  options: Omit<PlanOptions, 'from'> & { span?: TimeSpan } = {},
): DepartureSweep {
  const [from, to] = (options.span ?? spanAround(world, agent.leave)).map(Math.round);
  const budget = Math.min(budgetOf(world, options.budget), MOST_BUDGET_FOR_A_PLAN);
  let plans = 0;
  const leavingAt = (leave: number): Schedule => {
    plans++;
    return planAgent(world, { ...agent, leave }, { ...options, budget });
  };
  const between = (early: Schedule, late: Schedule): Schedule[] => {
    if (late.leave - early.leave <= 1 || plans >= MOST_PLANS || !changeBetween(early, late)) return [];
    const middle = leavingAt(Math.floor((early.leave + late.leave) / 2));
    return [...between(early, middle), middle, ...between(middle, late)];
  };
  const times = new Set(
    Array.from({ length: SAMPLES + 1 }, (_, at) => Math.round(from + ((to - from) * at) / SAMPLES)),
  );
  const schedules = [...times]
    .map(leavingAt)
    .flatMap((late, at, all) => [...(at > 0 ? between(all[at - 1], late) : []), late]);
  const stretches: Stretch[] = [];
  for (const schedule of schedules) {
    const last = stretches.at(-1);
    const change = last && changeBetween(last.schedule, schedule);
    if (last && !change) last.to = schedule.leave;
    else stretches.push({ from: schedule.leave, to: schedule.leave, schedule, change });
  }
  return { samples: schedules.map(({ leave, effort }) => ({ leave, effort })), stretches };
}
