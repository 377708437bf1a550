import { expect } from 'vitest';
import type { Schedule } from '../schedule.ts';

/** `least` is undefined if there is no schedule. */
export function expectEffort({ status, effort }: Schedule, least: number | undefined): void {
  expect(status).toBe(least === undefined ? 'infeasible' : 'planned');
  expect(effort ?? 0).toBeCloseTo(least ?? 0, 4);
}
