/** Which of a table's days are like the scenario's: a Saturday's counts say little about a Tuesday. */
import { InputError } from '../../common/input-error.ts';
import { counted } from '../../common/words.ts';

export const DATE =
  /^(?:[a-z]{3,9},? )?(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?([-/.])\d\d?\1(?:\d{4}|\d\d)(?![\d:])|\d\d?[- ][a-z]{3,9}[- ,]+\d{2,4}|[a-z]{3,9}\.? \d\d?,? \d{4})/i;

type DayKind = 'weekday' | 'Saturday' | 'Sunday';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const NAMED_DAYS: [RegExp, DayKind[]][] = [
  [/^weekends?$/i, ['Saturday', 'Sunday']],
  [/^(sat|sam)/i, ['Saturday']],
  [/^(sun|son)/i, ['Sunday']],
  [/^(weekday|workday|werktag|mon|tue|wed|thu|fri|die|mit|don|fre)/i, ['weekday']],
];
/** Spreadsheets count days from here. */
const SERIAL_ZERO_MS = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;

const kindAt = (ms: number): DayKind =>
  (({ 0: 'Sunday', 6: 'Saturday' }) as const)[new Date(ms).getUTCDay()] ?? 'weekday';

function partsOf(date: string, isMonthFirst: boolean): [year: number, month: number, day: number] {
  const [first, second, third] = (date.match(/\d+/g) ?? []).map(Number);
  const named = MONTHS.findIndex((month) => date.toLowerCase().includes(month));
  if (named >= 0) return [second, named + 1, first];
  if (first > 31) return [first, second, third];
  return isMonthFirst && !date.includes('.') ? [third, first, second] : [third, second, first];
}

function kindsOf(text: string, isMonthFirst: boolean): DayKind[] | undefined {
  if (/^\d{5}$/.test(text)) return [kindAt(SERIAL_ZERO_MS + Number(text) * DAY_MS)];
  const date = DATE.exec(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'))?.[0];
  if (!date) return NAMED_DAYS.find(([pattern]) => pattern.test(text))?.[1];
  const [year, month, day] = partsOf(date, isMonthFirst);
  const ms = Date.UTC(year < 100 ? 2000 + year : year, month - 1, day);
  return month >= 1 && month <= 12 && new Date(ms).getUTCDate() === day ? [kindAt(ms)] : undefined;
}

/** `lines` has each day as it is written, with the first line that has it. */
export function daysLike(date: string, lines: ReadonlyMap<string, number>): { days: Set<string>; note: string } {
  const [kind, all] = [kindAt(Date.parse(date)), [...lines.keys()]];
  const fault = (day: string, cause: string): InputError =>
    new InputError(`"${day.slice(0, 40)}" ${cause}`, { where: `line ${lines.get(day)}` });
  const orders = [false, true].filter((isMonthFirst) => all.every((day) => kindsOf(day, isMonthFirst)));
  if (orders.length === 0) {
    const unread = all.find((day) => !kindsOf(day, false) && !kindsOf(day, true));
    throw fault(unread ?? all.find((day) => !kindsOf(day, false)) ?? '', 'is not a date, such as 2026-03-10');
  }
  const [like, otherwise = like] = orders.map((order) => all.filter((day) => kindsOf(day, order)?.includes(kind)));
  const doubtful = all.find((day) => like.includes(day) !== otherwise.includes(day));
  if (doubtful && all.length > 1)
    throw fault(doubtful, 'could have the day or the month first. Write the dates as 2026-03-10');
  if (doubtful) return { days: new Set(all), note: `The counts are of ${doubtful}. Check that this was a ${kind}.` };
  if (like.length === 0) {
    const note = `The scenario's day is a ${kind}, and none was counted. The counts are of other days, and may mislead.`;
    return { days: new Set(all), note };
  }
  const others = like.length < all.length ? `; ${counted(all.length - like.length, 'other day')} left out` : '';
  return { days: new Set(like), note: `The counts are the mean of ${counted(like.length, kind)}${others}.` };
}
