import type { Bodies } from './bodies.ts';
import { positive, TICK_SECONDS } from './parameters.ts';
import { lengthOf } from './segments.ts';
import type { Tick } from './tick.ts';

const TURNING_SECONDS = 0.3;
/** Nobody who walks comes to a dead stop, so no ring of people can wait for each other. */
const CREEPING_METRES_PER_SECOND = 0.06;
/** Someone who stands ignores urges weaker than this, and so stands still. */
const STANDING_INERTIA = 0.2;
/** A crowd that is held up by an oncoming one drifts to its right, which lets the other out. */
const WARY_DRIFT = 0.85;
const WARINESS_FADING_PER_SECOND = 0.3;

/** Turns each body part of the way to where it is urged, and takes a step. */
export function advance(bodies: Bodies, tick: Tick): void {
  const { x, y, headingX, headingY, stands, pace, speed, wariness, count } = bodies;
  const { wishX, wishY, pushX, pushY, sidestep, allowedSpeed } = tick;
  const turn = TICK_SECONDS / TURNING_SECONDS;
  for (let slot = 0; slot < count; slot++) {
    wariness[slot] = positive(wariness[slot] - WARINESS_FADING_PER_SECOND * TICK_SECONDS);
    const aside = sidestep[slot] - WARY_DRIFT * wariness[slot] * positive(1 - speed[slot] / (pace[slot] + 1e-9));
    const urgeX = wishX[slot] + pushX[slot] - aside * wishY[slot];
    const urgeY = wishY[slot] + pushY[slot] + aside * wishX[slot];
    const urge = lengthOf(urgeX, urgeY) + 1e-9;
    const scale = (stands[slot] ? Math.min(1, Math.max(0, urge - STANDING_INERTIA)) : 1) / urge;
    // The tiny term keeps a heading that dies away from sinking into subnormal numbers, which are slow.
    headingX[slot] += (urgeX * scale - headingX[slot]) * turn + 1e-30;
    headingY[slot] += (urgeY * scale - headingY[slot]) * turn + 1e-30;
    const creeping = Math.min(CREEPING_METRES_PER_SECOND, pace[slot]);
    const step = (creeping + positive(allowedSpeed[slot] - creeping)) * TICK_SECONDS;
    x[slot] += headingX[slot] * step;
    y[slot] += headingY[slot] * step;
  }
}
