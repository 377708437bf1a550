import type { Bodies } from './bodies.ts';
import { K } from './k.ts';
import { TICK_SECONDS } from './parameters.ts';
import { lengthOf } from './segments.ts';
import type { Tick } from './tick.ts';

/** Someone who stands ignores urges weaker than this, and so stands still. */
const STANDING_INERTIA = 0.2;

/** Turns each body part of the way to where it is urged, and takes a step. */
export function advance(bodies: Bodies, tick: Tick): void {
  const { x, y, headingX, headingY, stands, pace, count } = bodies;
  const { wishX, wishY, pushX, pushY, sidestep, allowedSpeed } = tick;
  const turn = TICK_SECONDS / K.turn;
  for (let slot = 0; slot < count; slot++) {
    bodies.wariness[slot] = Math.max(0, bodies.wariness[slot] - (1 - K.fade));
    const aside = Math.max(-K.clamp, Math.min(K.clamp, sidestep[slot])) - K.drift * bodies.wariness[slot] * Math.max(0, 1 - bodies.speed[slot] / pace[slot]);
    const urgeX = wishX[slot] + pushX[slot] - aside * wishY[slot];
    const urgeY = wishY[slot] + pushY[slot] + aside * wishX[slot];
    const urge = lengthOf(urgeX, urgeY) + 1e-9;
    const scale = (stands[slot] ? Math.min(1, Math.max(0, urge - STANDING_INERTIA)) : 1) / urge;
    // The tiny term keeps a heading that dies away from sinking into subnormal numbers, which are slow.
    headingX[slot] += (urgeX * scale - headingX[slot]) * turn + 1e-30;
    headingY[slot] += (urgeY * scale - headingY[slot]) * turn + 1e-30;
    const step = Math.max(allowedSpeed[slot], Math.min(K.creep, pace[slot])) * TICK_SECONDS;
    x[slot] += headingX[slot] * step;
    y[slot] += headingY[slot] * step;
  }
}
