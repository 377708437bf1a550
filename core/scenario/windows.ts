/** The ends of a window: a clock time, or a time from the person's own departure or slot, such as `"leave+00:20"`. */
import { clockOf, durationInWords, isClock, secondsOf } from '../common/clock.ts';
import { readClock, readDuration } from '../common/typed-values.ts';

export const ANCHORS = ['leave', 'slot'] as const;
export type Anchor = (typeof ANCHORS)[number];

export interface WindowEnd {
  /** Without one, `seconds` count from midnight. */
  anchor?: Anchor;
  seconds: number;
}

const RELATIVE = /^(leave|slot)(?:([+-])(.*))?$/;

export function isWindowEnd(text: string): boolean {
  const parts = RELATIVE.exec(text);
  return isClock(parts ? (parts[3] ?? '00:00') : text);
}

export function windowEndOf(text: string): WindowEnd {
  const parts = RELATIVE.exec(text);
  if (!parts) return { seconds: secondsOf(text) };
  const seconds = secondsOf(parts[3] ?? '00:00');
  return { anchor: parts[1] as Anchor, seconds: parts[2] === '-' ? 0 - seconds : seconds };
}

export function textOfWindowEnd({ anchor, seconds }: WindowEnd): string {
  if (!anchor) return clockOf(seconds);
  return Math.round(seconds) === 0 ? anchor : `${anchor}${seconds < 0 ? '-' : '+'}${clockOf(Math.abs(seconds))}`;
}

export function shiftedWindowEnd(text: string, seconds: number): string {
  const end = windowEndOf(text);
  return textOfWindowEnd({ ...end, seconds: end.seconds + seconds });
}

/** For everybody. Ends that count from different times may lie either way round. */
export function runsBackwards(window: readonly [string, string]): boolean {
  const [from, to] = window.map(windowEndOf);
  return from.anchor === to.anchor && from.seconds > to.seconds;
}

/** As it is typed: "16:30", "+20 min", "slot", "slot −5 min" */
export function windowEndInShort(text: string): string {
  const { anchor, seconds } = windowEndOf(text);
  if (!anchor) return text;
  const offset = `${seconds < 0 ? '' : '+'}${durationInWords(seconds)}`;
  if (anchor === 'leave') return offset;
  return seconds === 0 ? 'slot' : `slot ${offset}`;
}

/** "16:30", "20 min after setting off", "5 min before their slot" */
export function windowEndInWords(text: string): string {
  const { anchor, seconds } = windowEndOf(text);
  if (!anchor) return text;
  const moment = anchor === 'slot' ? 'their slot' : 'setting off';
  return seconds === 0 ? moment : `${durationInWords(Math.abs(seconds))} ${seconds < 0 ? 'before' : 'after'} ${moment}`;
}

/** From a time of day, `+20 min`, `slot` or `slot - 5 min`. An offset without a unit is minutes, or hours and minutes. */
export function readWindowEnd(typed: string): string | undefined {
  const parts = /^(leave|slot)?(?:([-+−–])(.+))?$/.exec(typed.toLowerCase().replace(/\s/g, ''));
  if (!parts?.[0]) {
    const seconds = readClock(typed);
    return seconds === undefined ? undefined : clockOf(seconds);
  }
  const [, anchor = 'leave', sign = '+', offset = '0'] = parts;
  const seconds = isClock(offset) ? secondsOf(offset) : readDuration(/[a-z]/.test(offset) ? offset : `${offset}min`);
  if (seconds === undefined) return undefined;
  return textOfWindowEnd({ anchor: anchor as Anchor, seconds: sign === '+' ? seconds : -seconds });
}
