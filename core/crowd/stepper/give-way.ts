import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Bodies } from './bodies.ts';
import { OPPOSED_ALIGNMENT, TICK_SECONDS } from './parameters.ts';
import type { Tick } from './tick.ts';

const YIELD_TICKS = 15;
/**
 * A claim counts seconds of being held up. Weaker ones than these make nobody give way: where people can squeeze past
 * each other, as in a door, backing away only churns the crowd.
 */
const LEAST_CLAIM = { overStanders: 15, overWalkers: 200 };
/** Whoever has been longer in a narrow passage is nearer its end, and should beat those who wait outside. */
const CLAIM_PER_SECOND_IN_SINGLE_FILE = 30;
const HELD_UP_METRES_PER_SECOND = 0.08;
const HINDRANCE_SECONDS = 4;
/** A claim is handed on a little weaker, so that it never comes back to beat its owner. */
const HANDING_ON = 0.999;
/** Where there is room to step aside it dies out after one more person, or a whole crowd would mill about. */
const HANDING_ON_IN_THE_OPEN = 0.6;

/**
 * Where two block each other, the one with the weaker claim backs away, and takes on the stronger claim meanwhile so
 * that those behind back away too.
 */
export function giveWay(bodies: Bodies, tick: Tick): void {
  const { claim, agent } = bodies;
  const { slots, length } = tick.closePairs;
  for (let pair = 0; pair < length; pair += 2) {
    const one = slots[pair];
    const other = slots[pair + 1];
    if (claim[one] < LEAST_CLAIM.overStanders && claim[other] < LEAST_CLAIM.overStanders) continue;
    const oneWins = claim[one] > claim[other] || (claim[one] === claim[other] && agent[one] < agent[other]);
    if (oneWins) makeRoom(bodies, tick, one, other);
    else makeRoom(bodies, tick, other, one);
  }
}

function makeRoom(bodies: Bodies, { wishX, wishY, isSingleFile }: Tick, winner: number, loser: number): void {
  const { x, y, radius, targetX, targetY, claim } = bodies;
  if (claim[winner] < LEAST_CLAIM.overWalkers && !bodies.stands[loser]) return;
  const dx = x[loser] - x[winner];
  const dy = y[loser] - y[winner];
  const ahead = dx * wishX[winner] + dy * wishY[winner];
  const left = dy * wishX[winner] - dx * wishY[winner];
  if (ahead <= 0 || Math.abs(left) > radius[winner] + radius[loser] + 0.05) return;
  const toTargetX = targetX[loser] - x[loser];
  const toTargetY = targetY[loser] - y[loser];
  const alignment = (toTargetX * wishX[winner] + toTargetY * wishY[winner]) / (lengthOf(toTargetX, toTargetY) + 1e-9);
  const isOpposed = alignment < OPPOSED_ALIGNMENT && (isSingleFile[loser] || !bodies.shareTheWay(winner, loser));
  if (!isOpposed && !bodies.stands[loser]) return;
  // Back and aside: in a passage the walls leave only the first, and past its mouth the second clears the way.
  const aside = left < 0 ? -0.6 : 0.6;
  bodies.yieldX[loser] = 0.8 * wishX[winner] - aside * wishY[winner];
  bodies.yieldY[loser] = 0.8 * wishY[winner] + aside * wishX[winner];
  bodies.yieldTicks[loser] = YIELD_TICKS;
  claim[loser] = isSingleFile[loser]
    ? claim[winner] * HANDING_ON
    : Math.min(claim[winner], 2 * LEAST_CLAIM.overWalkers) * HANDING_ON_IN_THE_OPEN;
}

/** Ends the tick: claims grow for those who got nowhere or are in single file, and fade for the rest. */
export function weighClaims({ x, y, pace, hindrance, claim, stands, yieldTicks, count }: Bodies, tick: Tick): void {
  const { fromX, fromY, wishX, wishY, isSingleFile } = tick;
  for (let slot = 0; slot < count; slot++) {
    const headway = (x[slot] - fromX[slot]) * wishX[slot] + (y[slot] - fromY[slot]) * wishY[slot];
    const lost = (1 - stands[slot]) * (1 - headway / (pace[slot] * TICK_SECONDS + 1e-9));
    hindrance[slot] += (lost - hindrance[slot]) * (TICK_SECONDS / HINDRANCE_SECONDS) + 1e-30;
    const isConfined = isSingleFile[slot];
    isSingleFile[slot] = 0;
    if (yieldTicks[slot] > 0) continue;
    if (stands[slot]) claim[slot] = 0;
    else if (isConfined) claim[slot] += CLAIM_PER_SECOND_IN_SINGLE_FILE * TICK_SECONDS;
    else if (headway < HELD_UP_METRES_PER_SECOND * TICK_SECONDS) claim[slot] += TICK_SECONDS;
    else if (claim[slot] > 0) claim[slot] = Math.max(0, claim[slot] * (1 - headway) - headway);
  }
}
