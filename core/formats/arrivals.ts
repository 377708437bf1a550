/** A table of arrivals: a row for each train, coach or single person. */
import { clockOf } from '../common/clock.ts';
import { InputError } from '../common/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import type { Burst, Place } from '../scenario/scenario.ts';
import { readTable } from './csv.ts';
import type { TableRow } from './table-row.ts';
import { durationIn, refuseSeveralDays, secondsIn } from './time-cells.ts';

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
  refuseSeveralDays(rows, 'time');
  const placeIn = placeReader(places);
  const bursts = new Map<string, Burst>();
  let people = 0;
  for (const row of rows) {
    const count = table.found.has('count') ? row.count('count') : 1;
    if (count === undefined) throw row.fault('count', 'the number of people is missing');
    const [spread, place] = [durationIn(row, 'spread', table.titles.get('spread')) ?? 0, placeIn(row)];
    const burst = {
      time: clockOf(secondsIn(row, 'time')),
      count: 0,
      ...(spread > 0 && { spread }),
      ...(place && { place }),
    };
    const key = JSON.stringify(burst);
    if (count > 0) bursts.set(key, { ...burst, count: count + (bursts.get(key)?.count ?? 0) });
    people += count;
    if (people > LIMITS.agents) throw row.fault('count', `this is more people than the limit of ${LIMITS.agents}`);
  }
  if (people === 0) throw new InputError('nobody arrives in this table');
  const inOrder = [...bursts.values()].sort((a, b) => a.time.localeCompare(b.time));
  return { bursts: inOrder, people, ignoredColumns: table.ignored };
}
