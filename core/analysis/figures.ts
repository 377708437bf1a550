/** Results as text, the same in the studio, on the command line and in the report. */
import { durationInWords } from '../common/clock.ts';
import type { Estimate } from './statistics.ts';

const NONE = '–';

export function formatFigure(value: number | null, decimals = 0): string {
  if (value === null) return NONE;
  const text = Math.abs(value).toLocaleString('en', { maximumFractionDigits: decimals });
  return value < 0 && text !== '0' ? `−${text}` : text;
}

export function formatChange(value: number | null, decimals = 0): string {
  const text = formatFigure(value, decimals);
  return value !== null && value > 0 && text !== '0' ? `+${text}` : text;
}

export function formatTimeChange(seconds: number | null): string {
  return seconds === null ? NONE : `${seconds >= 0.5 ? '+' : ''}${durationInWords(seconds)}`;
}

/** To the minute from ten minutes on, where the seconds would claim too much. */
export const roughSeconds = (seconds: number): number =>
  Math.abs(seconds) >= 600 ? 60 * Math.round(seconds / 60) : Math.round(seconds);

export const roughDuration = (seconds: number): string => durationInWords(roughSeconds(seconds));

/** "+4.2 (+3.1 to +5.3)" */
export function formatDifference(estimate: Estimate | null): string {
  if (!estimate) return NONE;
  const { mean, interval } = estimate;
  const decimals = Math.abs(mean) < 1 ? 2 : 1;
  const isExact = !interval || interval[0] === interval[1];
  const range = isExact ? '' : ` (${interval.map((end) => formatChange(end, decimals)).join(' to ')})`;
  return `${formatChange(mean, decimals)}${range}`;
}

/** Rounds times that are shown together only if that leaves their difference within a tenth of what it is. */
export function roundingFor(times: readonly number[]): (seconds: number) => number {
  const [least, most] = [Math.min(...times), Math.max(...times)];
  const error = Math.abs(roughSeconds(most) - roughSeconds(least) - (most - least));
  return error <= 0.1 * (most - least) ? roughSeconds : Math.round;
}
