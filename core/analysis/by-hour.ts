/** Counts by the hour. Their index is the hour since midnight, so that days of different lengths can be compared. */

import { clockOf, secondsOf } from '../common/clock.ts';
import { clamp } from '../common/numbers.ts';
import type { Scenario } from '../scenario/scenario.ts';

export const HOUR_SECONDS = 3600;

export interface DayHours {
  first: number;
  last: number;
}

export function hoursOfDay({ day }: Pick<Scenario, 'day'>): DayHours {
  const first = Math.floor(secondsOf(day.start) / HOUR_SECONDS);
  return { first, last: Math.max(first, Math.ceil(secondsOf(day.end) / HOUR_SECONDS) - 1) };
}

/** Every hour of any of the days. */
export function hoursOfDays(scenarios: readonly Pick<Scenario, 'day'>[]): number[] {
  const days = scenarios.map(hoursOfDay);
  const first = Math.min(...days.map((day) => day.first));
  return Array.from({ length: Math.max(...days.map((day) => day.last)) - first + 1 }, (_, hour) => first + hour);
}

export const hourAt = ({ first, last }: DayHours, seconds: number): number =>
  clamp(Math.floor(seconds / HOUR_SECONDS), first, last);

export const noCounts = ({ last }: DayHours): number[] => new Array(last + 1).fill(0);

export const hourInWords = (hour: number): string =>
  `${clockOf(hour * HOUR_SECONDS)} to ${clockOf((hour + 1) * HOUR_SECONDS)}`;

/** Rounds the running total, so that the hours add up to the rounded day. */
export function inWholePeople(counts: readonly number[]): number[] {
  let sum = 0;
  return counts.map((count) => {
    const before = Math.round(sum);
    sum += count;
    return Math.round(sum) - before;
  });
}

export interface HourChange {
  hour: number;
  before: number;
  after: number;
}

/** The hours in which either has anybody. */
export function hourChanges(before: readonly number[] = [], after: readonly number[] = []): HourChange[] {
  return Array.from({ length: Math.max(before.length, after.length) }, (_, hour) => ({
    hour,
    before: before[hour] ?? 0,
    after: after[hour] ?? 0,
  })).filter((change) => change.before > 0 || change.after > 0);
}
