import type { Bodies } from './bodies.ts';
import { leads, oncoming } from './heeding.ts';
import { decay, larger, positive, SAME_WAY_ALIGNMENT, smaller } from './parameters.ts';
import type { Tick } from './tick.ts';

const PUSH = 1.6;
const PUSH_DECAY_METRES = 0.1;
/** Someone is in front who would be passed with less than this between the shoulders. */
const SHOULDER_METRES = 0.03;
const ONCOMING_TIME_GAP_SECONDS = 0.3;
/** Kept in addition behind someone at a standstill, and less the nearer they are to walking speed. */
const JAM_GAP_METRES = 0.31;
const WALKING_METRES_PER_SECOND = 1.1;
/** The share of that gap which the wary give up: against a stream, people close up behind their own kind. */
const CLOSING_UP = 0.7;
/** Nearer than that gap people shuffle on, with a longer time gap, until only this much is left between them. */
const SHUFFLING_GAP_METRES = 0.12;
const SHUFFLING_EXTRA_SECONDS = 0.4;
/** Those held up for this long give up a share of that too, or the sides of a jam would never get their turn. */
const PATIENCE_SECONDS = 30;
const IMPATIENT_SHARE = 0.55;
/** People squeeze past someone who goes another way, and back away, at no less than this, or two streams could freeze into a knot. */
const SQUEEZING_METRES_PER_SECOND = 0.8;

/** Each body slows for the one in front, and leans away from those who are close. */
export function keepDistance(bodies: Bodies, tick: Tick): void {
  follow(bodies, tick);
  pushApart(bodies, tick);
}

function follow(bodies: Bodies, tick: Tick): void {
  const { x, y, radius, pace, timeGap, headingX, headingY } = bodies;
  const { slots, length } = tick.aheadPairs;
  for (let pair = 0; pair < length; pair += 2) {
    const self = slots[pair];
    const other = slots[pair + 1];
    const dx = x[other] - x[self];
    const dy = y[other] - y[self];
    const width = radius[self] + radius[other];
    const reach = width + JAM_GAP_METRES + pace[self] * timeGap[self];
    const across = dy * headingX[self] - dx * headingY[self];
    const heading = headingX[self] * headingX[self] + headingY[self] * headingY[self];
    const path = width + SHOULDER_METRES;
    const isInFront = +(across * across < path * path * heading) & +(dx * headingX[self] + dy * headingY[self] > 0);
    if (isInFront & +(dx * dx + dy * dy < reach * reach)) slowFor(bodies, tick, self, other);
  }
}

/** Conditions are 0 or 1 here, and multiply instead of branching. */
function slowFor(bodies: Bodies, tick: Tick, self: number, other: number): void {
  const { wishX, wishY, allowedSpeed } = tick;
  const { x, y, radius, stands, speed, wariness, claim, yieldTicks, timeGap } = bodies;
  const dx = x[other] - x[self];
  const dy = y[other] - y[self];
  const alignment = wishX[self] * wishX[other] + wishY[self] * wishY[other];
  const walks = 1 - stands[other];
  const goesElsewhere = 1 - bodies.shareTheWay(self, other);
  const isOncoming = oncoming(bodies, tick, self, other);
  const heeds = isOncoming | leads(bodies, tick, self, other);

  const gap = Math.sqrt(dx * dx + dy * dy) - radius[self] - radius[other];
  const seconds = timeGap[self] - isOncoming * positive(timeGap[self] - ONCOMING_TIME_GAP_SECONDS);
  const standstill = walks * positive(1 - speed[other] * (1 / WALKING_METRES_PER_SECOND));
  const following = (gap - JAM_GAP_METRES * standstill * (1 - CLOSING_UP * wariness[self])) / seconds;
  const impatience = IMPATIENT_SHARE * smaller(1, claim[self] * (1 / PATIENCE_SECONDS));
  const shuffling = (gap - SHUFFLING_GAP_METRES * (1 - impatience)) / (seconds + SHUFFLING_EXTRA_SECONDS);
  const squeezes = (goesElsewhere & +(alignment < SAME_WAY_ALIGNMENT)) | +(yieldTicks[self] > 0);
  const squeezing = squeezes * SQUEEZING_METRES_PER_SECOND;
  allowedSpeed[self] -= heeds * positive(allowedSpeed[self] - larger(larger(following, shuffling), squeezing));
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
    const push = PUSH * decay(positive(distance - radius[one] - radius[other]) * (1 / PUSH_DECAY_METRES));
    // People heed those in front more than those behind.
    const onOne = push * (0.6 + 0.4 * (towardsX * wishX[one] + towardsY * wishY[one]));
    const onOther = push * (0.6 - 0.4 * (towardsX * wishX[other] + towardsY * wishY[other]));
    pushX[one] -= onOne * towardsX;
    pushY[one] -= onOne * towardsY;
    pushX[other] += onOther * towardsX;
    pushY[other] += onOther * towardsY;
  }
}
