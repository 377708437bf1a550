import type { Bodies } from './bodies.ts';
import { leads, oncoming } from './heeding.ts';
import type { PairList } from './pair-list.ts';
import { decay, larger, positive, SIGHT_METRES } from './parameters.ts';
import type { Tick } from './tick.ts';

/** Past this gap between two bodies they neither push each other nor can touch before the next look round. */
const CLOSE_METRES = 0.6;
/** Someone oncoming makes people wary from this near. */
const MEETING_METRES = 1;
/** A crowd makes way for someone whom it has held up for this long; word of it goes back, weaker by each person. */
const TRAPPED_SECONDS = 5;
const HANDED_BACK = 0.8;
const SIDESTEP_ONCOMING = 1.5;
/** Per m/s by which the other is too slow: people try harder to overtake while they are still moving freely. */
const OVERTAKING_IN_A_JAM = 0.5;
const OVERTAKING_AT_FULL_PACE = 1.6;
const SIDESTEP_MARGIN_METRES = 0.28;
const KEEP_RIGHT_METRES = 0.15;

/** Each body notes who is close and who is in its path, and steps aside for those ahead. It holds for a few ticks. */
export function lookRound(bodies: Bodies, tick: Tick, pairs: PairList): void {
  tick.sidestep.fill(0, 0, bodies.count);
  tick.peopleAhead.fill(0, 0, bodies.count);
  siftPairs(bodies, tick, pairs);
  stepAside(bodies, tick);
}

/** Nothing may follow the loop: V8 compiles it during the first call, and would bail out there on every later one. */
function siftPairs({ x, y, radius }: Bodies, { wishX, wishY, closePairs, aheadPairs }: Tick, pairs: PairList): void {
  const { slots, length } = pairs;
  const close = closePairs.reserve(length + 2);
  const ahead = aheadPairs.reserve(2 * length + 2);
  closePairs.length = aheadPairs.length = 0;
  let closeLength = 0;
  let aheadLength = 0;
  // Sorts the pairs without a branch: each is written always, and kept only if it counts.
  for (let pair = 0; pair < length; pair += 2) {
    const one = slots[pair];
    const other = slots[pair + 1];
    const dx = x[other] - x[one];
    const dy = y[other] - y[one];
    const squared = dx * dx + dy * dy;
    const width = radius[one] + radius[other];
    const reach = width + SIDESTEP_MARGIN_METRES + KEEP_RIGHT_METRES;
    const isSeen = +(squared < SIGHT_METRES * SIGHT_METRES);
    ahead[aheadLength] = one;
    ahead[aheadLength + 1] = other;
    aheadLength += (isSeen & isInPath(wishX[one], wishY[one], dx, dy, reach)) << 1;
    ahead[aheadLength] = other;
    ahead[aheadLength + 1] = one;
    aheadLength += (isSeen & isInPath(wishX[other], wishY[other], -dx, -dy, reach)) << 1;
    close[closeLength] = one;
    close[closeLength + 1] = other;
    closeLength += +(squared < (width + CLOSE_METRES) * (width + CLOSE_METRES)) << 1;
    closePairs.length = closeLength;
    aheadPairs.length = aheadLength;
  }
}

function isInPath(wishX: number, wishY: number, dx: number, dy: number, reach: number): number {
  return +(dx * wishX + dy * wishY > 0) & +(Math.abs(dy * wishX - dx * wishY) < reach);
}

/** Conditions are 0 or 1 here, and multiply instead of branching. */
function stepAside(bodies: Bodies, tick: Tick): void {
  const { wishX, wishY, sidestep, peopleAhead, aheadPairs } = tick;
  const { x, y, radius, stands, pace, speed, wariness, makingWay, claim } = bodies;
  const { slots, length } = aheadPairs;
  for (let pair = 0; pair < length; pair += 2) {
    const self = slots[pair];
    const other = slots[pair + 1];
    const dx = x[other] - x[self];
    const dy = y[other] - y[self];
    const width = radius[self] + radius[other];
    const ahead = dx * wishX[self] + dy * wishY[self];
    const beside = dy * wishX[self] - dx * wishY[self];
    const alignment = wishX[self] * wishX[other] + wishY[self] * wishY[other];
    const walks = 1 - stands[other];
    const isOncoming = oncoming(bodies, tick, self, other);
    const heeds = isOncoming | leads(bodies, tick, self, other);
    const meets = isOncoming & +(Math.abs(beside) < width) & +(ahead < MEETING_METRES);
    wariness[self] += meets * (1 - wariness[self]);
    const asked =
      (meets & +(claim[other] > TRAPPED_SECONDS)) + (1 - isOncoming) * heeds * HANDED_BACK * makingWay[other];
    makingWay[self] = larger(makingWay[self], asked);
    peopleAhead[self] += walks * positive(alignment);

    const left = beside + isOncoming * KEEP_RIGHT_METRES;
    const overlap = positive(1 - Math.abs(left) / (width + SIDESTEP_MARGIN_METRES));
    const freedom = speed[self] / (pace[self] + 1e-9);
    const keenness = OVERTAKING_IN_A_JAM + (OVERTAKING_AT_FULL_PACE - OVERTAKING_IN_A_JAM) * freedom * freedom;
    const overtaking = (1 - isOncoming) * keenness * positive(pace[self] - speed[other]);
    const urge = overtaking - isOncoming * alignment * SIDESTEP_ONCOMING;
    sidestep[self] += heeds * (1 - 2 * +(left > 0)) * urge * overlap * decay(ahead);
  }
}
