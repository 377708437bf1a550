import type { Agent } from '../../agents/agent.ts';
import { effortRateOf, loadAfter, placeEffortOf } from '../costs.ts';
import { Exclusions } from '../exact/exclusions.ts';
import { searchExactly } from '../exact/index.ts';
import { Outing } from '../outing.ts';
import { budgetOf, scheduleOf, search, withReason } from '../plan.ts';
import type { PlanOptions, Schedule } from '../schedule.ts';
import { stoppedSecondsOf } from '../schedule-figures.ts';
import { shortListInWords } from '../words.ts';
import type { World } from '../world.ts';
import { type Liking, likingsOf } from './likings.ts';

/** Somebody is waiting for the answer. */
const MOST_BUDGET_FOR_AN_ALTERNATIVE = 3_000_000;
const EFFORT_WORTH_TELLING = 0.5;

/** The parts add up to the schedule's effort. */
export interface EffortSplit {
  walking: number;
  /** The load, on the way and during tasks. */
  carrying: number;
  /** For a place to open. */
  waiting: number;
  /** In the queues and jams that were expected, and at closed gates. */
  queueing: number;
  tasks: number;
  preferences: number;
}

export interface Alternative {
  /** Its status is `limit` if a better alternative may have been missed. */
  schedule: Schedule;
  split: EffortSplit;
  /** Its effort less that of the chosen schedule: negative only if the planner that chose is not exact. */
  loses: number;
  /** Such as "120 more in carrying, against 40 less in walking". */
  words: string;
}

export interface WhyThis {
  schedule: Schedule;
  split: EffortSplit;
  likings: Liking[];
  /** The next best schedules that differ in their tasks or places, the best first. */
  alternatives: Alternative[];
}

/** Of a schedule that starts with nothing carried. */
export function effortSplit(world: World, agent: Agent, { visits }: Pick<Schedule, 'visits'>): EffortSplit {
  const split = { walking: 0, carrying: 0, waiting: 0, queueing: 0, tasks: 0, preferences: 0 };
  let load = 0;
  for (const visit of visits) {
    const { task } = world.taskOf(visit.task);
    const { speed, cost } = agent.paces.find(({ id }) => id === visit.pace) ?? agent.paces[0];
    const [travel, stay] = [visit.distance / speed, visit.finish - visit.start];
    split.walking += travel * cost;
    split.carrying += (travel + stay) * load;
    split.waiting += (visit.start - visit.arrive - (visit.queueSeconds ?? 0)) * agent.waitCost;
    split.queueing += ((visit.queueSeconds ?? 0) + stoppedSecondsOf(visit)) * agent.queueCost;
    split.tasks += stay * effortRateOf(agent, task);
    split.preferences +=
      placeEffortOf(agent, world.scenario.places[world.placeIndex(visit.place)]) + (visit.tasteEffort ?? 0);
    load = loadAfter(agent, task, load);
  }
  return split;
}

function differenceInWords(chosen: EffortSplit, other: EffortSplit): string {
  const parts = (Object.keys(chosen) as (keyof EffortSplit)[])
    .map((part) => ({ part, more: other[part] - chosen[part] }))
    .sort((a, b) => Math.abs(b.more) - Math.abs(a.more));
  const tell = (sign: number, word: string): string =>
    shortListInWords(
      parts
        .filter(({ more }) => more * sign >= EFFORT_WORTH_TELLING)
        .map(({ part, more }) => `${Math.round(Math.abs(more))} ${word} in ${part}`),
    );
  return [tell(1, 'more'), tell(-1, 'less')].filter(Boolean).join(', against ') || 'the same effort';
}

export function whyThis(world: World, agent: Agent, options: Omit<PlanOptions, 'from'> = {}, count = 3): WhyThis {
  const outing = new Outing(world, agent);
  const chosen = search(outing, options);
  const schedule = withReason(outing, scheduleOf(outing, chosen), options.planner);
  const split = effortSplit(world, agent, schedule);
  const budget = Math.min(budgetOf(world, options.budget), MOST_BUDGET_FOR_AN_ALTERNATIVE);
  const exclusions = new Exclusions(outing);
  const alternatives: Alternative[] = [];
  for (let last = chosen; last.choices && schedule.effort !== null && alternatives.length < count; ) {
    exclusions.add(last.choices);
    last = searchExactly(outing, budget, { exclusions });
    const other = scheduleOf(outing, last);
    if (other.effort === null) break;
    const itsSplit = effortSplit(world, agent, other);
    const words = differenceInWords(split, itsSplit);
    alternatives.push({ schedule: other, split: itsSplit, loses: other.effort - schedule.effort, words });
  }
  const likings = likingsOf(world, agent, schedule);
  return { schedule, split, likings, alternatives: alternatives.sort((a, b) => a.loses - b.loses) };
}
