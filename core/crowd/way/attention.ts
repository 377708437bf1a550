/** When way finding looks at whom. A look reaches into a person's scattered objects, and costs many steps. */

import { lengthOf } from '../../ground/mesh/plane.ts';
import type { Scene } from '../scene.ts';
import type { Bodies } from '../stepper/bodies.ts';
import { SHOVE_METRES_PER_SECOND, TICK_SECONDS } from '../stepper/parameters.ts';

const GLANCE_TICKS = 8;
const MOST_CRUISING_TICKS = 120;
/** Under the minute after which someone counts as stuck. */
const UNHURRIED_CRUISING_TICKS = 500;
const CRUISING_SHARE_OF_PACE = 0.3;
/** The leeway of a body that is about to brush a wall. */
const BRUSHING_LEEWAY_METRES = -0.25;

function metresToTarget({ targetX, targetY, x, y }: Bodies, slot: number): number {
  return lengthOf(targetX[slot] - x[slot], targetY[slot] - y[slot]);
}

/** At least one, and else no more than the body needs to go that far. */
function ticksFor({ pace }: Bodies, slot: number, metres: number): number {
  return Math.max(1, Math.floor(metres / ((pace[slot] + SHOVE_METRES_PER_SECOND) * TICK_SECONDS)));
}

/** Asks for a look before the body can have gone `metres`, or most of the way to its target. */
export function lookAgainBefore({ bodies, ticks }: Scene, slot: number, metres: number): void {
  const freeTicks = ticksFor(bodies, slot, Math.min(metres, 0.8 * metresToTarget(bodies, slot)));
  bodies.cruiseToMetres[slot] = -1;
  bodies.cruiseUntil[slot] = ticks + Math.min(MOST_CRUISING_TICKS, freeTicks);
  bodies.nextLook[slot] = ticks + Math.min(GLANCE_TICKS, freeTicks);
}

/** Asks for a look as soon as the body is within `metres` of its target; less often before if there is time to spare. */
export function lookAgainWithin({ bodies, ticks }: Scene, slot: number, metres: number, spareSeconds: number): void {
  bodies.cruiseToMetres[slot] = metres;
  const spareTicks = Math.min(UNHURRIED_CRUISING_TICKS, Math.floor(spareSeconds / TICK_SECONDS / 2));
  bodies.cruiseUntil[slot] = ticks + Math.max(MOST_CRUISING_TICKS, spareTicks);
  bodies.nextLook[slot] = ticks + Math.min(GLANCE_TICKS, ticksFor(bodies, slot, metresToTarget(bodies, slot) - metres));
}

/** A glance at the body's columns. True, and the look is put off, if it walks freely and is clear of the walls. */
export function isCruising(bodies: Bodies, slot: number, ticks: number): boolean {
  const { cruiseUntil, cruiseToMetres, speed, pace, wallLeeway } = bodies;
  if (ticks >= cruiseUntil[slot] || speed[slot] < CRUISING_SHARE_OF_PACE * pace[slot]) return false;
  const metresLeft = metresToTarget(bodies, slot) - cruiseToMetres[slot];
  if (metresLeft <= 0 || wallLeeway[slot] < BRUSHING_LEEWAY_METRES) return false;
  bodies.nextLook[slot] = Math.min(
    cruiseUntil[slot],
    ticks + Math.min(GLANCE_TICKS, ticksFor(bodies, slot, metresLeft)),
  );
  return true;
}
