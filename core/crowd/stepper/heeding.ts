/** Who minds whom. Answers are 0 or 1, and multiply instead of branching. */
import type { Bodies } from './bodies.ts';
import { OPPOSED_ALIGNMENT } from './parameters.ts';
import type { Tick } from './tick.ts';

export function oncoming(bodies: Bodies, { wishX, wishY }: Tick, self: number, other: number): number {
  const isOpposed = +(wishX[self] * wishX[other] + wishY[self] * wishY[other] < OPPOSED_ALIGNMENT);
  return isOpposed & (1 - bodies.stands[other]) & (1 - bodies.shareTheWay(self, other));
}

/** For one who is not oncoming. Of two who go the same way, only the one behind heeds the other; else both would wait at a door. */
export function leads({ x, y, stands }: Bodies, { wishX, wishY }: Tick, self: number, other: number): number {
  const ahead =
    (x[other] - x[self]) * (wishX[self] + wishX[other]) + (y[other] - y[self]) * (wishY[self] + wishY[other]);
  return stands[other] | +(ahead >= 0);
}
