import type { TimeSpan } from '../../common/clock.ts';
import { clamp } from '../../common/numbers.ts';
import type { Schedule } from '../../planning/schedule.ts';
import { finishOf, hasSchedule, setOutFor } from '../../planning/schedule-figures.ts';

/** How many people do what, at each of some evenly spaced times. */
export interface Doing {
  seconds: number[];
  walking: number[];
  waiting: number[];
  tasks: { task: string; people: number[] }[];
}

const STEPS = 160;

/** From the first departure to the last finish; undefined if nobody has a schedule. */
export function spanOf(schedules: readonly Schedule[]): TimeSpan | undefined {
  let [from, to] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const schedule of schedules) {
    if (hasSchedule(schedule)) [from, to] = [Math.min(from, schedule.leave), Math.max(to, finishOf(schedule))];
  }
  return from < to ? [from, to] : undefined;
}

function runningTotals(changes: Int32Array): number[] {
  let total = 0;
  return Array.from(changes.subarray(0, STEPS + 1), (change) => {
    total += change;
    return total;
  });
}

export function doingOf(schedules: readonly Schedule[], [from, to]: TimeSpan): Doing {
  const step = (to - from) / STEPS;
  const noChanges = (): Int32Array => new Int32Array(STEPS + 2);
  const sampleFrom = (seconds: number): number => clamp(Math.ceil((seconds - from) / step), 0, STEPS + 1);
  const [walking, waiting] = [noChanges(), noChanges()];
  const tasks = new Map<string, Int32Array>();

  function add(changes: Int32Array, start: number, end: number): void {
    changes[sampleFrom(start)]++;
    changes[sampleFrom(end)]--;
  }

  for (const schedule of schedules) {
    schedule.visits.forEach((visit, index) => {
      add(walking, setOutFor(schedule, index), visit.arrive);
      add(waiting, visit.arrive, visit.start);
      const changes = tasks.get(visit.task) ?? noChanges();
      tasks.set(visit.task, changes);
      add(changes, visit.start, visit.finish);
    });
  }
  return {
    seconds: Array.from({ length: STEPS + 1 }, (_, index) => from + index * step),
    walking: runningTotals(walking),
    waiting: runningTotals(waiting),
    tasks: [...tasks].map(([task, changes]) => ({ task, people: runningTotals(changes) })),
  };
}
