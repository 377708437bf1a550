/** Opening hours as a grid of days, and the way from their text and back. */

import { clockOf, DAY_SECONDS, type TimeSpan } from '../../../core/common/clock.ts';
import { hoursFault, openSpans } from '../../../core/scenario/hours.ts';

export const DAY_NAMES = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];
export const HOLIDAY_ROW = 7;

export interface Week {
  /** From Monday. Spans are in order, apart, and within their day: a night is two of them. */
  days: TimeSpan[][];
  /** Absent if a public holiday is like any other day. */
  holidays?: TimeSpan[];
}

const DAY = `(?:${DAY_NAMES.join('|')})`;
const DAYS = `(?:${DAY}(?:-${DAY})?|PH)`;
const RANGE = '\\d?\\d:\\d\\d-\\d?\\d:\\d\\d';
const WEEKLY_RULE = new RegExp(`^(?:24/7|(${DAYS}(?:,${DAYS})*)? ?(${RANGE}(?:,${RANGE})*|off|closed)?)$`, 'i');
const A_MONDAY = '2026-03-09';

function rulesOf(text: string): string[] {
  const compact = text.replace(/\s*([-,;])\s*/g, '$1').replace(/\s+/g, ' ');
  return compact
    .trim()
    .split(/;|(?<=\d|off|closed),(?=[a-z])/i)
    .filter(Boolean);
}

function spansOn(text: string, date: string): TimeSpan[] {
  return openSpans(text, { date })
    .filter(([from]) => from < DAY_SECONDS)
    .map(([from, to]) => [from, Math.min(to, DAY_SECONDS)]);
}

/** The seven days from a Monday, as the planner would read them. */
export function daysOf(text: string, monday = A_MONDAY): TimeSpan[][] {
  return DAY_NAMES.map((_, day) =>
    spansOn(text, new Date(Date.parse(monday) + day * DAY_SECONDS * 1000).toISOString().slice(0, 10)),
  );
}

export function mondayOf(date: string): string {
  const day = new Date(date);
  day.setUTCDate(day.getUTCDate() - ((day.getUTCDay() + 6) % 7));
  return day.toISOString().slice(0, 10);
}

/** Undefined if the text cannot be read, or says more than a grid can: seasons, dates, comments, sunset. */
export function weekOf(text: string): Week | undefined {
  const rules = rulesOf(text).map((rule) => WEEKLY_RULE.exec(rule));
  if (rules.length === 0 || rules.includes(null) || hoursFault(text)) return undefined;
  const holidayRule = rules.findIndex((rule) => /PH/i.test(rule?.[1] ?? ''));
  if (holidayRule < 0) return { days: daysOf(text) };
  // A later rule, or a comma before this one, would make holidays differ by weekday.
  const addsToOthers = /(?:\d|off|closed)\s*,[^;\d]*PH/i.test(text);
  if (holidayRule < rules.length - 1 || addsToOthers) return undefined;
  return { days: daysOf(text), holidays: spansOn(rules[holidayRule]?.[2] ?? '24/7', A_MONDAY) };
}

function timesInWords(spans: TimeSpan[]): string {
  return spans.map(([from, to]) => `${clockOf(from)}-${clockOf(to > DAY_SECONDS ? to - DAY_SECONDS : to)}`).join(',');
}

/** Moves the small hours to the evening that they follow, as people write them. */
function withNightsJoined(days: TimeSpan[][]): TimeSpan[][] {
  const spillOf = (day: number): TimeSpan | undefined => {
    const [evening, morning] = [days[day].at(-1), days[(day + 1) % 7][0]];
    return evening?.[1] === DAY_SECONDS && morning?.[0] === 0 && morning[1] < evening[0] ? morning : undefined;
  };
  return days.map((spans, day) =>
    spans
      .slice(spillOf((day + 6) % 7) ? 1 : 0)
      .map(([from, to]): TimeSpan => [from, to === DAY_SECONDS ? to + (spillOf(day)?.[1] ?? 0) : to]),
  );
}

function daysInWords(days: number[]): string {
  const firsts = days.filter((day) => !days.includes(day - 1));
  const lasts = days.filter((day) => !days.includes(day + 1));
  return firsts
    .map((first, run) => {
      const joint = lasts[run] - first > 1 ? '-' : ',';
      return first === lasts[run] ? DAY_NAMES[first] : `${DAY_NAMES[first]}${joint}${DAY_NAMES[lasts[run]]}`;
    })
    .join(',');
}

export function textOfWeek({ days, holidays }: Week): string {
  const joined = withNightsJoined(days);
  const times = joined.map(timesInWords);
  const rules = [...new Set(times)].filter(Boolean).map((said) => {
    const sharing = times.flatMap((other, day) => (other === said ? [day] : []));
    return sharing.length === 7 && said === '00:00-24:00' ? '24/7' : `${daysInWords(sharing)} ${said}`;
  });
  // After a semicolon, a day's rule would cut off the night that reaches into it.
  const hasNights = joined.flat().some(([, to]) => to > DAY_SECONDS);
  const weekly = rules.join(hasNights ? ', ' : '; ') || 'off';
  return holidays ? `${weekly}; PH ${timesInWords(holidays) || 'off'}` : weekly;
}

function withSpan(spans: TimeSpan[], [from, to]: TimeSpan, open: boolean): TimeSpan[] {
  const before = spans.filter((span) => span[0] < from).map((span): TimeSpan => [span[0], Math.min(span[1], from)]);
  const after = spans.filter((span) => span[1] > to).map((span): TimeSpan => [Math.max(span[0], to), span[1]]);
  if (!open) return [...before, ...after];
  const start = before.at(-1)?.[1] === from ? before.pop()?.[0] : undefined;
  const end = after[0]?.[0] === to ? after.shift()?.[1] : undefined;
  return [...before, [start ?? from, end ?? to], ...after];
}

/** Opens or closes a rectangle of the grid. */
export function painted(week: Week, rows: [first: number, last: number], span: TimeSpan, open: boolean): Week {
  if (span[0] >= span[1]) return week;
  const paint = (spans: TimeSpan[], row: number): TimeSpan[] =>
    row >= rows[0] && row <= rows[1] ? withSpan(spans, span, open) : spans;
  const holidays = rows[1] === HOLIDAY_ROW ? paint(week.holidays ?? [], HOLIDAY_ROW) : week.holidays;
  return { days: week.days.map(paint), ...(holidays && { holidays }) };
}
