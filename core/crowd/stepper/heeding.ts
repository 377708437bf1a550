/** Which neighbours slow a body down or make it step aside. Yes and no are 1 and 0, and multiply instead of branching. */

import { CROWD_PARAMETERS } from '../parameters.ts';
import { positive } from './arithmetic.ts';
import type { Bodies } from './bodies.ts';
import type { Tick } from './tick.ts';

const { opposedAlignment } = CROWD_PARAMETERS.body;
const { leastRelief } = CROWD_PARAMETERS.following;

export function oncoming(bodies: Bodies, { wishX, wishY }: Tick, self: number, other: number): number {
  const isOpposed = +(wishX[self] * wishX[other] + wishY[self] * wishY[other] < opposedAlignment);
  return isOpposed & (1 - bodies.stands[other]) & (1 - bodies.goTogether(self, other));
}

/** Whether `other` stands or is ahead. Of two who walk side by side only one may slow down, or both would wait at a door. */
export function leads({ x, y, stands }: Bodies, { wishX, wishY }: Tick, self: number, other: number): number {
  const ahead =
    (x[other] - x[self]) * (wishX[self] + wishX[other]) + (y[other] - y[self]) * (wishY[self] + wishY[other]);
  return stands[other] | +(ahead >= 0);
}

/** The share of its pace by which a body would do better than of late, at the speed of `pacer`. */
export function relief({ hindrance, speed, pace }: Bodies, self: number, pacer: number): number {
  return positive(hindrance[self] - 1 + speed[pacer] / (pace[self] + 1e-9) - leastRelief);
}
