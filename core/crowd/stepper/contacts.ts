import { lengthOf } from '../../ground/mesh/plane.ts';
import { EASING_METRES } from './avoid-walls.ts';
import type { Bodies } from './bodies.ts';
import { SAME_WAY_ALIGNMENT, SHOVE_METRES_PER_SECOND, TICK_SECONDS } from './parameters.ts';
import type { Tick } from './tick.ts';

const PASSES = 3;
/** People who go the same way ease apart to this gap, by this share a tick. It keeps a jam near 5 or 6 persons/m². */
const ELBOW_ROOM_METRES = 0.15;
const ELBOW_ROOM_SHARE = 0.5;
/** Two who have this much more than elbow room will not be shoved into each other within the tick. */
const SHOVED_METRES = 0.08;
/** Two who have held each other up turn sideways, which takes less room. Else crowds could lock a narrow door. */
const SIDEWAYS = { afterSeconds: 1, share: 0.7, leastMetres: 0.27 };
/** A body may be squeezed into a wall by this share of its radius; a move that would go further is not made. */
const SQUEEZE_SHARE = 0.25;

/** Moves bodies out of each other and out of the walls, and notes how fast each has gone in the end. */
export function resolveContacts(bodies: Bodies, tick: Tick): void {
  // Walls first: a body that has stepped into one may touch its neighbour only once it is put back.
  keepToFences(bodies, tick);
  giveElbowRoom(bodies, tick);
  keepToFences(bodies, tick);
  for (let pass = 0; pass < PASSES && separateBodies(bodies, tick); pass++) keepToFences(bodies, tick);
  refuseBreaches(bodies, tick);
  limitSpeeds(bodies, tick);
}

/** Parts those who go the same way a little before they touch, and lists the pairs that still could. */
function giveElbowRoom({ x, y, radius }: Bodies, { closePairs, touchingPairs, wishX, wishY }: Tick): void {
  const { slots, length } = closePairs;
  const touching = touchingPairs.reserve(length);
  touchingPairs.length = 0;
  for (let pair = 0; pair < length; pair += 2) {
    const one = slots[pair];
    const other = slots[pair + 1];
    const dx = x[other] - x[one] + 1e-9;
    const dy = y[other] - y[one];
    const width = radius[one] + radius[other] + ELBOW_ROOM_METRES;
    const squared = dx * dx + dy * dy;
    if (squared >= (width + SHOVED_METRES) * (width + SHOVED_METRES)) continue;
    touching[touchingPairs.length++] = one;
    touching[touchingPairs.length++] = other;
    if (squared >= width * width || wishX[one] * wishX[other] + wishY[one] * wishY[other] < SAME_WAY_ALIGNMENT)
      continue;
    const share = (ELBOW_ROOM_SHARE / 2) * (width / Math.sqrt(squared) - 1);
    x[one] -= dx * share;
    y[one] -= dy * share;
    x[other] += dx * share;
    y[other] += dy * share;
  }
}

function separateBodies({ x, y, radius, claim }: Bodies, { touchingPairs, wishX, wishY }: Tick): boolean {
  const { slots, length } = touchingPairs;
  let hasTouched = false;
  for (let pair = 0; pair < length; pair += 2) {
    const one = slots[pair];
    const other = slots[pair + 1];
    // The tiny term parts two who are on the very same spot.
    const dx = x[other] - x[one] + 1e-9;
    const dy = y[other] - y[one];
    let width = radius[one] + radius[other];
    if (dx * dx + dy * dy >= width * width) continue;
    const isCrossing = wishX[one] * wishX[other] + wishY[one] * wishY[other] < SAME_WAY_ALIGNMENT;
    if (isCrossing && Math.max(claim[one], claim[other]) > SIDEWAYS.afterSeconds) {
      width = Math.min(width, Math.max(SIDEWAYS.leastMetres, SIDEWAYS.share * width));
      if (dx * dx + dy * dy >= width * width) continue;
    }
    const distance = Math.sqrt(dx * dx + dy * dy);
    const share = (width - distance) / (2 * distance);
    x[one] -= dx * share;
    y[one] -= dy * share;
    x[other] += dx * share;
    y[other] += dy * share;
    hasTouched = true;
  }
  return hasTouched;
}

/** A fence is a half-plane taken from where the body was, so no shove can carry it to the far side of a wall. */
function keepToFences({ x, y }: Bodies, { fences, fencesLength, fromX, fromY }: Tick): void {
  for (let at = 0; at < fencesLength; at += 4) {
    const slot = fences[at] | 0;
    const breach = fences[at + 3] - (x[slot] - fromX[slot]) * fences[at + 1] - (y[slot] - fromY[slot]) * fences[at + 2];
    if (breach <= 0) continue;
    x[slot] += breach * fences[at + 1];
    y[slot] += breach * fences[at + 2];
  }
}

/** In a sharp corner, keeping to one fence can breach the other. */
function refuseBreaches({ x, y, radius }: Bodies, { fences, fencesLength, fromX, fromY }: Tick): void {
  for (let at = 0; at < fencesLength; at += 4) {
    const slot = fences[at] | 0;
    const moved = (x[slot] - fromX[slot]) * fences[at + 1] + (y[slot] - fromY[slot]) * fences[at + 2];
    const least =
      fences[at + 3] >= EASING_METRES ? -1e-9 : Math.min(-1e-9, fences[at + 3] - SQUEEZE_SHARE * radius[slot]);
    if (moved >= least) continue;
    x[slot] = fromX[slot];
    y[slot] = fromY[slot];
  }
}

function limitSpeeds({ x, y, pace, speed, count }: Bodies, { fromX, fromY }: Tick): void {
  for (let slot = 0; slot < count; slot++) {
    const dx = x[slot] - fromX[slot];
    const dy = y[slot] - fromY[slot];
    speed[slot] = lengthOf(dx, dy) * (1 / TICK_SECONDS);
    const most = pace[slot] + SHOVE_METRES_PER_SECOND;
    if (speed[slot] <= most) continue;
    x[slot] = fromX[slot] + (dx * most) / speed[slot];
    y[slot] = fromY[slot] + (dy * most) / speed[slot];
    speed[slot] = most;
  }
}
