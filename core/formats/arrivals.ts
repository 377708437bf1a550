/** A table of arrivals: a row for each train, coach or single person. */
import { clockOf, DAY_SECONDS } from '../common/clock.ts';
import { InputError } from '../common/input-error.ts';
import { readClock, readDuration } from '../common/typed-values.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { Burst, Place } from '../scenario/scenario.ts';
import { readTable } from './csv.ts';
import type { TableRow } from './table-row.ts';

const COLUMNS = {
  time: {
    required: true,
    aliases: ['arrival', 'arrival time', 'arrives', 'departure', 'departure time', 'leave', 'when'],
  },
  count: { aliases: ['people', 'persons', 'passengers', 'number', 'arrivals', 'pax'] },
  spread: { aliases: ['over', 'duration'] },
  place: { aliases: ['from', 'entrance', 'platform', 'place id', 'location'] },
};
type Row = TableRow<keyof typeof COLUMNS>;

const LEADING_DATE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[T\s,]+/;
/** Spreadsheets write an unformatted time as a fraction of a day. With two decimals it is a time such as 0.45. */
const DAY_FRACTION = /^0[.,]\d{3,}$/;

function secondsIn(row: Row): number {
  const text = row.text('time');
  if (DAY_FRACTION.test(text)) return Math.round(Number(text.replace(',', '.')) * DAY_SECONDS);
  const seconds = readClock(text.replace(LEADING_DATE, '').replace(/(:\d\d:\d\d)[.,]\d+$/, '$1'));
  if (seconds === undefined) throw row.fault('time', `"${text.slice(0, 40)}" is not a time of day, such as 16:30`);
  return seconds;
}

function spreadIn(row: Row): number {
  const text = row.text('spread');
  const seconds = /^(\d[\d.,]*(e[-+]?\d+)?)?$/i.test(text) ? (row.number('spread') ?? 0) : readDuration(text);
  if (seconds === undefined) throw row.fault('spread', `"${text.slice(0, 40)}" is not a duration, such as 90 or 2 min`);
  return seconds;
}

/** A place is given by its id or its name, in any case. */
function placeReader(places: readonly Place[]): (row: Row) => string | undefined {
  const plain = (text: string): string => text.normalize('NFC').toLowerCase().replaceAll(/\s+/g, ' ').trim();
  const ids = new Set(places.map((place) => place.id));
  const known = new Map<string, Set<string>>();
  for (const { id, name = id } of places)
    for (const key of [plain(id), plain(name)]) known.set(key, (known.get(key) ?? new Set<string>()).add(id));
  return (row) => {
    const text = row.text('place');
    if (text === '' || ids.has(text)) return text || undefined;
    const found = [...(known.get(plain(text)) ?? [])];
    if (found.length === 1) return found[0];
    const cause =
      found.length > 1
        ? `${found.length} places are called "${text}". Give the id of one`
        : `there is no place "${text}"`;
    throw row.fault('place', cause);
  };
}

function refuseSeveralDays(rows: Row[]): void {
  const dateIn = (row: Row): string | undefined =>
    LEADING_DATE.exec(row.text('time'))?.[0].match(/\d+/g)?.map(Number).join();
  const dated = rows.filter(dateIn);
  const other = dated.find((row) => dateIn(row) !== dateIn(dated[0]));
  if (other) throw other.fault('time', 'this is another day. Keep to one, and write 25:30 for half past one at night');
}

export interface Arrivals {
  /** In order of time. Rows that differ only in their count are added up. */
  bursts: Burst[];
  people: number;
  ignoredColumns: string[];
}

/** Without a column of counts, each row is one person. */
export function readArrivals(bytes: Uint8Array, places: readonly Place[]): Arrivals {
  const table = readTable(bytes, COLUMNS);
  const rows = table.rows.filter((row) => !/^(total|sum)\b/i.test(row.text('time')));
  refuseSeveralDays(rows);
  const placeIn = placeReader(places);
  const bursts = new Map<string, Burst>();
  let people = 0;
  for (const row of rows) {
    const count = table.found.has('count') ? row.count('count') : 1;
    if (count === undefined) throw row.fault('count', 'the number of people is missing');
    const [spread, place] = [spreadIn(row), placeIn(row)];
    const burst = { time: clockOf(secondsIn(row)), count: 0, ...(spread > 0 && { spread }), ...(place && { place }) };
    const key = JSON.stringify(burst);
    if (count > 0) bursts.set(key, { ...burst, count: count + (bursts.get(key)?.count ?? 0) });
    people += count;
    if (people > LIMITS.agents) throw row.fault('count', `this is more people than the limit of ${LIMITS.agents}`);
  }
  if (people === 0) throw new InputError('nobody arrives in this table');
  const inOrder = [...bursts.values()].sort((a, b) => a.time.localeCompare(b.time));
  return { bursts: inOrder, people, ignoredColumns: table.ignored };
}
