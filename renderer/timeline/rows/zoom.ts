import { LAST_CLOCK_SECONDS, type TimeSpan } from '../../../core/common/clock.ts';
import { clamp } from '../../../core/common/numbers.ts';

const SHORTEST_SECONDS = 60;
const ROUND_SECONDS = 300;

/** Places seconds along a strip. Times far outside it are held near its ends, which SVG draws more reliably. */
export interface TimeScale {
  span: TimeSpan;
  width: number;
  x(seconds: number): number;
  secondsAt(x: number): number;
}

export function timeScale(span: TimeSpan, width: number): TimeScale {
  const [from, to] = span;
  return {
    span,
    width,
    x: (seconds) => clamp(((seconds - from) / (to - from)) * width, -20, width + 20),
    secondsAt: (x) => from + (x / width) * (to - from),
  };
}

/** With a margin, and in round times so that a small edit does not shift the whole picture. */
export function framed([from, to]: TimeSpan): TimeSpan {
  return [Math.floor(from / ROUND_SECONDS) * ROUND_SECONDS - 60, Math.ceil(to / ROUND_SECONDS) * ROUND_SECONDS + 60];
}

export function panned([from, to]: TimeSpan, seconds: number): TimeSpan {
  const shift = Math.max(-from, Math.min(LAST_CLOCK_SECONDS - to, seconds));
  return [from + shift, to + shift];
}

/** The time `about` stays where it is on screen. */
export function zoomed([from, to]: TimeSpan, factor: number, about = (from + to) / 2): TimeSpan {
  const length = clamp((to - from) / factor, SHORTEST_SECONDS, LAST_CLOCK_SECONDS);
  const start = about - ((about - from) / (to - from)) * length;
  return panned([start, start + length], 0);
}
