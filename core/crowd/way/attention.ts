/**
 * When each person is next updated. That look reads their objects and costs as much as many steps, so a cheap glance at
 * the body's columns first tells whether it is needed.
 */

import { lengthOf } from '../../ground/mesh/plane.ts';
import { CROWD_PARAMETERS, TICK_SECONDS } from '../parameters.ts';
import type { Scene } from '../scene.ts';
import type { Bodies } from '../stepper/bodies.ts';

const { shoveMetresPerSecond } = CROWD_PARAMETERS.body;
const {
  glanceTicks,
  cruisingShareOfPace,
  brushingLeewayMetres,
  mostCruisingTicks,
  unhurriedCruisingTicks,
  unwatchedShare,
} = CROWD_PARAMETERS.cadence;

function metresToTarget({ targetX, targetY, x, y }: Bodies, slot: number): number {
  return lengthOf(targetX[slot] - x[slot], targetY[slot] - y[slot]);
}

/** The fewest ticks in which the body can go that far, and at least one. */
function ticksFor({ pace }: Bodies, slot: number, metres: number): number {
  return Math.max(1, Math.floor(metres / ((pace[slot] + shoveMetresPerSecond) * TICK_SECONDS)));
}

/** Asks for a look before the body can have gone `metres`, or most of the way to its target. */
export function lookAgainBefore({ bodies, ticks }: Scene, slot: number, metres: number): void {
  const freeTicks = ticksFor(bodies, slot, Math.min(metres, unwatchedShare * metresToTarget(bodies, slot)));
  bodies.cruiseToMetres[slot] = -1;
  bodies.cruiseUntil[slot] = ticks + Math.min(mostCruisingTicks, freeTicks);
  bodies.nextLook[slot] = ticks + Math.min(glanceTicks, freeTicks);
}

/** Asks for a look as soon as the body is within `metres` of its target; less often before if there is time to spare. */
export function lookAgainWithin({ bodies, ticks }: Scene, slot: number, metres: number, spareSeconds: number): void {
  bodies.cruiseToMetres[slot] = metres;
  const spareTicks = Math.min(unhurriedCruisingTicks, Math.floor(spareSeconds / TICK_SECONDS / 2));
  bodies.cruiseUntil[slot] = ticks + Math.max(mostCruisingTicks, spareTicks);
  bodies.nextLook[slot] = ticks + Math.min(glanceTicks, ticksFor(bodies, slot, metresToTarget(bodies, slot) - metres));
}

/** A glance at the body's columns. True, and the look is put off, if it walks freely and is clear of the walls. */
export function isCruising(bodies: Bodies, slot: number, ticks: number): boolean {
  const { cruiseUntil, cruiseToMetres, speed, pace, wallLeeway } = bodies;
  if (ticks >= cruiseUntil[slot] || speed[slot] < cruisingShareOfPace * pace[slot]) return false;
  const metresLeft = metresToTarget(bodies, slot) - cruiseToMetres[slot];
  if (metresLeft <= 0 || wallLeeway[slot] < brushingLeewayMetres) return false;
  bodies.nextLook[slot] = Math.min(
    cruiseUntil[slot],
    ticks + Math.min(glanceTicks, ticksFor(bodies, slot, metresLeft)),
  );
  return true;
}
