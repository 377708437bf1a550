/** The loop over days: plan, walk, learn what was met, and let some plan again. */
import { leadsOf } from '../agents/parties.ts';
import { roundedTo, sumBy } from '../common/numbers.ts';
import type { ReportProgress } from '../common/progress.ts';
import type { AgentRecord, DayFigures, Learning, RunRecord } from '../crowd/stored-run.ts';
import { NO_DELAYS } from '../planning/delays.ts';
import { expectedAfter, SPARE_SECONDS_AFTER_A_MISS, thinksAgain } from '../planning/learning.ts';
import { budgetOf } from '../planning/plan.ts';
import type { Schedule } from '../planning/schedule.ts';
import { hasSchedule } from '../planning/schedule-figures.ts';
import type { World } from '../planning/world.ts';
import { daysOf } from '../scenario/days.ts';
import type { Model } from './model.ts';
import { planEverybody } from './plan-everybody.ts';

const SCHEDULING_SHARE = 0.15;
/** The crowd lets in those who are a moment late. */
const GRACE_SECONDS = 3;

export interface DayToWalk {
  world: World;
  schedules: readonly Schedule[];
  isLast: boolean;
  progress: ReportProgress;
}

interface DaysOptions {
  seed: number;
  threads: number;
  progress: ReportProgress;
}

/** Whether a task that they had planned within a window, such as boarding a train, was not begun within it. */
function missedWindow({ visits: planned }: Schedule, { visits, notBoarded }: AgentRecord): boolean {
  // Time in hand is no help to someone who was there, and was left behind.
  if (notBoarded) return notBoarded.some(({ cause }) => cause === 'late');
  return planned.some(
    ({ task, window }) =>
      window &&
      !visits.some(({ task: done, start }) => done === task && start !== null && start <= window[1] + GRACE_SECONDS),
  );
}

function isSameChoice({ visits: one }: Schedule, { visits: other }: Schedule): boolean {
  const choicesOf = (visits: Schedule['visits']): string =>
    JSON.stringify(visits.map(({ task, place, window }) => [task, place, window]));
  return one === other || choicesOf(one) === choicesOf(other);
}

function figuresOf({ agents, summary }: RunRecord, schedules: readonly Schedule[], newPlans: number): DayFigures {
  const days = agents.flatMap(({ lived }) => lived ?? []);
  const meanOf = (figure: 'seconds' | 'queuedSeconds' | 'heldUpSeconds'): number =>
    roundedTo(sumBy(days, (lived) => lived[figure]) / (days.length || 1), 1);
  return {
    meanSeconds: meanOf('seconds'),
    meanQueuedSeconds: meanOf('queuedSeconds'),
    meanHeldUpSeconds: meanOf('heldUpSeconds'),
    missed: agents.filter((agent, person) => missedWindow(schedules[person], agent)).length,
    abandoned: summary.abandoned,
    newPlans,
  };
}

/** Those whose day went wrong plan again, and so do some of the others. Whoever then finds no schedule keeps their own. */
async function planNextDay(model: Model, before: Learning, lived: RunRecord, options: DaysOptions): Promise<Learning> {
  const { seed } = options;
  const day = before.expected.length;
  // A party learns as one, and so keeps one schedule.
  const leads = leadsOf(model.agents(seed));
  const missed = leads.map((lead) => missedWindow(before.schedules[lead], lived.agents[lead]));
  const spareSeconds = before.spareSeconds.map(
    (spare, person) => spare + (missed[person] ? SPARE_SECONDS_AFTER_A_MISS : 0),
  );
  const agents = model.agents(seed).map((agent, person) => ({ ...agent, spareSeconds: spareSeconds[person] }));
  const delays = expectedAfter(day, before.expected[day - 1], lived.delays ?? NO_DELAYS);
  const known = before.schedules.map((schedule, person) => {
    const record = lived.agents[leads[person]];
    const wentWrong = record.outcome === 'unfinished' || record.dropped.length > 0 || missed[person];
    return hasSchedule(schedule) && (wentWrong || thinksAgain(agents[leads[person]], seed, day + 1))
      ? undefined
      : schedule;
  });
  const world = model.world().expecting(delays);
  const made = await planEverybody({ ...options, world, agents, known, planner: 'exact', budget: budgetOf(world) });
  const isNew = (person: number): boolean => !known[person] && hasSchedule(made[person]);
  return {
    schedules: before.schedules.map((schedule, person) => (isNew(person) ? made[person] : schedule)),
    expected: [...before.expected, delays],
    plannedOn: before.plannedOn.map((earlier, person) => (isNew(person) ? day + 1 : earlier)),
    spareSeconds: before.spareSeconds.map((earlier, person) => (isNew(person) ? spareSeconds[person] : earlier)),
  };
}

/** Lives the scenario's day as often as its settings say. The last is the result. */
export async function liveDays(
  model: Model,
  { progress, ...options }: DaysOptions,
  walk: (day: DayToWalk) => Promise<RunRecord>,
): Promise<RunRecord> {
  const count = daysOf(model.scenario);
  const partOf =
    (day: number, from: number, share: number): ReportProgress =>
    (fraction, label) =>
      progress((day - 1 + from + fraction * share) / count, count > 1 ? `Day ${day} of ${count}: ${label}` : label);
  const schedules = await model.schedules({ ...options, progress: partOf(1, 0, SCHEDULING_SHARE) });
  let learning: Learning = {
    schedules,
    expected: [NO_DELAYS],
    plannedOn: schedules.map(() => 1),
    spareSeconds: schedules.map(() => 0),
  };
  const days: DayFigures[] = [];
  for (let day = 1, newPlans = 0; ; day++) {
    const record = await walk({
      world: day === 1 ? model.world() : model.world().expecting(learning.expected[day - 1]),
      schedules: learning.schedules,
      isLast: day === count,
      progress: partOf(day, SCHEDULING_SHARE, 1 - SCHEDULING_SHARE),
    });
    if (count === 1) return record;
    days.push(figuresOf(record, learning.schedules, newPlans));
    if (day === count) return { ...record, summary: { ...record.summary, days }, learning };
    const next = await planNextDay(model, learning, record, {
      ...options,
      progress: partOf(day + 1, 0, SCHEDULING_SHARE),
    });
    newPlans = learning.schedules.filter((schedule, person) => !isSameChoice(schedule, next.schedules[person])).length;
    learning = next;
  }
}
