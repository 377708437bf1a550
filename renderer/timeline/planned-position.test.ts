import { expect, it } from 'vitest';
import { plannedPosition } from './planned-position.ts';

const roundTheCorner = {
  task: 'shop',
  setOut: 100,
  arrive: 140,
  finish: 200,
  points: Float64Array.of(0, 0, 30, 0, 30, 10),
  floors: Int32Array.of(0, 0, 0),
  remainingMetres: Float64Array.of(40, 10, 0),
};

it('walks a leg at an even pace, stays for the task, and is then gone', () => {
  const at = (seconds: number) => plannedPosition([roundTheCorner], seconds);
  expect([100, 115, 135, 170].map(at)).toMatchObject([
    { x: 0, y: 0 },
    { x: 15, y: 0 },
    { x: 30, y: 5 },
    { x: 30, y: 10 },
  ]);
  expect([99, 200].map(at)).toEqual([undefined, undefined]);
});
