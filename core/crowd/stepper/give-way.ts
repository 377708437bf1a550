import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import type { Bodies } from './bodies.ts';
import type { Tick } from './tick.ts';

const { opposedAlignment } = CROWD_PARAMETERS.body;
const {
  heldUpMetresPerSecond,
  hindranceSeconds,
  leastClaimOverStanders,
  leastClaimOverWalkers,
  claimPerSecondInSingleFile,
  inheritedClaimShare,
  inheritedClaimShareInTheOpen,
  blockingMarginMetres,
  yieldingTicks,
  yieldingBack,
  yieldingAside,
} = CROWD_PARAMETERS.givingWay;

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
    if (claim[one] < leastClaimOverStanders && claim[other] < leastClaimOverStanders) continue;
    const oneWins = claim[one] > claim[other] || (claim[one] === claim[other] && agent[one] < agent[other]);
    if (oneWins) makeRoom(bodies, tick, one, other);
    else makeRoom(bodies, tick, other, one);
  }
}

function makeRoom(bodies: Bodies, { wishX, wishY, isSingleFile }: Tick, winner: number, loser: number): void {
  const { x, y, radius, targetX, targetY, claim } = bodies;
  if (claim[winner] < leastClaimOverWalkers && !bodies.stands[loser]) return;
  const dx = x[loser] - x[winner];
  const dy = y[loser] - y[winner];
  const ahead = dx * wishX[winner] + dy * wishY[winner];
  const left = dy * wishX[winner] - dx * wishY[winner];
  if (ahead <= 0 || Math.abs(left) > radius[winner] + radius[loser] + blockingMarginMetres) return;
  const toTargetX = targetX[loser] - x[loser];
  const toTargetY = targetY[loser] - y[loser];
  const alignment = (toTargetX * wishX[winner] + toTargetY * wishY[winner]) / (lengthOf(toTargetX, toTargetY) + 1e-9);
  const isOpposed = alignment < opposedAlignment && (isSingleFile[loser] || !bodies.goTogether(winner, loser));
  if (!isOpposed && !bodies.stands[loser]) return;
  // Back and aside: in a passage the walls leave only the first, and past its mouth the second clears the way.
  const aside = left < 0 ? -yieldingAside : yieldingAside;
  bodies.yieldX[loser] = yieldingBack * wishX[winner] - aside * wishY[winner];
  bodies.yieldY[loser] = yieldingBack * wishY[winner] + aside * wishX[winner];
  bodies.yieldTicks[loser] = yieldingTicks;
  claim[loser] = isSingleFile[loser]
    ? claim[winner] * inheritedClaimShare
    : Math.min(claim[winner], 2 * leastClaimOverWalkers) * inheritedClaimShareInTheOpen;
}

/** Ends the tick: claims grow for those who got nowhere or are in single file, and fade for the rest. */
export function weighClaims({ x, y, pace, hindrance, claim, stands, yieldTicks, count }: Bodies, tick: Tick): void {
  const { fromX, fromY, wishX, wishY, isSingleFile } = tick;
  for (let slot = 0; slot < count; slot++) {
    const headway = (x[slot] - fromX[slot]) * wishX[slot] + (y[slot] - fromY[slot]) * wishY[slot];
    const lost = (1 - stands[slot]) * (1 - headway / (pace[slot] * TICK_SECONDS + 1e-9));
    hindrance[slot] += (lost - hindrance[slot]) * (TICK_SECONDS / hindranceSeconds) + 1e-30;
    const isConfined = isSingleFile[slot];
    isSingleFile[slot] = 0;
    if (yieldTicks[slot] > 0) continue;
    if (stands[slot]) claim[slot] = 0;
    else if (isConfined) claim[slot] += claimPerSecondInSingleFile * TICK_SECONDS;
    else if (headway < heldUpMetresPerSecond * TICK_SECONDS) claim[slot] += TICK_SECONDS;
    else if (claim[slot] > 0) claim[slot] = Math.max(0, claim[slot] * (1 - headway) - headway);
  }
}
