import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { clockOf, minuteOf } from '../../../core/common/clock.ts';
import { formatNumber, formatPercent } from '../figures.ts';

export type Domain = [from: number, to: number];
export type Scale = ScaleLinear<number, number>;

export interface Axis {
  label: string;
  unit?: string;
  /** `clock` values are seconds since midnight, and `percent` values are shares from 0 to 1. */
  kind?: 'number' | 'count' | 'clock' | 'percent';
  /** Otherwise taken from the data. */
  domain?: Domain;
}

const CLOCK_STEPS = [1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

/** At most about `count` round times. */
export function clockTicks([from, to]: Domain, count: number): number[] {
  const step = CLOCK_STEPS.find((seconds) => (to - from) / seconds <= count) ?? 86_400;
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, index) => (first + index) * step);
}

export function ticksOf(axis: Axis, domain: Domain, count: number): number[] {
  if (axis.kind === 'clock') return clockTicks(domain, count + 1);
  const ticks = scaleLinear().domain(domain).ticks(count);
  return axis.kind === 'count' ? ticks.filter(Number.isInteger) : ticks;
}

export function tickText(axis: Axis, value: number): string {
  if (axis.kind === 'clock') return clockOf(value);
  return axis.kind === 'percent' ? formatPercent(value) : formatNumber(value, 4);
}

export function valueText(axis: Axis, value: number): string {
  if (axis.kind === 'clock') return minuteOf(value);
  if (axis.kind === 'percent') return formatPercent(value);
  return `${formatNumber(value, Math.abs(value) < 100 ? 2 : 0)} ${axis.unit ?? ''}`.trim();
}

export const axisTitle = (axis: Axis): string => (axis.unit ? `${axis.label} (${axis.unit})` : axis.label);

/** The span of the finite values, widened if it would be a point. */
export function extentOf(values: Iterable<number>): Domain {
  let [from, to] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) {
    if (Number.isFinite(value)) [from, to] = [Math.min(from, value), Math.max(to, value)];
  }
  if (from > to) return [0, 1];
  return from < to ? [from, to] : [from === 0 ? 0 : from - 1, to + 1];
}

export const rounded = (domain: Domain): Domain => scaleLinear().domain(domain).nice(4).domain() as Domain;

/** Okabe and Ito's colours after the accent, which colour-blind people can tell apart. */
const SERIES_COLOURS = ['var(--accent)', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#b8a800', '#8a8d99'];

export const seriesColour = (index: number): string => SERIES_COLOURS[index % SERIES_COLOURS.length];
