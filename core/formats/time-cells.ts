/** Times and durations in the cells of a table, as spreadsheets save them. */
import { DAY_SECONDS } from '../common/clock.ts';
import { readClock, readDuration } from '../common/typed-values.ts';
import type { TableRow } from './table-row.ts';

const LEADING_DATE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[T\s,]+/;
/** Spreadsheets write an unformatted time as a fraction of a day. With two decimals it is a time such as 0.45. */
const DAY_FRACTION = /^0[.,]\d{3,}$/;

export function secondsIn<Key extends string>(row: TableRow<Key>, key: Key): number {
  const text = row.text(key);
  if (DAY_FRACTION.test(text)) return Math.round(Number(text.replace(',', '.')) * DAY_SECONDS);
  const seconds = readClock(text.replace(LEADING_DATE, '').replace(/(:\d\d:\d\d)[.,]\d+$/, '$1'));
  if (seconds === undefined) throw row.fault(key, `"${text.slice(0, 40)}" is not a time of day, such as 16:30`);
  return seconds;
}

/** Undefined if the cell is empty. A bare number is in seconds, unless the column's `title` says minutes. */
export function durationIn<Key extends string>(row: TableRow<Key>, key: Key, title = ''): number | undefined {
  const text = row.text(key);
  if (text === '') return undefined;
  const unitSeconds = /(^|[^a-z])min(ute)?s?([^a-z]|$)/i.test(title) ? 60 : 1;
  const seconds = /^\d[\d.,]*(e[-+]?\d+)?$/i.test(text) ? (row.number(key) ?? 0) * unitSeconds : readDuration(text);
  if (seconds === undefined) throw row.fault(key, `"${text.slice(0, 40)}" is not a duration, such as 90 or 2 min`);
  return seconds;
}

export function refuseSeveralDays<Key extends string>(rows: TableRow<Key>[], key: Key): void {
  const dateIn = (row: TableRow<Key>): string | undefined =>
    LEADING_DATE.exec(row.text(key))?.[0].match(/\d+/g)?.map(Number).join();
  const dated = rows.filter(dateIn);
  const other = dated.find((row) => dateIn(row) !== dateIn(dated[0]));
  if (other) throw other.fault(key, 'this is another day. Keep to one, and write 25:30 for half past one at night');
}
