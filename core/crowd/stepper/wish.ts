import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Bodies } from './bodies.ts';
import type { Tick } from './tick.ts';

const { settlingMetres } = CROWD_PARAMETERS.body;

/** Starts the tick: everyone wishes to go to their target, or to back away if they are giving way. */
export function formWishes(bodies: Bodies, tick: Tick): void {
  const { x, y, targetX, targetY, stands, pace, yieldTicks, count } = bodies;
  const { wishX, wishY, pushX, pushY, allowedSpeed, fromX, fromY } = tick;
  pushX.fill(0, 0, count);
  pushY.fill(0, 0, count);
  for (let slot = 0; slot < count; slot++) {
    const dx = targetX[slot] - x[slot];
    const dy = targetY[slot] - y[slot];
    const metres = lengthOf(dx, dy);
    const scale = 1 / (stands[slot] && metres < settlingMetres ? settlingMetres : metres + 1e-9);
    wishX[slot] = dx * scale;
    wishY[slot] = dy * scale;
    if (yieldTicks[slot] > 0) backAway(bodies, tick, slot);
    allowedSpeed[slot] = pace[slot];
    fromX[slot] = x[slot];
    fromY[slot] = y[slot];
  }
}

function backAway({ yieldX, yieldY, yieldTicks, claim }: Bodies, { wishX, wishY }: Tick, slot: number): void {
  wishX[slot] = yieldX[slot];
  wishY[slot] = yieldY[slot];
  if (--yieldTicks[slot] === 0) claim[slot] = 0;
}
