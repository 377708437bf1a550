/** The measures that need no frames: flow at counters, queues, waits and lateness. */

import { groupedBy } from '../../common/grouping.ts';
import { sumOf } from '../../common/numbers.ts';
import type { AgentRecord, MomentCause, QueueLeft, StoredRun, VisitRecord } from '../../crowd/stored-run.ts';
import { fittingTitle } from '../../ground/passages/names.ts';
import { nameOf } from '../../scenario/things.ts';
import { type Histogram, histogramOf, mostOf, type Spread, spreadOf } from '../statistics.ts';
import { highestLevels, stepAt, type TimeSteps, zeroes } from './time-steps.ts';

type Recorded = Pick<StoredRun, 'scenario' | 'record'>;

export interface CounterFlow {
  id: string;
  name: string;
  widthMetres: number;
  forward: number;
  backward: number;
  /** People a minute, in each time step. */
  forwardPerMinute: number[];
  backwardPerMinute: number[];
  /** Both ways together, in the busiest 60 seconds. */
  peakPerMinute: number;
}

export interface PlaceQueue {
  id: string;
  name: string;
  /** The longest queue in each time step. */
  lengths: number[];
  longest: number;
  /** Seconds, over all who queued, served or not. */
  waits: Spread;
  /** How many of them left without being served. */
  unserved: number;
}

export interface Lateness {
  /** Seconds by which those who finished did so later than planned; early counts as 0. */
  atEnd: Spread;
  histogramMinutes: Histogram;
  /** Seconds by which tasks started later than planned, and how long people waited for an opening or a window. */
  tasks: { id: string; name: string; late: Spread; waited: Spread }[];
}

export function mostInAMinute(seconds: readonly number[]): number {
  let [most, first] = [0, 0];
  for (const [last, time] of seconds.entries()) {
    while (seconds[first] <= time - 60) first++;
    most = Math.max(most, last - first + 1);
  }
  return most;
}

export function counterFlows({ scenario, record }: Recorded, steps: TimeSteps): CounterFlow[] {
  const crossingsOf = new Map(record.crossings.map((crossings) => [crossings.id, crossings]));
  return scenario.map.counters.map((counter) => {
    const { seconds = [], direction = [] } = crossingsOf.get(counter.id) ?? {};
    const [forward, backward] = [zeroes(steps), zeroes(steps)];
    for (const [index, time] of seconds.entries()) (direction[index] > 0 ? forward : backward)[stepAt(steps, time)]++;
    const perMinute = (count: number): number => (count * 60) / steps.stepSeconds;
    return {
      id: counter.id,
      name: fittingTitle(scenario, 'counter', counter),
      widthMetres: Math.hypot(counter.to[0] - counter.from[0], counter.to[1] - counter.from[1]),
      forward: sumOf(forward),
      backward: sumOf(backward),
      forwardPerMinute: forward.map(perMinute),
      backwardPerMinute: backward.map(perMinute),
      peakPerMinute: mostInAMinute(seconds),
    };
  });
}

const visitsIn = ({ record }: Recorded): VisitRecord[] => record.agents.flatMap((agent) => agent.visits);

export const secondsInQueue = ({ joined, left }: QueueLeft): number => left - joined;

/** In all queues, those that were left too. */
export const queuedSecondsOf = ({ lived, visits }: AgentRecord): number =>
  lived?.queuedSeconds ?? sumOf(visits.map((visit) => visit.queuedSeconds));

const LEAVING_WORDS: Partial<Record<MomentCause, string>> = {
  'place-closed': 'it closed',
  queue: 'the wait was too long',
  delay: 'time ran out',
};

export const whyQueueWasLeft = ({ cause }: QueueLeft): string => LEAVING_WORDS[cause] ?? 'plans changed';

export function placeQueues(run: Recorded, steps: TimeSteps): PlaceQueue[] {
  const names = new Map(run.scenario.places.map((place) => [place.id, nameOf(place)]));
  const queued = groupedBy(
    visitsIn(run).filter((visit) => visit.queuedSeconds > 0),
    (visit) => visit.place,
  );
  const left = groupedBy(
    run.record.agents.flatMap(({ queuesLeft = [] }) => queuesLeft),
    (queue) => queue.place,
  );
  return run.record.queues
    .map(({ place, seconds, length }) => ({
      id: place,
      name: names.get(place) ?? place,
      lengths: highestLevels(steps, seconds, length),
      longest: mostOf(length),
      waits: spreadOf([
        ...(queued.get(place) ?? []).map((visit) => visit.queuedSeconds),
        ...(left.get(place) ?? []).map(secondsInQueue),
      ]),
      unserved: left.get(place)?.length ?? 0,
    }))
    .sort((a, b) => b.longest - a.longest);
}

/** Undefined for someone who did not finish, or whose last task was not in their first schedule. */
export function secondsLateAtEnd({ outcome, visits }: AgentRecord): number | undefined {
  const last = visits.at(-1);
  if (outcome !== 'finished' || !last?.planned || last.finish === null) return undefined;
  return Math.max(0, last.finish - last.planned.finish);
}

export function lateness(run: Recorded): Lateness {
  const atEnd = run.record.agents.flatMap((agent) => secondsLateAtEnd(agent) ?? []);
  const byTask = groupedBy(visitsIn(run), (visit) => visit.task);
  const tasks = run.scenario.tasks.map((task) => {
    const visits = byTask.get(task.id) ?? [];
    const late = visits.flatMap(({ start, planned }) =>
      start === null || !planned ? [] : Math.max(0, start - planned.start),
    );
    const waited = visits.flatMap(({ arrive, start, queuedSeconds }) =>
      start === null || arrive === null ? [] : Math.max(0, start - arrive - queuedSeconds),
    );
    return { id: task.id, name: nameOf(task), late: spreadOf(late), waited: spreadOf(waited) };
  });
  return {
    atEnd: spreadOf(atEnd),
    histogramMinutes: histogramOf(atEnd.map((seconds) => seconds / 60)),
    tasks: tasks.filter((task) => task.waited.count > 0),
  };
}
