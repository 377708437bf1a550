import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Bodies } from './bodies.ts';
import { CROWD_PRESETS, larger, positive, smaller, TICK_SECONDS } from './parameters.ts';
import type { Tick } from './tick.ts';

const TURNING_SECONDS = 0.3;
/** Nobody who walks comes to a dead stop, so no ring of people can wait for each other. */
const CREEPING_METRES_PER_SECOND = 0.03;
/**
 * In a broad stream people keep their time gap to a share of the room ahead, as well as to the person in front.
 * It slows a corridor to measured speeds, and leaves a door, with few people beyond it, its higher flow.
 */
const ROOM_AHEAD_METRES = 2.1;
/** Pushes leave a walker at least this much of their wish. Else a packed crowd squirts backwards along a wall. */
const LEAST_FORWARDS = 0.8;
/** Someone who stands ignores urges weaker than this, and so stands still. */
const STANDING_INERTIA = 0.2;
/** A crowd that is held up by an oncoming one drifts to its right, which lets the other out. */
const WARY_DRIFT = 2.2;
const WARINESS_FADING_PER_SECOND = 0.25;

/** Turns each body part of the way to where it is urged, and takes a step. */
export function advance(bodies: Bodies, tick: Tick): void {
  const { x, y, headingX, headingY, stands, pace, speed, timeGap, wariness, makingWay, count } = bodies;
  const { wishX, wishY, pushX, pushY, sidestep, allowedSpeed, peopleAhead } = tick;
  const usualTimeGap = CROWD_PRESETS.measured.timeGap;
  const fading = WARINESS_FADING_PER_SECOND * TICK_SECONDS;
  const turn = TICK_SECONDS / TURNING_SECONDS;
  for (let slot = 0; slot < count; slot++) {
    makingWay[slot] = positive(makingWay[slot] - fading);
    wariness[slot] = larger(makingWay[slot], wariness[slot] - fading);
    const slowness = positive(1 - speed[slot] / (pace[slot] + 1e-9));
    const aside = sidestep[slot] - WARY_DRIFT * wariness[slot] * slowness * slowness * slowness;
    const pushedForwards = pushX[slot] * wishX[slot] + pushY[slot] * wishY[slot];
    const forwards = 1 + (1 - stands[slot]) * positive(LEAST_FORWARDS - 1 - pushedForwards);
    const urgeX = forwards * wishX[slot] + pushX[slot] - aside * wishY[slot];
    const urgeY = forwards * wishY[slot] + pushY[slot] + aside * wishX[slot];
    const urge = lengthOf(urgeX, urgeY) + 1e-9;
    const scale = (stands[slot] ? Math.min(1, Math.max(0, urge - STANDING_INERTIA)) : 1) / urge;
    // The tiny term keeps a heading that dies away from sinking into subnormal numbers, which are slow.
    headingX[slot] += (urgeX * scale - headingX[slot]) * turn + 1e-30;
    headingY[slot] += (urgeY * scale - headingY[slot]) * turn + 1e-30;
    // A time gap longer than the usual one already slows people more than the room ahead would.
    const crowdedSeconds = peopleAhead[slot] * smaller(timeGap[slot], usualTimeGap);
    const isCrowded = allowedSpeed[slot] * crowdedSeconds > ROOM_AHEAD_METRES;
    const allowed = isCrowded ? ROOM_AHEAD_METRES / crowdedSeconds : allowedSpeed[slot];
    const step = larger(smaller(CREEPING_METRES_PER_SECOND, pace[slot]), allowed) * TICK_SECONDS;
    x[slot] += headingX[slot] * step;
    y[slot] += headingY[slot] * step;
  }
}
