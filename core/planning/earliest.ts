/** How early each step can be reached, whatever the effort. */

import type { Position } from '../ground/types.ts';
import { isWorthListing } from './exact/listed-space.ts';
import { milestoneGraphOf } from './exact/milestone-graph.ts';
import { ORIGIN, type Outing } from './outing.ts';

export interface Attempts {
  /** Whether some order of the tasks gets as far as trying it, and whether one starts it. */
  isTried: boolean;
  isStarted: boolean;
  /** Of the arrivals that are too late, the one that is least so. */
  miss?: { slot: number; arrive: number; closes: number };
}

/** At the fastest pace. `known` is the least distance, if a table holds it. */
function earliestArrival(outing: Outing, from: number | Position, to: number, time: number, known?: number): number {
  const { legs, world, fastestPace: pace } = outing;
  const leavesArea = typeof from === 'number' && world.endsAtArea(from);
  const least = known ?? outing.metres(from, to);
  if (least === Infinity || (legs.isPlain(to) && !leavesArea)) return time + least / pace.speed;
  const ways = legs.waysTo(from, to, time, pace, 0);
  // Where they stand in an area is not known here, so they are taken to leave from its nearest part.
  const spared = leavesArea ? outing.metres(from, to) - least : 0;
  return Math.min(...ways.map((leg) => time + (leg.metres - spared) / pace.speed + leg.stoppedSeconds));
}

/** Tries a step from each slot of another at the fastest pace, and lowers `finishes` to what it achieves. */
function attempt(
  outing: Outing,
  from: number,
  times: number[],
  step: number,
  attempts: Attempts,
  finishes: number[],
): void {
  const stop = outing.stops[step];
  const { places, spans, duration } = stop.candidates;
  const table = outing.table(from, step);
  for (const [fromSlot, time] of times.entries()) {
    if (time === Infinity) continue;
    attempts.isTried = true;
    const origin = outing.placeAt(from, fromSlot);
    for (let slot = 0; slot < places.length; slot++) {
      if (spans[slot].length === 0) continue;
      const arrive = earliestArrival(outing, origin, places[slot], time, table?.[fromSlot * places.length + slot]);
      const start = outing.account.startAfter(stop, slot, arrive);
      const closes = spans[slot][spans[slot].length - 1][1];
      if (start < Infinity) {
        attempts.isStarted = true;
        finishes[slot] = Math.min(finishes[slot], start + duration.at(start));
      } else if (arrive - closes < (attempts.miss ? attempts.miss.arrive - attempts.miss.closes : Infinity))
        attempts.miss = { slot, arrive, closes };
    }
  }
}

/** For each step. In an activity too large to list, each is tried straight from the start. */
export function earliestAttempts(outing: Outing): Attempts[] {
  const attempts = outing.stops.map((): Attempts => ({ isTried: false, isStarted: false }));
  const never = (step: number): number[] => Array(outing.slotCount(step)).fill(Infinity);
  const graph = milestoneGraphOf(outing, false);
  if (!graph || !isWorthListing(outing, graph)) {
    for (const step of attempts.keys()) attempt(outing, ORIGIN, [outing.start.time], step, attempts[step], never(step));
    return attempts;
  }
  const finishes = graph.milestones.map(({ step }) => (step === ORIGIN ? [outing.start.time] : never(step)));
  for (const milestone of graph.order) {
    const { step: from, moves } = graph.milestones[milestone];
    for (const { step, to } of moves) attempt(outing, from, finishes[milestone], step, attempts[step], finishes[to]);
  }
  return attempts;
}
