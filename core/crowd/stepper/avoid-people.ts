import type { Bodies } from './bodies.ts';
import type { PairList } from './pair-list.ts';
import { decay, larger, positive, SIGHT_METRES, smaller } from './parameters.ts';
import type { Tick } from './tick.ts';

const PUSH = 1.6;
const PUSH_DECAY_METRES = 0.1;
/** Past this gap between two bodies they neither push each other nor can touch within a tick. */
const CLOSE_METRES = 0.55;
/** Someone is in front who would be passed with less than this between the shoulders. */
const SHOULDER_METRES = 0.03;
const ONCOMING_TIME_GAP_SECONDS = 0.3;
/** Kept in addition behind someone at a standstill, and less the nearer they are to walking speed. */
const JAM_GAP_METRES = 0.31;
const WALKING_METRES_PER_SECOND = 1.1;
/** The share of that gap which the wary give up: against a stream, people close up behind their own kind. */
const CLOSING_UP = 0.7;
/** Nearer than that gap people shuffle on, with a longer time gap, until only this much is left between them. */
const SHUFFLE = { gapMetres: 0.12, extraSeconds: 0.4 };
/** Those whom a stream has held up for this long give up a share of that too, or the sides of a jam would never get their turn. */
const IMPATIENCE = { seconds: 30, share: 0.6 };
/** People squeeze past someone who goes another way at no less than this, or two streams could freeze into a knot. */
const SQUEEZING_METRES_PER_SECOND = 0.5;
/** Someone oncoming makes people wary from this near. */
const MEETING_METRES = 1;
const SIDESTEP_ONCOMING = 1.5;
/** Per m/s by which the other is too slow: people try harder to overtake while they are still moving freely. */
const OVERTAKING_IN_A_JAM = 0.5;
const OVERTAKING_AT_FULL_PACE = 1.6;
const SIDESTEP_MARGIN_METRES = 0.28;
const KEEP_RIGHT_METRES = 0.15;

/** Each body keeps its distance from its neighbours, slows for the one in front, and steps aside for those ahead. */
export function avoidPeople(bodies: Bodies, tick: Tick, pairs: PairList): void {
  siftPairs(bodies, tick, pairs);
  heedThoseAhead(bodies, tick);
  pushApart(bodies, tick);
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
function heedThoseAhead(bodies: Bodies, tick: Tick): void {
  const { x, y, radius, stands, pace, speed, wariness, claim, timeGap, headingX, headingY } = bodies;
  const { wishX, wishY, sidestep, allowedSpeed, peopleAhead } = tick;
  const { slots, length } = tick.aheadPairs;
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
    const goesElsewhere = 1 - bodies.shareTheWay(self, other);
    const isOncoming = +(alignment < -0.3) & walks & goesElsewhere;
    // Of two who go the same way, only the one further behind heeds the other; else both would wait at a door.
    const heeds = isOncoming | stands[other] | +(ahead + dx * wishX[other] + dy * wishY[other] >= 0);
    wariness[self] += (isOncoming & +(Math.abs(beside) < width) & +(ahead < MEETING_METRES)) * (1 - wariness[self]);
    peopleAhead[self] += walks * positive(alignment);

    const across = dy * headingX[self] - dx * headingY[self];
    const heading = headingX[self] * headingX[self] + headingY[self] * headingY[self];
    const path = width + SHOULDER_METRES;
    const isInFront = +(across * across < path * path * heading) & +(dx * headingX[self] + dy * headingY[self] > 0);
    const jamShare = walks * positive(1 - speed[other] / WALKING_METRES_PER_SECOND) * (1 - CLOSING_UP * wariness[self]);
    const gap = Math.sqrt(dx * dx + dy * dy) - width;
    const seconds = timeGap[self] - isOncoming * positive(timeGap[self] - ONCOMING_TIME_GAP_SECONDS);
    const following = (gap - JAM_GAP_METRES * jamShare) / seconds;
    const impatience = IMPATIENCE.share * wariness[self] * smaller(1, claim[self] / IMPATIENCE.seconds);
    const shuffling = (gap - SHUFFLE.gapMetres * (1 - impatience)) / (seconds + SHUFFLE.extraSeconds);
    const squeezing = (goesElsewhere & +(alignment < 0.3)) * SQUEEZING_METRES_PER_SECOND;
    const allowed = larger(larger(following, shuffling), squeezing);
    allowedSpeed[self] -= (heeds & isInFront) * positive(allowedSpeed[self] - allowed);

    const left = beside + isOncoming * KEEP_RIGHT_METRES;
    const overlap = positive(1 - Math.abs(left) / (width + SIDESTEP_MARGIN_METRES));
    const freedom = speed[self] / (pace[self] + 1e-9);
    const keenness = OVERTAKING_IN_A_JAM + (OVERTAKING_AT_FULL_PACE - OVERTAKING_IN_A_JAM) * freedom * freedom;
    const overtaking = (1 - isOncoming) * keenness * positive(pace[self] - speed[other]);
    const urge = overtaking - isOncoming * alignment * SIDESTEP_ONCOMING;
    sidestep[self] += heeds * (1 - 2 * +(left > 0)) * urge * overlap * decay(ahead);
  }
}

function pushApart({ x, y, radius }: Bodies, { closePairs, wishX, wishY, pushX, pushY }: Tick): void {
  const { slots, length } = closePairs;
  for (let pair = 0; pair < length; pair += 2) {
    const one = slots[pair];
    const other = slots[pair + 1];
    const dx = x[other] - x[one];
    const dy = y[other] - y[one];
    const distance = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    const towardsX = dx / distance;
    const towardsY = dy / distance;
    const push = PUSH * decay(positive(distance - radius[one] - radius[other]) / PUSH_DECAY_METRES);
    // People heed those in front more than those behind.
    const onOne = push * (0.6 + 0.4 * (towardsX * wishX[one] + towardsY * wishY[one]));
    const onOther = push * (0.6 - 0.4 * (towardsX * wishX[other] + towardsY * wishY[other]));
    pushX[one] -= onOne * towardsX;
    pushY[one] -= onOne * towardsY;
    pushX[other] += onOther * towardsX;
    pushY[other] += onOther * towardsY;
  }
}
