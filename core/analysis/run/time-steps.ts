import type { TimeSpan } from '../../common/clock.ts';

/** The columns that all of a run's series share. */
export interface TimeSteps {
  /** The start of each step. */
  seconds: number[];
  stepSeconds: number;
}

const ROUND_STEPS_SECONDS = [5, 10, 30, 60, 120, 300, 600];
const MOST_STEPS = 180;

export function timeSteps([from, to]: TimeSpan): TimeSteps {
  const stepSeconds = ROUND_STEPS_SECONDS.find((step) => (to - from) / step <= MOST_STEPS) ?? 1200;
  const length = Math.max(1, Math.ceil((to - from) / stepSeconds));
  return { seconds: Array.from({ length }, (_, step) => from + step * stepSeconds), stepSeconds };
}

export function stepAt({ seconds, stepSeconds }: TimeSteps, time: number): number {
  return Math.max(0, Math.min(seconds.length - 1, Math.floor((time - seconds[0]) / stepSeconds)));
}

export const zeroes = (steps: TimeSteps): number[] => steps.seconds.map(() => 0);

/** The highest level in each step, of a level that holds from each of `times` to the next. */
export function highestLevels(steps: TimeSteps, times: readonly number[], levels: readonly number[]): number[] {
  const highest = zeroes(steps);
  for (const [index, time] of times.entries()) {
    const until = times[index + 1] ?? Infinity;
    if (until === time) continue;
    for (let step = stepAt(steps, time); step < highest.length && steps.seconds[step] < until; step++) {
      highest[step] = Math.max(highest[step], levels[index]);
    }
  }
  return highest;
}
