import { CROWD_PARAMETERS } from '../parameters.ts';
import { decay, larger, positive, smaller } from './arithmetic.ts';
import type { Bodies } from './bodies.ts';
import { leads, oncoming, relief } from './heeding.ts';
import type { Tick } from './tick.ts';

const { parallelAlignment } = CROWD_PARAMETERS.body;
const {
  shoulderMetres,
  oncomingTimeGapSeconds,
  jamGapMetres,
  walkingMetresPerSecond,
  closingUpShare,
  shufflingGapMetres,
  shufflingExtraSeconds,
  patienceSeconds,
  impatientShare,
  squeezingMetresPerSecond,
  fileTimeGapSeconds,
  fileAfterSeconds,
  secondsPerRelief,
  fileSettlingSeconds,
} = CROWD_PARAMETERS.following;
const { personPush, personDecayMetres, besideWeight, frontWeight } = CROWD_PARAMETERS.repulsion;

/** Each body slows for the one in front, and leans away from those who are close. */
export function keepDistance(bodies: Bodies, tick: Tick): void {
  follow(bodies, tick);
  pushApart(bodies, tick);
}

function follow(bodies: Bodies, tick: Tick): void {
  const { x, y, radius, pace, timeGap, fileSeconds, headingX, headingY } = bodies;
  const { slots, length } = tick.aheadPairs;
  for (let pair = 0; pair < length; pair += 2) {
    const self = slots[pair];
    const other = slots[pair + 1];
    const dx = x[other] - x[self];
    const dy = y[other] - y[self];
    const width = radius[self] + radius[other];
    const reach = width + jamGapMetres + pace[self] * (timeGap[self] + +(fileSeconds[self] > 0) * fileTimeGapSeconds);
    const across = dy * headingX[self] - dx * headingY[self];
    const heading = headingX[self] * headingX[self] + headingY[self] * headingY[self];
    const path = width + shoulderMetres;
    const isInFront = +(across * across < path * path * heading) & +(dx * headingX[self] + dy * headingY[self] > 0);
    if (isInFront & +(dx * dx + dy * dy < reach * reach)) slowFor(bodies, tick, self, other);
  }
}

/** Conditions are 0 or 1 here, and multiply instead of branching. */
function slowFor(bodies: Bodies, tick: Tick, self: number, other: number): void {
  const { wishX, wishY, allowedSpeed } = tick;
  const { x, y, radius, stands, speed, wariness, claim, yieldTicks, timeGap, fileSeconds } = bodies;
  const dx = x[other] - x[self];
  const dy = y[other] - y[self];
  const alignment = wishX[self] * wishX[other] + wishY[self] * wishY[other];
  const walks = 1 - stands[other];
  const goesElsewhere = 1 - bodies.goTogether(self, other);
  const isOncoming = oncoming(bodies, tick, self, other);
  const heeds = isOncoming | leads(bodies, tick, self, other);

  const gap = Math.sqrt(dx * dx + dy * dy) - radius[self] - radius[other];
  const inFile = positive(fileSeconds[self] - fileAfterSeconds) * (1 / fileSettlingSeconds);
  const kept = timeGap[self] + inFile * positive(fileTimeGapSeconds - timeGap[self]);
  const seconds = kept - isOncoming * positive(kept - oncomingTimeGapSeconds);
  const standstill = walks * positive(1 - speed[other] * (1 / walkingMetresPerSecond));
  const isClearOfWalls = +(bodies.wallLeeway[self] > 0);
  const closingUp = isClearOfWalls * secondsPerRelief * smaller(1, relief(bodies, self, other));
  const following =
    (gap - jamGapMetres * standstill * (1 - closingUpShare * wariness[self])) /
    larger(seconds / 2, seconds - closingUp);
  const impatience = impatientShare * smaller(1, claim[self] * (1 / patienceSeconds));
  const shuffling = (gap - shufflingGapMetres * (1 - impatience)) / (seconds + shufflingExtraSeconds);
  const squeezes = (goesElsewhere & +(alignment < parallelAlignment)) | +(yieldTicks[self] > 0);
  const squeezing = squeezes * squeezingMetresPerSecond;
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
    const push = personPush * decay(positive(distance - radius[one] - radius[other]) * (1 / personDecayMetres));
    // Someone in front pushes more than someone behind.
    const onOne = push * (besideWeight + frontWeight * (towardsX * wishX[one] + towardsY * wishY[one]));
    const onOther = push * (besideWeight - frontWeight * (towardsX * wishX[other] + towardsY * wishY[other]));
    pushX[one] -= onOne * towardsX;
    pushY[one] -= onOne * towardsY;
    pushX[other] += onOther * towardsX;
    pushY[other] += onOther * towardsY;
  }
}
