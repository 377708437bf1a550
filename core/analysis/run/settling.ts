/** How the days of a run settled, in words and as a table. */
import { durationInWords } from '../../common/clock.ts';
import type { DayFigures } from '../../crowd/stored-run.ts';

/** The last days have settled if their mean times out lie within this share of each other. */
const SETTLED_SHARE = 0.05;
const DAYS_JUDGED = 3;

export function hasSettled(days: readonly DayFigures[]): boolean {
  const last = days.slice(-DAYS_JUDGED).map(({ meanSeconds }) => meanSeconds);
  return last.length === DAYS_JUDGED && Math.max(...last) <= (1 + SETTLED_SHARE) * Math.min(...last);
}

export function settlingInWords(days: readonly DayFigures[]): string {
  const [first, last] = [days[0], days[days.length - 1]].map(({ meanSeconds }) => durationInWords(meanSeconds));
  const share = `${100 * SETTLED_SHARE}%`;
  const verdict = hasSettled(days)
    ? `The last ${DAYS_JUDGED} days lie within ${share} of each other.`
    : days.length < DAYS_JUDGED
      ? 'That is too few days to tell whether they have settled.'
      : `The last ${DAYS_JUDGED} days differ by more than ${share}, so they have not settled: try more days.`;
  return `People were out for ${first} on average on day 1, and for ${last} on day ${days.length}. ${verdict}`;
}
