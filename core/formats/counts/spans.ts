/** The part of a day that a count covers, as a cell or a column's header writes it. */
import { DAY_SECONDS } from '../../common/clock.ts';
import { readClock } from '../../common/typed-values.ts';
import { DATE } from './dates.ts';

export interface CountedSpan {
  seconds: number;
  /** Only if the text gives both ends. */
  lengthSeconds?: number;
}

const DAY_FRACTION = /^0[.,]\d{3,}$|^0[.,](25|5|75)$/;
const ZONE = /(:\d\d)([.,]\d+)?\s*(z|utc|\+\d\d(:?\d\d)?)?$|(:\d\d:\d\d)([.,]\d+)?-\d\d:?\d\d$/i;

function clockIn(text: string): number | undefined {
  if (DAY_FRACTION.test(text)) return Math.round((Number(text.replace(',', '.')) * DAY_SECONDS) / 60) * 60;
  return readClock(text.replace(/^(h(ou)?r?|stunde)[\s_]*/i, '').replace(/^(\d\d?)[.,]0$/, '$1'));
}

/** From `7`, `07:00`, `7am`, `7-8`, `07:00–07:59`, `hour_7` or `2026-03-10T07:00:00+01:00`. */
export function readSpan(written: string): CountedSpan | undefined {
  const text = written
    .replace(DATE, '')
    .replace(/^[T\s,]+(?=\d)/, '')
    .replace(ZONE, '$1$5');
  const ends = text.split(/\s*(?:[-–—]|to|bis)\s*/i);
  const [start, end] = ends.map(clockIn);
  if (ends.length > 2 || start === undefined) return undefined;
  if (ends.length === 1) return { seconds: start };
  if (end === undefined) return undefined;
  // In "1-2pm" the afternoon is written once.
  const isAfternoon = /p\.?m?\.?$/i.test(ends[1]) && !/[ap]/i.test(ends[0]) && start + DAY_SECONDS / 2 < end;
  const seconds = isAfternoon ? start + DAY_SECONDS / 2 : start;
  const isToMidnight = /a\.?m?\.?$/i.test(ends[1]) && !/[ap]/i.test(ends[0]) && start === DAY_SECONDS / 2;
  const from = isToMidnight ? 0 : seconds;
  return { seconds: from, lengthSeconds: Math.round(((end - from + DAY_SECONDS) % DAY_SECONDS) / 300) * 300 };
}
