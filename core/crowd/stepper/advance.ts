import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Bodies } from './bodies.ts';
import { CROWD_PRESETS, positive, TICK_SECONDS } from './parameters.ts';
import type { Tick } from './tick.ts';

const TURNING_SECONDS = 0.3;
/** Nobody who walks comes to a dead stop, so no ring of people can wait for each other. */
const CREEPING_METRES_PER_SECOND = 0.03;
/**
 * In a broad stream people keep their time gap to a share of the room ahead, as well as to the person in front.
 * It slows a corridor to measured speeds, and leaves a door, with few people beyond it, its higher flow.
 */
const ROOM_AHEAD_METRES = 2.25;
/** Pushes leave a walker at least this much of their wish. Else a packed crowd squirts backwards along a wall. */
const LEAST_FORWARDS = 0.8;
/** Someone who stands ignores urges weaker than this, and so stands still. */
const STANDING_INERTIA = 0.2;
/** A crowd that is held up by an oncoming one drifts to its right, which lets the other out. */
const WARY_DRIFT = 2.2;
const WARINESS_FADING_PER_SECOND = 0.25;

/** Turns each body part of the way to where it is urged, and takes a step. Three short loops run faster than one long. */
export function advance(bodies: Bodies, tick: Tick): void {
  addUpUrges(bodies, tick);
  turn(bodies, tick);
  takeSteps(bodies, tick);
}

/** Adds the wish and the sidestep to the pushes. */
function addUpUrges({ stands, pace, speed, wariness, makingWay, count }: Bodies, tick: Tick): void {
  const { wishX, wishY, pushX, pushY, sidestep } = tick;
  const fading = WARINESS_FADING_PER_SECOND * TICK_SECONDS;
  for (let slot = 0; slot < count; slot++) {
    let aside = sidestep[slot];
    if (wariness[slot] > 0 || makingWay[slot] > 0) {
      makingWay[slot] = Math.max(0, makingWay[slot] - fading);
      wariness[slot] = Math.max(makingWay[slot], wariness[slot] - fading);
      const slowness = Math.max(0, 1 - speed[slot] / (pace[slot] + 1e-9));
      aside -= WARY_DRIFT * wariness[slot] * slowness * slowness * slowness;
    }
    const alongX = wishX[slot];
    const alongY = wishY[slot];
    const pushedForwards = pushX[slot] * alongX + pushY[slot] * alongY;
    const forwards = 1 + (1 - stands[slot]) * positive(LEAST_FORWARDS - 1 - pushedForwards);
    pushX[slot] += forwards * alongX - aside * alongY;
    pushY[slot] += forwards * alongY + aside * alongX;
  }
}

function turn({ headingX, headingY, stands, count }: Bodies, { pushX, pushY }: Tick): void {
  const share = TICK_SECONDS / TURNING_SECONDS;
  for (let slot = 0; slot < count; slot++) {
    const urge = lengthOf(pushX[slot], pushY[slot]) + 1e-9;
    const scale = (stands[slot] ? Math.min(1, Math.max(0, urge - STANDING_INERTIA)) : 1) / urge;
    // The tiny term keeps a heading that dies away from sinking into subnormal numbers, which are slow.
    headingX[slot] += (pushX[slot] * scale - headingX[slot]) * share + 1e-30;
    headingY[slot] += (pushY[slot] * scale - headingY[slot]) * share + 1e-30;
  }
}

function takeSteps({ x, y, headingX, headingY, pace, timeGap, count }: Bodies, tick: Tick): void {
  const { allowedSpeed, peopleAhead } = tick;
  const usualTimeGap = CROWD_PRESETS.measured.timeGap;
  for (let slot = 0; slot < count; slot++) {
    let speed = allowedSpeed[slot];
    if (speed * peopleAhead[slot] * usualTimeGap > ROOM_AHEAD_METRES) {
      // A time gap longer than the usual one already slows people more than the room ahead would.
      speed = Math.min(speed, ROOM_AHEAD_METRES / (peopleAhead[slot] * Math.min(timeGap[slot], usualTimeGap) + 1e-9));
    }
    if (speed < CREEPING_METRES_PER_SECOND) speed = Math.min(CREEPING_METRES_PER_SECOND, pace[slot]);
    x[slot] += headingX[slot] * speed * TICK_SECONDS;
    y[slot] += headingY[slot] * speed * TICK_SECONDS;
  }
}
