/** A spreadsheet of places. */

import { roundedPoint } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import { buildGround } from '../../ground/ground.ts';
import type { Polygon } from '../../ground/types.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { floorsOf, type GeoOrigin, type Point } from '../../scenario/map.ts';
import { emptyMap, emptyScenario, type Place, type Scenario } from '../../scenario/scenario.ts';
import { type Column, readTable } from '../csv.ts';
import { originAmong, projectionAround } from '../projection.ts';
import type { TableRow } from '../table-row.ts';
import { checkedHours } from './checked-hours.ts';
import { DOOR_CLEARANCE_METRES, Doorsteps } from './doorsteps.ts';
import { UNITS } from './imported.ts';
import type { Job, Site } from './job.ts';
import { floorNamed } from './merge.ts';
import { slugOf, typeNamed } from './place-types.ts';

const DAYS = {
  Mo: 'monday',
  Tu: 'tuesday',
  We: 'wednesday',
  Th: 'thursday',
  Fr: 'friday',
  Sa: 'saturday',
  Su: 'sunday',
} as const;

const COLUMNS = {
  id: {},
  name: { aliases: ['place', 'title', 'label'] },
  type: { aliases: ['kind', 'category', 'place type'] },
  x: { aliases: ['east', 'easting'] },
  y: { aliases: ['north', 'northing'] },
  longitude: { aliases: ['lon', 'lng', 'long'] },
  latitude: { aliases: ['lat'] },
  floor: { aliases: ['level', 'storey'] },
  hours: { aliases: ['opening hours', 'opening times', 'open'] },
  capacity: {},
  weight: {},
  ...(Object.fromEntries(
    Object.entries(DAYS).map(([short, day]) => [day, { aliases: [short, day.slice(0, 3)] }]),
  ) as Record<Day, Column>),
} satisfies Record<string, Column>;

type Day = (typeof DAYS)[keyof typeof DAYS];
type Row = TableRow<keyof typeof COLUMNS>;

const MOST_WEIGHT = 1_000_000_000;
const FARTHEST_DOOR_METRES = 150;

/** From a column for each weekday, if there is none for the week. An empty day is closed. */
function hoursIn(row: Row): string {
  const days = Object.entries(DAYS).filter(([, day]) => !/^(|-|closed|off)$/i.test(row.text(day)));
  return (row.text('hours') || days.map(([short, day]) => `${short} ${row.text(day)}`).join('; ')).replaceAll(
    /[–—]/g,
    '-',
  );
}

function degreesIn(row: Row): Point | undefined {
  const [longitude, latitude] = [row.number('longitude'), row.number('latitude')];
  if (longitude === undefined || latitude === undefined) return undefined;
  if (Math.abs(longitude) > 180) throw row.fault('longitude', `${longitude} is not between -180 and 180`);
  if (Math.abs(latitude) > 90) throw row.fault('latitude', `${latitude} is not between -90 and 90`);
  return [longitude, latitude];
}

class PlaceReader {
  private readonly job: Job;
  private readonly target: Scenario;
  private readonly origin: GeoOrigin | undefined;
  private readonly byId: Map<string, Place>;
  private readonly byName: Map<string | undefined, Place | undefined>;
  private readonly doorsteps = new Map<string, Doorsteps>();

  constructor(job: Job, origin: GeoOrigin | undefined) {
    this.job = job;
    this.origin = origin;
    this.target = job.options.into?.scenario ?? emptyScenario();
    this.byId = new Map(this.target.places.map((place) => [place.id, place]));
    this.byName = new Map();
    // A name that several places have identifies none.
    for (const place of this.target.places)
      this.byName.set(place.name, this.byName.has(place.name) ? undefined : place);
  }

  /** The place that the scenario has already, which the row then changes. */
  known(row: Row): Place | undefined {
    return this.byId.get(row.text('id')) ?? (this.positionIn(row) ? undefined : this.byName.get(row.text('name')));
  }

  place(row: Row, known: Place | undefined): Place {
    const [name, word, position] = [row.text('name'), row.text('type'), this.positionIn(row)];
    const type = word ? (typeNamed(word, this.target.placeTypes) ?? slugOf(word)) : known?.type;
    if (!type) throw row.fault('type', 'a new place needs a type, such as "bakery"');
    const floor = this.floorIn(row, known);
    const at = position ? this.onGround(position, floor, name || `line ${row.line}`) : known?.at;
    if (!at) throw row.fault('x', 'a new place needs x and y, or a longitude and a latitude');
    const [capacity, weight] = [row.count('capacity'), row.number('weight')];
    if (capacity === 0 || (capacity ?? 1) > LIMITS.agents)
      throw row.fault('capacity', `it must be from 1 to ${LIMITS.agents}, or empty for no limit`);
    if (weight !== undefined && !(weight >= 0 && weight <= MOST_WEIGHT))
      throw row.fault('weight', `it must be from 0 to ${MOST_WEIGHT}`);
    return {
      ...known,
      id: known?.id ?? (row.text('id') || slugOf(name) || type),
      ...(name && { name }),
      type,
      floor,
      at,
      ...checkedHours(hoursIn(row), name || `line ${row.line}`, this.job.notes, this.target.day.country),
      ...(capacity && { capacity }),
      ...(weight !== undefined && { weight }),
    };
  }

  private positionIn(row: Row): Point | undefined {
    const [x, y, degrees] = [row.number('x'), row.number('y'), degreesIn(row)];
    const scale = UNITS[this.job.options.units ?? 'm'].metres;
    if (x === undefined || y === undefined)
      return degrees && this.origin && roundedPoint(projectionAround(this.origin).toMetres(...degrees));
    if (Math.hypot(x, y) * scale > LIMITS.coordinateMetres)
      throw row.fault('x', `the place is past the limit of ${LIMITS.coordinateMetres} m`);
    return roundedPoint([x * scale, y * scale]);
  }

  private floorIn(row: Row, known: Place | undefined): string {
    const floors = floorsOf(this.target.map);
    const wanted =
      (this.job.options.into && row.text('floor')) || known?.floor || this.job.options.into?.floor || floors[0].id;
    const upward = floors.filter(({ elevation }) => elevation >= 0).sort((a, b) => a.elevation - b.elevation);
    const floor = floorNamed(floors, wanted) ?? (/^\d+$/.test(wanted) ? upward[Number(wanted)] : undefined);
    if (!floor)
      throw row.fault('floor', `there is no floor "${wanted}" among: ${floors.map(({ id }) => id).join(', ')}`);
    return floor.id;
  }

  private onGround(at: Point, floor: string, label: string): Point {
    if (this.target.map.areas.length === 0) return at;
    const polygonsOf = (): Polygon[] => buildGround(this.target).floors.find(({ id }) => id === floor)?.polygons ?? [];
    const doorsteps = this.doorsteps.get(floor) ?? new Doorsteps(polygonsOf());
    this.doorsteps.set(floor, doorsteps);
    const door = doorsteps.nearest(at, FARTHEST_DOOR_METRES);
    if (!door) this.job.notes.leftOut.addOne('ways to places that lie far from the ground', label);
    else if (door.metres > DOOR_CLEARANCE_METRES)
      this.job.notes.repaired.addOne('places moved onto the ground', `${label}, by ${door.metres.toFixed(1)} m`);
    return door && door.metres > DOOR_CLEARANCE_METRES ? door.at : at;
  }
}

export function siteOfPlaceList(job: Job): Site {
  const { rows, found, ignored } = readTable(job.file.bytes, COLUMNS);
  if (!['id', 'name', 'type'].some((key) => found.has(key as 'id')))
    throw new InputError('it has no column "name", "type" or "id"');
  if (rows.length === 0) throw new InputError('it has headers, but no places');
  if (rows.length > LIMITS.places) throw new InputError(`it has more places than the limit of ${LIMITS.places}`);
  for (const header of ignored) job.notes.leftOut.addOne('columns of no known meaning', header);
  const target = job.options.into?.scenario;
  const degrees = rows.flatMap((row) =>
    row.number('x') === undefined && degreesIn(row) ? [degreesIn(row) as Point] : [],
  );
  if (degrees.length > 0 && target?.map.areas.length && !target.map.origin)
    throw new InputError(
      'it gives longitudes and latitudes, but the map is not placed on Earth. Give x and y in metres',
    );
  const origin = target?.map.origin ?? (degrees.length > 0 ? originAmong(degrees) : undefined);

  const reader = new PlaceReader(job, origin);
  const [places, changedPlaces]: Place[][] = [[], []];
  for (const row of rows) {
    const known = reader.known(row);
    (known ? changedPlaces : places).push(reader.place(row, known));
  }
  job.notes.read.add('changes to places that were there', changedPlaces.length);
  return { map: { ...emptyMap(), ...(origin && { origin }) }, places, changedPlaces };
}
