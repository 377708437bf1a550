/** The cells of a table of counts, whether it has a row or a column for each hour. */
import { InputError } from '../../common/input-error.ts';
import { readNumber } from '../../common/typed-values.ts';
import type { Point } from '../../scenario/map.ts';
import { type Column, readTable, type Table } from '../csv.ts';
import type { TableRow } from '../table-row.ts';
import { DATE } from './dates.ts';
import { type CountedSpan, readSpan } from './spans.ts';

export interface Reading extends CountedSpan {
  line: number;
  name: string;
  /** As it is written, if this row has it. */
  position?: Point;
  /** Empty if the table has no days. */
  day: string;
  direction: string;
  people: number;
}

type Row = TableRow<string>;

const words = (list: string): Column => ({ aliases: list.split(' ') });
/** Councils' tables often have several columns for one thing. Of those in a list below, the first that is there is read. */
const COLUMNS: Record<string, Column> = {
  name: words('sitename sensorname locationname countername standort'),
  site: words('sensor counter station zählstelle'),
  street: words('streetname description'),
  location: words('coordinates geopoint geopoint2d latlon latlong position'),
  id: words('siteid sensorid locationid counterid'),
  longitude: words('lon lng long längengrad'),
  latitude: words('lat breitengrad'),
  x: words('easting'),
  y: words('northing'),
  hour: words('hr hourday hourofday stunde'),
  time: words('starttime start from period timeperiod interval uhrzeit zeit'),
  timestamp: words('datetime'),
  date: words('sensingdate countdate surveydate datum'),
  day: words('weekday dayofweek daytype wochentag'),
  direction: words('dir side richtung'),
  count: words('counts hourlycount hourlycounts pedestriancount anzahl passanten'),
  people: words('pedestrians footfall volume flow'),
  total: words('totalcount totalofdirections value'),
};
const NOT_COUNTED = /^(|[-–—?]|n\/?a|#n\/a|nan|null|none)$/i;
const SUM_ROW = /^(grand |sub)?(total|sum|summe|gesamt|average|mean)s?:?$/i;
const PAIR = /^(?:point\s*)?\(?\s*(-?\d+\.\d+)[\s,;]+(-?\d+\.\d+)\s*\)?$/i;
const LONGEST_SECONDS = 3600;

function positionIn(row: Row, found: ReadonlySet<string>): Point | undefined {
  const keys = found.has('longitude') && found.has('latitude') ? ['longitude', 'latitude'] : ['x', 'y'];
  if (!found.has(keys[0])) {
    const pair = PAIR.exec(row.text('location'));
    return pair ? [Number(pair[1]), Number(pair[2])] : undefined;
  }
  // Degrees have no thousands.
  const [x, y] = keys.map((key) => (keys[0] === 'x' ? undefined : readNumber(row.text(key))) ?? row.number(key));
  if ((x === undefined) !== (y === undefined)) throw row.fault(keys[x === undefined ? 0 : 1], 'the cell is empty');
  return x === undefined || y === undefined ? undefined : [x, y];
}

function spanIn(row: Row, key: string, text: string): CountedSpan {
  const span = readSpan(text);
  if (!span) throw row.fault(key, `"${text.slice(0, 40)}" is not an hour, such as 7, 07:00 or 7-8`);
  const { lengthSeconds = LONGEST_SECONDS } = span;
  if (lengthSeconds > 0 && lengthSeconds <= LONGEST_SECONDS) return span;
  throw row.fault(key, `"${text}" is not an hour or a part of one. Give the counts by the hour`);
}

/** Where no number in the table has a decimal point but in this form, "1.234" is over a thousand people. */
function countReader({ rows }: Table<string>, keys: string[]): (row: Row, key: string) => number {
  const cells = rows.flatMap((row) => [...keys, 'longitude', 'x', 'location'].map((key) => row.text(key)));
  const isWhole = cells.every((cell) => !/[.,]/.test(cell) || /^[1-9]\d{0,2}[.,](?!000)\d{3}$/.test(cell));
  return (row, key) => {
    const people = (isWhole ? row.count(key) : row.number(key)) ?? 0;
    if (people < 0) throw row.fault(key, `"${row.text(key)}" is below 0. Leave the cell empty if nobody counted`);
    return people;
  };
}

export function readingsIn(bytes: Uint8Array): { readings: Reading[]; saysDegrees: boolean } {
  const narrow = readTable(bytes, COLUMNS);
  const first = (...keys: string[]): string | undefined => keys.find((key) => narrow.found.has(key));
  const [timeKey, countKey] = [first('hour', 'time', 'timestamp', 'date'), first('count', 'people', 'total')];
  const hourKeys = first('hour', 'time', 'timestamp') ? [] : narrow.ignored.filter(readSpan);
  const isWide = hourKeys.length > 0;
  const table = isWide
    ? readTable(bytes, { ...COLUMNS, ...Object.fromEntries(hourKeys.map((key) => [key, {}])) })
    : narrow;
  const { found, rows } = table;
  const lacking = (what: string): InputError => {
    const titles = [...narrow.titles.values(), ...narrow.ignored].join(', ').slice(0, 200);
    return new InputError(`there is no column ${what} among: ${titles}`);
  };
  const hasPairs = rows.some((row) => PAIR.test(row.text('location')));
  const hasDegrees = found.has('longitude') && found.has('latitude');
  const hasMetres = found.has('x') && found.has('y');
  if (!hasDegrees && !hasMetres && !hasPairs) throw lacking('"longitude" with "latitude", or "x" with "y",');
  if (!isWide && !timeKey) throw lacking('"hour", nor one for each hour,');
  if (!isWide && !countKey) throw lacking('"count"');

  const nameKey = first('name', 'site', 'street', hasPairs ? 'id' : 'location', 'id') ?? 'name';
  const keys = isWide ? hourKeys : [countKey ?? ''];
  const peopleIn = countReader(table, keys);
  const dayIn = (row: Row): string => {
    const cells = ['date', 'timestamp', 'time', 'hour'].map((key) => DATE.exec(row.text(key))?.[0]);
    return cells.find(Boolean) ?? (row.text('date') || row.text('day'));
  };
  const readings = rows.flatMap((row) => {
    const [name, position] = [row.text(nameKey).replaceAll(/\s+/g, ' '), positionIn(row, found)];
    if (SUM_ROW.test(row.text(timeKey ?? '')) || SUM_ROW.test(name)) return [];
    const shared = { line: row.line, name, position, day: dayIn(row), direction: row.text('direction') };
    return keys
      .filter((key) => !NOT_COUNTED.test(row.text(key)))
      .map((key): Reading => {
        const span = isWide ? spanIn(row, key, key) : spanIn(row, timeKey ?? '', row.text(timeKey ?? ''));
        return { ...shared, ...span, people: peopleIn(row, key) };
      });
  });
  return { readings, saysDegrees: hasDegrees || !hasMetres };
}
