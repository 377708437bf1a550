/** Which units a drawing is in. A header is often wrong, so its answer is held against the sizes of what is drawn. */

import type { Bounds } from '../../common/geometry.ts';
import { roundedPoint } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import { sumBy } from '../../common/numbers.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Point } from '../../scenario/map.ts';
import { type Measure, UNITS, type Units } from './imported.ts';
import type { Job } from './job.ts';

export interface Evidence {
  bounds: Bounds;
  /** What the file says. */
  stated?: Units | Measure;
  /** The usual sizes, in its own units. */
  doorWidth?: number;
  wallThickness?: number;
  roomWidth?: number;
  /** What it shows, which bounds its size. Without it, a site. */
  extent?: keyof typeof LARGEST_METRES;
}

const LARGEST_METRES = { building: 1200, site: 5000, district: 20_000 };
/** Inches are what many programs write by default, so without doors to go by they are believed less readily. */
const SMALLEST_METRES = { usual: 3, inInches: 15 };
const PLAUSIBLE_METRES = {
  door: { least: 0.45, most: 1.9 },
  wall: { least: 0.015, most: 3 },
  room: { least: 0.9, most: 150 },
};
/** `spread` is how far plans differ, as a standard deviation of the logarithm. */
const USUAL = {
  size: { metres: 30, spread: 1.5 },
  door: { metres: 0.85, spread: 0.2 },
  wall: { metres: 0.18, spread: 0.7 },
  room: { metres: 4, spread: 0.7 },
};
/** Where metric units fit as well, they are the likelier. */
const IMPERIAL_MISFIT = 1;
/** Survey coordinates are too large for a screen's arithmetic. */
const FARTHEST_MIDDLE_METRES = 20_000;

export const sizeOf = ({ minX, minY, maxX, maxY }: Bounds): number => Math.max(maxX - minX, maxY - minY);

const inWords = (metres: number): string =>
  `${Number(metres.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 })} m`;

function isPlausible(evidence: Evidence, units: Measure): boolean {
  const { bounds, doorWidth, wallThickness, roomWidth, extent = 'site' } = evidence;
  const fits = (length: number | undefined, { least, most }: { least: number; most: number }): boolean =>
    length === undefined || (length * units.metres >= least && length * units.metres <= most);
  const least = SMALLEST_METRES[units === UNITS.in && (doorWidth ?? roomWidth) === undefined ? 'inInches' : 'usual'];
  // A stray line makes a sheet any size, and doors are the better witness.
  if (doorWidth !== undefined)
    return fits(doorWidth, PLAUSIBLE_METRES.door) && fits(sizeOf(bounds), { least, most: Infinity });
  const isBuilt = fits(wallThickness, PLAUSIBLE_METRES.wall) && fits(roomWidth, PLAUSIBLE_METRES.room);
  return isBuilt && fits(sizeOf(bounds), { least, most: LARGEST_METRES[extent] });
}

function likeliest(evidence: Evidence): Units {
  const { bounds, doorWidth, wallThickness, roomWidth, stated } = evidence;
  const hasDetail = (doorWidth ?? roomWidth) !== undefined;
  if (stated && !hasDetail && isPlausible({ ...evidence, extent: 'building' }, UNITS.m)) return 'm';
  const lengths = { size: sizeOf(bounds), door: doorWidth, wall: wallThickness, room: roomWidth };
  const misfit = (units: Units): number =>
    sumBy(Object.entries(USUAL), ([what, { metres, spread }]) => {
      const length = lengths[what as keyof typeof USUAL];
      return length === undefined ? 0 : (Math.log((length * UNITS[units].metres) / metres) / spread) ** 2;
    }) + (units === 'in' || units === 'ft' ? IMPERIAL_MISFIT : 0);
  const candidates: Units[] = hasDetail ? (Object.keys(UNITS) as Units[]) : ['m', 'cm', 'mm'];
  return candidates.reduce((best, units) => (misfit(units) < misfit(best) ? units : best));
}

function questionAbout(evidence: Evidence, assumed: Measure, guess: Measure): string {
  const { bounds, doorWidth, wallThickness, roomWidth } = evidence;
  const long = (length: number, units = assumed): string => inWords(length * units.metres);
  const source = evidence.stated ? `The file says ${assumed.name}, in which` : 'The file names no units. In metres';
  const rooms =
    wallThickness && roomWidth ? `, with walls ${long(wallThickness)} thick and rooms ${long(roomWidth)} wide` : '';
  const detail = doorWidth ? `, with doors ${long(doorWidth)} wide` : rooms;
  const other = guess === assumed ? '' : ` In ${guess.name} it would be ${long(sizeOf(bounds), guess)} across.`;
  return `${source} the plan is ${long(sizeOf(bounds))} across${detail}.${other}`;
}

/** Metres to one of the file's units. If that is only a guess, the job's choices hold a question. */
export function settleUnits({ options, choices, notes }: Job, evidence: Evidence): number {
  const assumed = typeof evidence.stated === 'object' ? evidence.stated : UNITS[evidence.stated ?? 'm'];
  const isSure = (options.units ?? options.scale) !== undefined || isPlausible(evidence, assumed);
  const units: Measure = options.units ? UNITS[options.units] : isSure ? assumed : UNITS[likeliest(evidence)];
  const metres = units.metres * (options.scale ?? 1);
  choices.units = (Object.keys(UNITS) as Units[]).find((key) => UNITS[key] === units);
  if (!choices.units) choices.otherUnits = units.name;
  if (!isSure) choices.unitsQuestion = questionAbout(evidence, assumed, units);
  const scale = options.scale ? ` at 1:${options.scale}` : '';
  notes.read.addOne('plan', `${inWords(sizeOf(evidence.bounds) * metres)} across, drawn in ${units.name}${scale}`);
  return metres;
}

/** From the file's coordinates to the map's. A plan far out is moved by whole kilometres, so that its floors stay in line. */
export function placing({ notes }: Job, bounds: Bounds, scale: number): (point: Point) => Point {
  if (!(sizeOf(bounds) * scale <= LIMITS.coordinateMetres / 10))
    throw new InputError(`the plan is more than ${LIMITS.coordinateMetres / 10_000} km across, the limit`);
  const middle = [((bounds.minX + bounds.maxX) / 2) * scale, ((bounds.minY + bounds.maxY) / 2) * scale];
  const isFar = Math.hypot(...middle) > FARTHEST_MIDDLE_METRES;
  const [east, north] = middle.map((metres) => (isFar ? Math.round(metres / 1000) * 1000 : 0));
  if (isFar) notes.repaired.addOne('plan moved nearer to the origin', `by ${-east} m in x and ${-north} m in y`);
  return ([x, y]) => roundedPoint([x * scale - east, y * scale - north]);
}
