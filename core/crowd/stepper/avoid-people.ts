import type { Bodies } from './bodies.ts';
import { K } from './k.ts';
import type { PairList } from './pair-list.ts';
import { decay, SIGHT_METRES } from './parameters.ts';
import type { Tick } from './tick.ts';

const PUSH_DECAY_METRES = 0.1;
/** Past this gap between two bodies they neither push each other nor can touch within a tick. */
const CLOSE_METRES = 0.55;
const ONCOMING_TIME_GAP_SECONDS = K.Ton;
const SIDESTEP_ONCOMING = K.onc;
const SIDESTEP_MARGIN_METRES = 0.28;
const KEEP_RIGHT_METRES = K.right;

/** Each body keeps its distance from its neighbours, slows for the one in front, and steps aside for those ahead. */
export function avoidPeople(bodies: Bodies, tick: Tick, pairs: PairList): void {
  const { x, y, radius } = bodies;
  const { slots, length } = pairs;
  const close = tick.closePairs.reserve(length);
  let closeLength = 0;
  for (let pair = 0; pair < length; pair += 2) {
    const one = slots[pair];
    const other = slots[pair + 1];
    const dx = x[other] - x[one];
    const dy = y[other] - y[one];
    const squared = dx * dx + dy * dy;
    if (squared > SIGHT_METRES * SIGHT_METRES) continue;
    const width = radius[one] + radius[other];
    const reach = width + SIDESTEP_MARGIN_METRES + KEEP_RIGHT_METRES;
    if (isInPath(tick, one, dx, dy, reach)) noticeAhead(bodies, tick, one, other);
    if (isInPath(tick, other, -dx, -dy, reach)) noticeAhead(bodies, tick, other, one);
    if (squared > (width + CLOSE_METRES) ** 2) continue;
    close[closeLength++] = one;
    close[closeLength++] = other;
  }
  tick.closePairs.length = closeLength;
  pushApart(bodies, tick);
}

function isInPath({ wishX, wishY }: Tick, slot: number, dx: number, dy: number, reach: number): boolean {
  const isAhead = +(dx * wishX[slot] + dy * wishY[slot] > 0);
  return (isAhead & +(Math.abs(dy * wishX[slot] - dx * wishY[slot]) < reach)) === 1;
}

function noticeAhead(bodies: Bodies, tick: Tick, self: number, other: number): void {
  const { x, y, radius, headingX, headingY } = bodies;
  const { wishX, wishY } = tick;
  const dx = x[other] - x[self];
  const dy = y[other] - y[self];
  const width = radius[self] + radius[other];
  const ahead = dx * wishX[self] + dy * wishY[self];
  const left = dy * wishX[self] - dx * wishY[self];
  const alignment = wishX[self] * wishX[other] + wishY[self] * wishY[other];
  const isOncoming = alignment < -0.3 && !bodies.stands[other] && !bodies.shareTheWay(self, other);
  // Of two who go the same way, only the one further behind heeds the other; else both would wait at a door.
  if (!isOncoming && !bodies.stands[other] && ahead + dx * wishX[other] + dy * wishY[other] < 0) return;

  bodies.wariness[self] = isOncoming ? 1 : Math.max(bodies.wariness[self], bodies.wariness[other] * K.hop);
  const inFront = dx * headingX[self] + dy * headingY[self];
  const across = dy * headingX[self] - dx * headingY[self];
  const heading = headingX[self] * headingX[self] + headingY[self] * headingY[self];
  if (inFront > 0 && across * across < (width + K.wide) ** 2 * heading) {
    const timeGap = isOncoming ? Math.min(ONCOMING_TIME_GAP_SECONDS, bodies.timeGap[self]) : bodies.timeGap[self];
    const buffer = bodies.stands[other] ? 0 : K.s0 * (1 - bodies.wariness[self]) * Math.max(0, 1 - bodies.speed[other] / K.vref);
    tick.allowedSpeed[self] = Math.min(tick.allowedSpeed[self], (Math.sqrt(dx * dx + dy * dy) - width - buffer) / timeGap);
  }

  const offset = isOncoming ? left + KEEP_RIGHT_METRES : left;
  const strength = isOncoming
    ? -alignment * SIDESTEP_ONCOMING
    : K.over * Math.max(0, (K.own ? bodies.speed[self] : bodies.pace[self]) - bodies.speed[other]);
  const overlap = Math.max(0, 1 - Math.abs(offset) / (width + SIDESTEP_MARGIN_METRES));
  tick.sidestep[self] += (offset > 0 ? -strength : strength) * overlap * decay(ahead / K.sdecay);
  if (isOncoming) tick.sidestep[self] -= K.fear;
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
    const push = K.push * decay(Math.max(0, distance - radius[one] - radius[other]) / PUSH_DECAY_METRES);
    // People heed those in front more than those behind.
    const onOne = push * (0.6 + 0.4 * (towardsX * wishX[one] + towardsY * wishY[one]));
    const onOther = push * (0.6 - 0.4 * (towardsX * wishX[other] + towardsY * wishY[other]));
    pushX[one] -= onOne * towardsX;
    pushY[one] -= onOne * towardsY;
    pushX[other] += onOther * towardsX;
    pushY[other] += onOther * towardsY;
  }
}
