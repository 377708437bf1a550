/** Ticket gates, as the planner counts them. */
import { quantileOf } from '../agents/distributions.ts';
import { cachedBy } from '../common/cached.ts';
import { sumOf } from '../common/numbers.ts';
import { isInLineWith } from '../ground/gates.ts';
import type { ClosedGates, Gate } from '../ground/types.ts';

const SAMPLES = 1000;

/** The mean: nobody knows beforehand how long their own turn will take. */
export const serviceSecondsOf = cachedBy(({ service = 0 }: Gate): number => {
  if (typeof service === 'number') return service;
  const quantile = quantileOf(service);
  return sumOf(Array.from({ length: SAMPLES }, (_, at) => Math.max(0, quantile((at + 0.5) / SAMPLES)))) / SAMPLES;
});

/** A gate and those in line with it that are no quicker. To go round the one by another of them saves nothing. */
export function gatesNoQuicker(gates: readonly Gate[], gate: number): ClosedGates {
  const seconds = serviceSecondsOf(gates[gate]);
  return [...gates.keys()].filter(
    (other) => serviceSecondsOf(gates[other]) >= seconds && isInLineWith(gates[gate], gates[other]),
  );
}
