/** A timetable as a table: a row for each train, bus or ferry. */
import { clockOf, DAY_SECONDS, secondsOf } from '../../common/clock.ts';
import { InputError } from '../../common/input-error.ts';
import { listInWords } from '../../common/words.ts';
import type { Day } from '../../scenario/scenario.ts';
import { nameOf } from '../../scenario/things.ts';
import type { PlatformPlace } from '../../scenario/vehicles/calls.ts';
import { MOST_CALLS } from '../../scenario/vehicles/edits.ts';
import type { Call } from '../../scenario/vehicles/vehicle.ts';
import { readTable, type Table } from '../csv.ts';
import type { TableRow } from '../table-row.ts';
import { durationIn, refuseSeveralDays, secondsIn } from '../time-cells.ts';

const COLUMNS = {
  departure: { aliases: ['time', 'departs', 'depart', 'dep', 'departures', 'departure time', 'leaves', 'leave'] },
  arrival: { aliases: ['arrives', 'arrive', 'arr', 'arrival time'] },
  dwell: {
    aliases: [
      'dwell time',
      'dwell s',
      'dwell sec',
      'dwell seconds',
      'dwell min',
      'dwell minutes',
      'stands',
      'stands for',
    ],
  },
  room: { aliases: ['capacity', 'spare capacity', 'free places', 'places', 'seats', 'free seats', 'space'] },
  alight: { aliases: ['alighting', 'alighters', 'alightings', 'off', 'get off', 'getting off', 'got off', 'offs'] },
  name: { aliases: ['destination', 'to', 'headsign', 'stop headsign', 'trip headsign'] },
  platform: { aliases: ['track', 'bay', 'berth', 'stand', 'stop', 'stop id', 'place'] },
};
type Key = keyof typeof COLUMNS;
type Row = TableRow<Key>;

const MOST_PLATFORMS_NAMED = 6;
/** How printed timetables leave a cell empty. */
const BLANK = /^([-–—.]*|n\/?a)$/i;

export interface Timetable {
  /** In order of time. */
  calls: Call[];
  /** How many rows were for other platforms. */
  elsewhere: number;
  ignoredColumns: string[];
}

const has = (row: Row, key: Key): boolean => !BLANK.test(row.text(key));

/** A platform is given by its id, its name, or the last word of that: "2" is "Platform 2". */
function rowsAt(place: PlatformPlace, rows: Row[]): Row[] {
  const plain = (text: string): string =>
    text.normalize('NFC').toLowerCase().replaceAll(/\s+/g, ' ').replace(/\.0+$/, '').trim();
  const name = plain(nameOf(place));
  const known = new Set([plain(place.id), name, name.split(' ').at(-1)]);
  const named = [...new Set(rows.filter((row) => has(row, 'platform')).map((row) => row.text('platform')))];
  if (named.length < 2) return rows;
  const blank = rows.find((row) => !has(row, 'platform'));
  if (blank) throw blank.fault('platform', 'the platform is missing');
  const own = rows.filter((row) => known.has(plain(row.text('platform'))));
  if (own.length > 0) return own;
  const others = listInWords(named.slice(0, MOST_PLATFORMS_NAMED).map((one) => `"${one.slice(0, 40)}"`));
  throw new InputError(
    `no row is for "${nameOf(place)}". The table has ${others}: give the platform one of those names`,
  );
}

function callIn(row: Row, { titles }: Table<Key>, usualDwell: number, day: Day): Call {
  // In a day that runs past midnight, 00:10 is 24:10.
  const timeIn = (key: Key): number | undefined => {
    const seconds = has(row, key) ? secondsIn(row, key) : undefined;
    const isTomorrow =
      seconds !== undefined && seconds < secondsOf(day.start) && seconds + DAY_SECONDS <= secondsOf(day.end);
    return isTomorrow ? seconds + DAY_SECONDS : seconds;
  };
  const [arrives, departs] = [timeIn('arrival'), timeIn('departure')];
  const stated = has(row, 'dwell') ? durationIn(row, 'dwell', titles.get('dwell')) : undefined;
  if (stated === 0) throw row.fault('dwell', 'nobody can board in a dwell of 0. Leave it empty for the usual one');
  const between = arrives !== undefined && departs !== undefined ? departs - arrives : 0;
  if (between < 0) throw row.fault('departure', 'it leaves before it arrives');
  // A timetable in whole minutes gives a short stop the same time twice.
  const dwell = stated ?? (between || undefined);
  const leaves = departs ?? (arrives === undefined ? undefined : arrives + (dwell ?? usualDwell));
  if (leaves === undefined) throw row.fault(titles.has('departure') ? 'departure' : 'arrival', 'the time is missing');
  const [room, alight] = (['room', 'alight'] as const).map((key) => (has(row, key) ? row.count(key) : undefined));
  return {
    time: clockOf(leaves),
    ...(has(row, 'name') && {
      name: row
        .text('name')
        .replaceAll(/[\s\p{Cc}]+/gu, ' ')
        .trim(),
    }),
    ...(dwell !== undefined && { dwell }),
    ...(room !== undefined && { room }),
    ...(alight !== undefined && { alight }),
  };
}

export function readTimetable(bytes: Uint8Array, place: PlatformPlace, day: Day): Timetable {
  const table = readTable(bytes, COLUMNS);
  const timeKey = table.found.has('departure') ? 'departure' : 'arrival';
  if (!table.found.has(timeKey)) {
    const titles = [...table.titles.values(), ...table.ignored].join(', ').slice(0, 200);
    throw new InputError(`there is no column "departure" or "arrival" among: ${titles}`);
  }
  const isTotal = (row: Row): boolean => [...table.found].some((key) => /^(totals?|sum):?$/i.test(row.text(key)));
  const all = table.rows.filter((row) => !isTotal(row));
  const rows = rowsAt(place, all);
  if (rows.length === 0) throw new InputError('nothing calls in this table');
  if (rows.length > MOST_CALLS) throw new InputError(`it has more calls than the limit of ${MOST_CALLS}`);
  refuseSeveralDays(rows, timeKey);
  const lines = new Map<string, number>();
  const calls = rows.map((row) => {
    const call = callIn(row, table, place.vehicle.dwell, day);
    if (lines.has(call.time)) throw row.fault(timeKey, `the ${call.time} is on line ${lines.get(call.time)} too`);
    lines.set(call.time, row.line);
    return call;
  });
  calls.sort((a, b) => secondsOf(a.time) - secondsOf(b.time));
  return { calls, elsewhere: all.length - rows.length, ignoredColumns: table.ignored };
}
