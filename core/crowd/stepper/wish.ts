import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Bodies } from './bodies.ts';
import type { Tick } from './tick.ts';

/** Someone who means to stand slows down over this distance, and so does not circle a spot that is taken. */
const SETTLING_METRES = 1.2;

/** Starts the tick: everyone wishes to go to their target, or to back away if they are giving way. */
export function formWishes(bodies: Bodies, tick: Tick): void {
  const { x, y, targetX, targetY, stands, pace, yieldTicks, count } = bodies;
  const { wishX, wishY, pushX, pushY, allowedSpeed, fromX, fromY } = tick;
  for (let slot = 0; slot < count; slot++) {
    const dx = targetX[slot] - x[slot];
    const dy = targetY[slot] - y[slot];
    const scale = 1 / Math.max(lengthOf(dx, dy), stands[slot] ? SETTLING_METRES : 1e-6);
    wishX[slot] = dx * scale;
    wishY[slot] = dy * scale;
    if (yieldTicks[slot] > 0) {
      wishX[slot] = bodies.yieldX[slot];
      wishY[slot] = bodies.yieldY[slot];
      if (--yieldTicks[slot] === 0) bodies.claim[slot] = 0;
    }
    pushX[slot] = 0;
    pushY[slot] = 0;
    allowedSpeed[slot] = pace[slot];
    fromX[slot] = x[slot];
    fromY[slot] = y[slot];
  }
}
