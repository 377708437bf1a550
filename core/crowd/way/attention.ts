/** When way finding looks at whom. A look reaches into a person's scattered objects, and costs many steps. */
import type { Scene } from '../scene.ts';
import type { Bodies } from '../stepper/bodies.ts';
import { SHOVE_METRES_PER_SECOND, TICK_SECONDS } from '../stepper/parameters.ts';
import { lengthOf } from '../stepper/segments.ts';

const GLANCE_TICKS = 6;
const MOST_CRUISING_TICKS = 120;
const CRUISING_SHARE_OF_PACE = 0.6;
/** The leeway of a body that is about to brush a wall. */
const BRUSHING_LEEWAY_METRES = -0.25;

/** Asks for a look before the body can have gone `metres`, or most of the way to its target. */
export function lookAgainBefore({ bodies, ticks }: Scene, slot: number, metres: number): void {
  const toTarget = lengthOf(bodies.targetX[slot] - bodies.x[slot], bodies.targetY[slot] - bodies.y[slot]);
  const stride = (bodies.pace[slot] + SHOVE_METRES_PER_SECOND) * TICK_SECONDS;
  const freeTicks = Math.max(1, Math.floor(Math.min(metres, 0.8 * toTarget) / stride));
  bodies.cruiseUntil[slot] = ticks + Math.min(MOST_CRUISING_TICKS, freeTicks);
  bodies.nextLook[slot] = ticks + Math.min(GLANCE_TICKS, freeTicks);
}

/** A glance at the body's columns. True, and the look is put off, if it walks freely and is clear of the walls. */
export function isCruising(bodies: Bodies, slot: number, ticks: number): boolean {
  const { cruiseUntil, speed, pace, wallLeeway } = bodies;
  if (ticks >= cruiseUntil[slot] || speed[slot] < CRUISING_SHARE_OF_PACE * pace[slot]) return false;
  if (wallLeeway[slot] < BRUSHING_LEEWAY_METRES) return false;
  bodies.nextLook[slot] = Math.min(cruiseUntil[slot], ticks + GLANCE_TICKS);
  return true;
}
