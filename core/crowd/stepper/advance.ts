import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS, CROWD_PRESETS, TICK_SECONDS } from '../parameters.ts';
import { positive } from './arithmetic.ts';
import type { Bodies } from './bodies.ts';
import { relief } from './heeding.ts';
import type { Tick } from './tick.ts';

const { creepingMetresPerSecond, turningSeconds, leastForwardShare, standingInertia } = CROWD_PARAMETERS.body;
const { roomAheadMetres, roomPerRelief } = CROWD_PARAMETERS.following;
const { waryDrift, warinessFadingPerSecond } = CROWD_PARAMETERS.sidestepping;

/** Turns each body part of the way to where it is urged, and takes a step. Three short loops run faster than one long. */
export function advance(bodies: Bodies, tick: Tick): void {
  addUpUrges(bodies, tick);
  turn(bodies, tick);
  takeSteps(bodies, tick);
}

/** Adds the wish and the sidestep to the pushes. */
function addUpUrges({ stands, pace, speed, wariness, makingWay, count }: Bodies, tick: Tick): void {
  const { wishX, wishY, pushX, pushY, sidestep } = tick;
  const fading = warinessFadingPerSecond * TICK_SECONDS;
  for (let slot = 0; slot < count; slot++) {
    let aside = sidestep[slot];
    if (wariness[slot] > 0 || makingWay[slot] > 0) {
      makingWay[slot] = Math.max(0, makingWay[slot] - fading);
      wariness[slot] = Math.max(makingWay[slot], wariness[slot] - fading);
      const slowness = Math.max(0, 1 - speed[slot] / (pace[slot] + 1e-9));
      aside -= waryDrift * wariness[slot] * slowness * slowness * slowness;
    }
    const alongX = wishX[slot];
    const alongY = wishY[slot];
    const pushedForwards = pushX[slot] * alongX + pushY[slot] * alongY;
    const forwards = 1 + (1 - stands[slot]) * positive(leastForwardShare - 1 - pushedForwards);
    pushX[slot] += forwards * alongX - aside * alongY;
    pushY[slot] += forwards * alongY + aside * alongX;
  }
}

function turn({ headingX, headingY, stands, count }: Bodies, { pushX, pushY }: Tick): void {
  const share = TICK_SECONDS / turningSeconds;
  for (let slot = 0; slot < count; slot++) {
    const urge = lengthOf(pushX[slot], pushY[slot]) + 1e-9;
    const scale = (stands[slot] ? Math.min(1, Math.max(0, urge - standingInertia)) : 1) / urge;
    // The tiny term keeps a heading that dies away from sinking into subnormal numbers, which are slow.
    headingX[slot] += (pushX[slot] * scale - headingX[slot]) * share + 1e-30;
    headingY[slot] += (pushY[slot] * scale - headingY[slot]) * share + 1e-30;
  }
}

function takeSteps(bodies: Bodies, tick: Tick): void {
  const { x, y, headingX, headingY, pace, timeGap, count } = bodies;
  const { allowedSpeed, peopleAhead } = tick;
  const usualTimeGap = CROWD_PRESETS.measured.timeGap;
  for (let slot = 0; slot < count; slot++) {
    let speed = allowedSpeed[slot];
    if (speed * peopleAhead[slot] * usualTimeGap > roomAheadMetres) {
      const heeded = peopleAhead[slot] * positive(1 - roomPerRelief * relief(bodies, slot, slot));
      // A time gap longer than the usual one already slows people more than the room ahead would.
      speed = Math.min(speed, roomAheadMetres / (heeded * Math.min(timeGap[slot], usualTimeGap) + 1e-9));
    }
    if (speed < creepingMetresPerSecond) speed = Math.min(creepingMetresPerSecond, pace[slot]);
    x[slot] += headingX[slot] * speed * TICK_SECONDS;
    y[slot] += headingY[slot] * speed * TICK_SECONDS;
  }
}
