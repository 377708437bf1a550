import { z } from 'zod';
import { matcher } from '../../common/search.ts';
import type { AgentRecord, RunRecord } from '../../crowd/stored-run.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { finishOf, hasSchedule, metresOf, waitingSecondsOf } from '../../planning/schedule-figures.ts';
import { nameIn, personName } from '../../scenario/names.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { GROUPINGS, groupKey, groupsOf, ownTasksOf } from './groups.ts';

/** Who is listed, and in what order. */
export const listingSchema = z.object({
  text: z.string().optional(),
  population: z.string().optional(),
  status: z.enum(['planned', 'infeasible', 'limit', 'rescheduled', 'unfinished']).optional(),
  groupBy: z.enum(GROUPINGS),
  /** The key of the only group to list. */
  group: z.string().optional(),
  sort: z.enum(['group', 'person', 'leave', 'finish', 'effort', 'distance', 'waiting', 'delay']).optional(),
  reversed: z.boolean().optional(),
});

export type Listing = z.infer<typeof listingSchema>;

export const needsRun = ({ status, sort }: Listing): boolean =>
  status === 'rescheduled' || status === 'unfinished' || sort === 'delay';

interface Source {
  scenario: Scenario;
  schedules: readonly Schedule[];
  record?: RunRecord;
}

type Test = (schedule: Schedule) => boolean;

export function keyMaker(scenario: Scenario, { groupBy }: Listing): (schedule: Schedule) => string {
  const ownTasks = ownTasksOf(scenario);
  return (schedule) => groupKey(schedule, groupBy, ownTasks);
}

function textTest(scenario: Scenario, text: string): Test {
  const matches = matcher(text);
  return ({ id, visits }) => {
    const stops = visits.map(({ task, place }) => `${nameIn(scenario.tasks, task)} ${nameIn(scenario.places, place)}`);
    return matches(`${personName(scenario, id)} ${stops.join(' ')}`);
  };
}

function statusTest(status: NonNullable<Listing['status']>, record: RunRecord | undefined): Test {
  if (status !== 'rescheduled' && status !== 'unfinished') return (schedule) => schedule.status === status;
  const { agents = [], moments = [] } = record ?? {};
  const people =
    status === 'rescheduled'
      ? moments.map((moment) => agents[moment.agent])
      : agents.filter(({ outcome }) => outcome === status);
  const ids = new Set(people.map((person) => person.id));
  return (schedule) => ids.has(schedule.id);
}

/** The most by which a task started later than planned. */
function delayOf({ visits }: AgentRecord): number {
  return Math.max(0, ...visits.map(({ start, planned }) => (start === null || !planned ? 0 : start - planned.start)));
}

/** Lower comes first, so amounts are negated: the largest is the one of interest. */
function rankMaker({ scenario, schedules, record }: Source, listing: Listing): (schedule: Schedule) => number {
  switch (listing.sort) {
    case 'group': {
      const keyOf = keyMaker(scenario, listing);
      const places = new Map(groupsOf(schedules, keyOf).map((group, index) => [group.key, index]));
      return (schedule) => (places.get(keyOf(schedule)) ?? 0) * 1e6 + schedule.leave;
    }
    case 'delay': {
      const delays = new Map(record?.agents.map((agent) => [agent.id, delayOf(agent)]));
      return (schedule) => -(delays.get(schedule.id) ?? 0);
    }
    case 'leave':
      return (schedule) => schedule.leave;
    case 'finish':
      return finishOf;
    case 'effort':
      return (schedule) => -(schedule.effort ?? 0);
    case 'distance':
      return (schedule) => -metresOf(schedule);
    case 'waiting':
      return (schedule) => -waitingSecondsOf(schedule);
    default:
      return () => 0;
  }
}

function sorted(source: Source, listing: Listing): readonly Schedule[] {
  const { schedules } = source;
  if (!listing.sort) return schedules;
  const ranks = schedules.map(rankMaker(source, listing));
  const order = schedules.map((_, index) => index).sort((a, b) => ranks[a] - ranks[b]);
  if (listing.reversed) order.reverse();
  const all = order.map((index) => schedules[index]);
  return listing.sort === 'person' ? all : [...all.filter(hasSchedule), ...all.filter((one) => !hasSchedule(one))];
}

export function listed(source: Source, listing: Listing): readonly Schedule[] {
  const { text, population, status, group } = listing;
  const keyOf = keyMaker(source.scenario, listing);
  const tests: Test[] = [];
  if (population !== undefined) tests.push((schedule) => schedule.population === population);
  if (status) tests.push(statusTest(status, source.record));
  if (group !== undefined) tests.push((schedule) => keyOf(schedule) === group);
  if (text?.trim()) tests.push(textTest(source.scenario, text));
  const schedules = source.schedules.filter((schedule) => tests.every((test) => test(schedule)));
  return sorted({ ...source, schedules }, listing);
}
