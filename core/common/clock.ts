import { clamp } from './numbers.ts';

/** `"HH:MM"` or `"HH:MM:SS"`; hours up to 47 reach into the next day. */
export type Clock = string;

/** Seconds since midnight, both ends included. */
export type TimeSpan = [fromSeconds: number, toSeconds: number];

export const DAY_SECONDS = 86_400;
export const LAST_CLOCK_SECONDS = 2 * DAY_SECONDS - 1;

const CLOCK = /^([0-3]?\d|4[0-7]):([0-5]\d)(?::([0-5]\d))?$/;

export function isClock(text: unknown): text is Clock {
  return typeof text === 'string' && CLOCK.test(text);
}

export function secondsOf(clock: Clock): number {
  const parts = CLOCK.exec(clock);
  if (!parts) throw new RangeError(`"${clock}" is not a clock time`);
  return Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0);
}

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

/** To the nearest second, which is written only if it is not 0. */
export function clockOf(seconds: number): Clock {
  const whole = clamp(Math.round(seconds), 0, LAST_CLOCK_SECONDS);
  const minutes = `${twoDigits(whole / 3600)}:${twoDigits((whole / 60) % 60)}`;
  return whole % 60 === 0 ? minutes : `${minutes}:${twoDigits(whole % 60)}`;
}

/** As a wall clock shows it, without seconds. */
export function minuteOf(seconds: number): Clock {
  return clockOf(Math.floor(Math.round(seconds) / 60) * 60);
}

/** "45 s", "4 min 30 s", "1 h 5 min" */
export function durationInWords(seconds: number): string {
  const whole = Math.round(Math.abs(seconds));
  const sign = seconds < 0 && whole > 0 ? '−' : '';
  if (whole < 60) return `${sign}${whole} s`;
  const [large, largeUnit, small, smallUnit] =
    whole < 3600
      ? [Math.floor(whole / 60), 'min', whole % 60, 's']
      : [Math.floor(whole / 3600), 'h', Math.floor(whole / 60) % 60, 'min'];
  return `${sign}${large} ${largeUnit}${small ? ` ${small} ${smallUnit}` : ''}`;
}
