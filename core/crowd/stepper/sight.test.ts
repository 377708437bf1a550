import { expect, test } from 'vitest';
import { Stepper } from './stepper.ts';
import { Walls } from './walls.ts';

/** Whether two who stand at `x`, on either side of a fence from (0, 0) to (10, 0), are neighbours. */
function areAware(x: number, isOpenGate = false): boolean {
  const fence = { floor: 0, from: [0, 0], to: [10, 0] } as const;
  const walls = new Walls([{ walls: [] }], [fence]);
  walls.setClosed(0, !isOpenGate);
  const stepper = new Stepper(walls, 2, 1.3, 0.16);
  for (const agent of [0, 1]) stepper.add({ agent, x, y: 1.2 * agent - 0.6, layer: 0, radius: 0.16, timeGap: 0.44 });
  for (let tick = 0; tick < 7; tick++) stepper.step();
  return stepper.neighbours.pairs.length > 0;
}

test('people do not notice each other through a wall, but do near its end and through an open gate', () => {
  expect(areAware(5)).toBe(false);
  expect(areAware(9.8)).toBe(true);
  expect(areAware(11)).toBe(true);
  expect(areAware(5, true)).toBe(true);
});
