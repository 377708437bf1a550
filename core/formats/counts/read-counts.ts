/** A table of counted people, boiled down to one mean day for each site. */
import { HOUR_SECONDS } from '../../analysis/by-hour.ts';
import { clockOf } from '../../common/clock.ts';
import { distanceBetween } from '../../common/geometry.ts';
import { groupedBy } from '../../common/grouping.ts';
import { InputError, namingFile } from '../../common/input-error.ts';
import { roundedTo, sumBy } from '../../common/numbers.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Point } from '../../scenario/map.ts';
import type { CountSite, Scenario } from '../../scenario/scenario.ts';
import { daysLike } from './dates.ts';
import { placer } from './positions.ts';
import { type Reading, readingsIn } from './readings.ts';

export interface CountsFile {
  sites: CountSite[];
  /** What was taken for granted, in sentences. */
  notes: string[];
}

const MOST_SITES = 2000;
/** Rows of one name that lie further apart are two sites. */
const SAME_SITE_METRES = 10;
const BOTH_WAYS = /^(both|total|all|combined|two.way)/i;

const fault = ({ line }: Reading, cause: string): InputError => new InputError(cause, { where: `line ${line}` });

/** A row that gives no end lasts until the next, where a site's rows are less than an hour apart. */
function stepSecondsOf(readings: Reading[]): number {
  const gaps = [...groupedBy(readings, ({ day }) => day).values()].flatMap((day) => {
    const starts = [...new Set(day.map(({ seconds }) => seconds))].sort((a, b) => a - b);
    return starts.slice(1).map((start, before) => start - starts[before]);
  });
  return gaps.reduce((least, gap) => Math.min(least, gap), HOUR_SECONDS);
}

/** Directions add up. Days and parts of the hour give a rate, so that a gap in the record is not read as nobody. */
function peopleInHour(readings: Reading[], stepSeconds: number): number {
  const totals = readings.filter(({ direction }) => BOTH_WAYS.test(direction));
  const directions = groupedBy(totals.length > 0 ? totals : readings, ({ direction }) => direction.toLowerCase());
  return sumBy([...directions.values()], (rows) => {
    const twice = [...groupedBy(rows, ({ day, seconds }) => `${day} ${seconds}`).values()].find((same) => same[1]);
    if (twice) {
      const what = `"${twice[0].name}" at ${clockOf(twice[0].seconds)} is also on line ${twice[0].line}`;
      throw fault(twice[1], `${what}. Remove one, or tell them apart by a column "date" or "direction"`);
    }
    const seconds = sumBy(rows, ({ lengthSeconds = stepSeconds }) => lengthSeconds);
    return (sumBy(rows, ({ people }) => people) * HOUR_SECONDS) / seconds;
  });
}

function hoursOf(readings: Reading[]): CountSite['hours'] {
  const stepSeconds = stepSecondsOf(readings);
  return [...groupedBy(readings, ({ seconds }) => Math.floor(seconds / HOUR_SECONDS) % 24)]
    .map(([hour, rows]): [number, number] => [hour, roundedTo(peopleInHour(rows, stepSeconds), 2)])
    .sort(([a], [b]) => a - b);
}

function sitesOf(readings: Reading[], place: (point: Point) => Point): CountSite[] {
  let count = 0;
  return [...groupedBy(readings, ({ name }) => name)].flatMap(([name, rows]) => {
    const sites: { at: Point; rows: Reading[] }[] = [];
    let position = rows.find((row) => row.position)?.position;
    for (const row of rows) {
      position = row.position ?? (name ? position : undefined);
      if (!position) throw fault(row, name ? `"${name}" has no position` : 'the row has no name and no position');
      const at = place(position);
      if (Math.hypot(...at) > 4 * LIMITS.coordinateMetres) throw fault(row, 'the position is not on the Earth');
      const site = sites.find((other) => distanceBetween(other.at, at) <= SAME_SITE_METRES);
      if (site) site.rows.push(row);
      else if (++count > MOST_SITES) throw fault(row, `there are more sites than the limit of ${MOST_SITES}`);
      else sites.push({ at, rows: [row] });
    }
    const titleOf = (index: number): string =>
      name ? `${name}${index > 0 ? ` (${index + 1})` : ''}` : `Site ${index + 1}`;
    return sites.map((site, index) => ({ name: titleOf(index), at: site.at, hours: hoursOf(site.rows) }));
  });
}

function countsIn(bytes: Uint8Array, { map, day }: Pick<Scenario, 'map' | 'day'>): CountsFile {
  let { readings, saysDegrees } = readingsIn(bytes);
  if (readings.length === 0) throw new InputError('it holds no counts');
  const notes: string[] = [];
  const starts = new Set(readings.map(({ seconds }) => seconds));
  if (starts.has(HOUR_SECONDS) && starts.has(24 * HOUR_SECONDS) && !starts.has(0)) {
    readings = readings.map((reading) => ({ ...reading, seconds: reading.seconds - HOUR_SECONDS }));
    notes.push('The hours run from 1 to 24, so each is taken to end at that time.');
  }
  const byDay = groupedBy(readings, (reading) => reading.day);
  const names = [...new Set(readings.map(({ name }) => name))];
  if (byDay.size > 1 || !byDay.has('')) {
    const { days, note } = daysLike(day.date, new Map([...byDay].map(([text, rows]) => [text, rows[0].line])));
    readings = readings.filter((reading) => days.has(reading.day));
    const kept = new Set(readings.map(({ name }) => name));
    const lost = names.filter((name) => !kept.has(name));
    notes.push(note, ...(lost.length > 0 ? [`Left out, as counted only on other days: ${lost.join('; ')}.`] : []));
  }
  const written = readings.flatMap(({ position }) => (position ? [position] : []));
  return { sites: sitesOf(readings, placer(written, saysDegrees, map.origin)), notes };
}

export function readCounts(
  file: { name: string; bytes: Uint8Array },
  scenario: Pick<Scenario, 'map' | 'day'>,
): CountsFile {
  try {
    return countsIn(file.bytes, scenario);
  } catch (error) {
    throw namingFile(error, file.name);
  }
}
