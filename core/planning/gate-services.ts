/** Ticket gates, as the planner counts them. */
import { quantileOf } from '../agents/distributions.ts';
import { cachedBy } from '../common/cached.ts';
import { sumOf } from '../common/numbers.ts';
import { isInLineWith } from '../ground/gates.ts';
import type { ClosedGates, Gate } from '../ground/types.ts';
import type { DrawnNumber } from '../scenario/distribution.ts';

const SAMPLES = 1000;

export function meanOfDrawn(seconds: DrawnNumber): number {
  if (typeof seconds === 'number') return seconds;
  const quantile = quantileOf(seconds);
  return sumOf(Array.from({ length: SAMPLES }, (_, at) => Math.max(0, quantile((at + 0.5) / SAMPLES)))) / SAMPLES;
}

/** The mean: nobody knows beforehand how long their own turn will take. */
export const serviceSecondsOf = cachedBy(({ service = 0 }: Gate): number => meanOfDrawn(service));

/** A gate and those in line with it that are no quicker. To go round the one by another of them saves nothing. */
export function gatesNoQuicker(gates: readonly Gate[], gate: number): ClosedGates {
  const seconds = serviceSecondsOf(gates[gate]);
  return [...gates.keys()].filter(
    (other) => serviceSecondsOf(gates[other]) >= seconds && isInLineWith(gates[gate], gates[other]),
  );
}
