import { type Axis, extentOf, ticksOf } from './axis.ts';

export interface Bin {
  from: number;
  to: number;
  count: number;
}

const ABOUT_BINS = 20;

/** Bins of one round width that hold every finite value. */
export function binsOf(values: Iterable<number>, axis: Axis): Bin[] {
  const finite = [...values].filter(Number.isFinite);
  const [low, high] = axis.domain ?? extentOf(finite);
  const ticks = ticksOf(axis, [low, high], ABOUT_BINS);
  const width = ticks.length > 1 ? ticks[1] - ticks[0] : high - low || 1;
  const first = Math.floor(low / width + 1e-9);
  const length = Math.max(1, Math.ceil(high / width - 1e-9) - first);
  const bins = Array.from({ length }, (_, at) => ({
    from: (first + at) * width,
    to: (first + at + 1) * width,
    count: 0,
  }));
  for (const value of finite) {
    if (value >= low && value <= high) bins[Math.min(length - 1, Math.floor(value / width + 1e-9) - first)].count++;
  }
  return bins;
}
