/** Which neighbours slow a body down or make it step aside. Answers are 0 or 1, and multiply instead of branching. */

import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Bodies } from './bodies.ts';
import type { Tick } from './tick.ts';

const { opposedAlignment } = CROWD_PARAMETERS.body;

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
