import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import type { Bodies } from './bodies.ts';
import type { Tick } from './tick.ts';

const { shoveMetresPerSecond, parallelAlignment } = CROWD_PARAMETERS.body;
const {
  separatingPasses,
  elbowRoomMetres,
  elbowRoomShare,
  shovedMetres,
  sidewaysAfterSeconds,
  sidewaysShare,
  sidewaysLeastMetres,
  wallSqueezeShare,
  easingMetres,
} = CROWD_PARAMETERS.contacts;

/** Moves bodies out of each other and out of the walls, and notes how fast each has gone in the end. */
export function resolveContacts(bodies: Bodies, tick: Tick): void {
  // Walls first: a body that has stepped into one may touch its neighbour only once it is put back.
  keepToFences(bodies, tick);
  giveElbowRoom(bodies, tick);
  keepToFences(bodies, tick);
  for (let pass = 0; pass < separatingPasses && separateBodies(bodies, tick); pass++) keepToFences(bodies, tick);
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
    const width = radius[one] + radius[other] + elbowRoomMetres;
    const squared = dx * dx + dy * dy;
    if (squared >= (width + shovedMetres) * (width + shovedMetres)) continue;
    touching[touchingPairs.length++] = one;
    touching[touchingPairs.length++] = other;
    if (squared >= width * width || wishX[one] * wishX[other] + wishY[one] * wishY[other] < parallelAlignment) continue;
    const share = (elbowRoomShare / 2) * (width / Math.sqrt(squared) - 1);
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
    const isCrossing = wishX[one] * wishX[other] + wishY[one] * wishY[other] < parallelAlignment;
    if (isCrossing && Math.max(claim[one], claim[other]) > sidewaysAfterSeconds) {
      width = Math.min(width, Math.max(sidewaysLeastMetres, sidewaysShare * width));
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
      fences[at + 3] >= easingMetres ? -1e-9 : Math.min(-1e-9, fences[at + 3] - wallSqueezeShare * radius[slot]);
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
    const most = pace[slot] + shoveMetresPerSecond;
    if (speed[slot] <= most) continue;
    x[slot] = fromX[slot] + (dx * most) / speed[slot];
    y[slot] = fromY[slot] + (dy * most) / speed[slot];
    speed[slot] = most;
  }
}
