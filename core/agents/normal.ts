import { clamp } from '../common/numbers.ts';

const REACH_SD = 6.5;
const STEPS = 4096;
const STEP_SD = (2 * REACH_SD) / STEPS;

/** The standard normal's cumulative share at evenly spaced points, summed by the midpoint rule. */
const SHARES = ((): Float64Array => {
  const sums = new Float64Array(STEPS + 1);
  for (let step = 0; step < STEPS; step++) {
    const middle = (step + 0.5) * STEP_SD - REACH_SD;
    sums[step + 1] = sums[step] + Math.exp((-middle * middle) / 2);
  }
  return sums.map((sum) => sum / sums[STEPS]);
})();

function shareBelow(deviations: number): number {
  const position = (clamp(deviations, -REACH_SD, REACH_SD) + REACH_SD) / STEP_SD;
  const step = Math.min(STEPS - 1, Math.floor(position));
  return SHARES[step] + (SHARES[step + 1] - SHARES[step]) * (position - step);
}

function deviationsAt(share: number): number {
  let step = 0;
  for (let stride = STEPS / 2; stride >= 1; stride /= 2) if (SHARES[step + stride] <= share) step += stride;
  return (step + (share - SHARES[step]) / (SHARES[step + 1] - SHARES[step])) * STEP_SD - REACH_SD;
}

/** The quantile function of a normal distribution that is cut off at `min` and `max`, so nobody piles up there. */
export function truncatedNormal(mean: number, sd: number, min: number, max: number): (share: number) => number {
  const within = (value: number): number => clamp(value, min, max);
  if (!(sd > 0)) return () => within(mean);
  const low = shareBelow((min - mean) / sd);
  const high = shareBelow((max - mean) / sd);
  return (share) => within(mean + sd * deviationsAt(low + share * (high - low)));
}
