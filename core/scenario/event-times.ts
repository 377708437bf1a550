/** What the events of one door or street make of it at any moment. Cycles are worked out, never listed. */
import { isClock, secondsOf } from '../common/clock.ts';
import type { Cycle, MapEvent } from './map.ts';

export interface TimedChange {
  seconds: number;
  closes: boolean;
  cycle?: Cycle;
}

/** How things stand, up to but not including `until`. They need not change then. */
export interface Phase {
  isClosed: boolean;
  until: number;
}

/** In order of time. A cycle that makes no sense is left out, since the studio draws faulty scenarios too. */
export function changesOf(events: readonly MapEvent[]): TimedChange[] {
  return events
    .filter(({ time }) => isClock(time))
    .map(({ time, change, cycle }) => ({
      seconds: secondsOf(time),
      closes: change === 'close',
      cycle: cycle && cycle.open >= 1 && cycle.seconds > cycle.open ? cycle : undefined,
    }))
    .sort((a, b) => a.seconds - b.seconds);
}

/** How many of the changes have happened by then. */
function countBy(changes: readonly TimedChange[], seconds: number): number {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (changes[middle].seconds <= seconds) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isCyclingAt(changes: readonly TimedChange[], seconds: number): boolean {
  return changes[countBy(changes, seconds) - 1]?.cycle !== undefined;
}

export function phaseAt(changes: readonly TimedChange[], seconds: number): Phase {
  const count = countBy(changes, seconds);
  const until = changes[count]?.seconds ?? Infinity;
  if (count === 0) return { isClosed: changes[0]?.closes === false && !changes[0].cycle, until };
  const { seconds: start, closes, cycle } = changes[count - 1];
  if (!cycle) return { isClosed: closes, until };
  // The division may be a hair out, and the `until` of one phase must lie in the next.
  let round = Math.floor((seconds - start) / cycle.seconds) + 1;
  while (start + round * cycle.seconds > seconds) round--;
  const turns = start + round * cycle.seconds + (closes ? cycle.seconds - cycle.open : cycle.open);
  return seconds < turns
    ? { isClosed: closes, until: Math.min(until, turns) }
    : { isClosed: !closes, until: Math.min(until, start + (round + 1) * cycle.seconds) };
}
