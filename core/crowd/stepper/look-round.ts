import { CROWD_PARAMETERS } from '../parameters.ts';
import { decay, larger, positive } from './arithmetic.ts';
import type { Bodies } from './bodies.ts';
import { leads, oncoming } from './heeding.ts';
import type { PairList } from './pair-list.ts';
import type { Tick } from './tick.ts';

const { sightMetres } = CROWD_PARAMETERS.body;
const {
  sidestepMarginMetres,
  oncomingSidestep,
  keepRightMetres,
  overtakingInAJam,
  overtakingAtFullPace,
  meetingMetres,
  trappedSeconds,
  followersShare,
} = CROWD_PARAMETERS.sidestepping;
const { closeMetres } = CROWD_PARAMETERS.contacts;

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
    const reach = width + sidestepMarginMetres + keepRightMetres;
    const isSeen = +(squared < sightMetres * sightMetres);
    ahead[aheadLength] = one;
    ahead[aheadLength + 1] = other;
    aheadLength += (isSeen & isInPath(wishX[one], wishY[one], dx, dy, reach)) << 1;
    ahead[aheadLength] = other;
    ahead[aheadLength + 1] = one;
    aheadLength += (isSeen & isInPath(wishX[other], wishY[other], -dx, -dy, reach)) << 1;
    close[closeLength] = one;
    close[closeLength + 1] = other;
    closeLength += +(squared < (width + closeMetres) * (width + closeMetres)) << 1;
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
    const meets = isOncoming & +(Math.abs(beside) < width) & +(ahead < meetingMetres);
    wariness[self] += meets * (1 - wariness[self]);
    const asked =
      (meets & +(claim[other] > trappedSeconds)) + (1 - isOncoming) * heeds * followersShare * makingWay[other];
    makingWay[self] = larger(makingWay[self], asked);
    peopleAhead[self] += walks * positive(alignment);

    const left = beside + isOncoming * keepRightMetres;
    const overlap = positive(1 - Math.abs(left) / (width + sidestepMarginMetres));
    const freedom = speed[self] / (pace[self] + 1e-9);
    const keenness = overtakingInAJam + (overtakingAtFullPace - overtakingInAJam) * freedom * freedom;
    const overtaking = (1 - isOncoming) * keenness * positive(pace[self] - speed[other]);
    const urge = overtaking - isOncoming * alignment * oncomingSidestep;
    sidestep[self] += heeds * (1 - 2 * +(left > 0)) * urge * overlap * decay(ahead);
  }
}
