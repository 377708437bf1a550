import { meanOf, sumOf } from '../common/numbers.ts';

export const mostOf = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

export interface Spread {
  count: number;
  mean: number;
  median: number;
  percentile95: number;
  most: number;
}

/** Percentiles are by nearest rank. All 0 if there are no values. */
export function spreadOf(values: readonly number[]): Spread {
  const sorted = Float64Array.from(values).sort();
  const rank = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? 0;
  return {
    count: sorted.length,
    mean: meanOf(values) ?? 0,
    median: rank(0.5),
    percentile95: rank(0.95),
    most: rank(1),
  };
}

export interface Histogram {
  /** Bin `i` holds the values from `from + i × step` up to the next bin. */
  from: number;
  step: number;
  counts: number[];
}

export function histogramOf(values: readonly number[], aboutBins = 16): Histogram {
  if (values.length === 0) return { from: 0, step: 1, counts: [] };
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const rough = (most - least) / aboutBins || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const counts = new Array<number>(Math.floor(most / step) - first + 1).fill(0);
  for (const value of values) counts[Math.floor(value / step) - first]++;
  return { from: first * step, step, counts };
}

/** P(|T| ≤ √freedom × tan(angle)) for Student's t, by its finite series in the angle's cosine. */
function studentCoverage(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  let [term, sum] = [isOdd ? Math.cos(angle) : 1, 0];
  for (let power = isOdd ? 1 : 0; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}

/** The factor of a two-sided 95% interval. */
export function studentFactor(freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (studentCoverage(middle, freedom) < 0.95) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

export interface Estimate {
  mean: number;
  /** 95% confidence; null with a single sample. */
  interval: [low: number, high: number] | null;
}

export function estimateOf(samples: readonly number[]): Estimate | null {
  const mean = meanOf(samples);
  if (mean === null) return null;
  if (samples.length < 2) return { mean, interval: null };
  const variance = sumOf(samples.map((sample) => (sample - mean) ** 2)) / (samples.length - 1);
  const margin = studentFactor(samples.length - 1) * Math.sqrt(variance / samples.length);
  return { mean, interval: [mean - margin, mean + margin] };
}
