/** Which units a drawing is in. A header is often wrong, so its answer is held against the drawing's size. */

import type { Bounds } from '../../common/geometry.ts';
import { roundedPoint } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import type { Point } from '../../scenario/map.ts';
import { UNITS, type Units } from './imported.ts';
import type { Job } from './job.ts';

export interface Evidence {
  bounds: Bounds;
  /** What the file says. */
  stated?: Units;
  /** The usual width of its doors, in its own units. */
  doorWidth?: number;
  /** What it shows, which bounds its size. Without it, a site. */
  extent?: keyof typeof LARGEST_METRES;
}

const LARGEST_METRES = { building: 1200, site: 5000, district: 20_000 };
/** Inches are what many programs write by default, so without doors to go by they are believed less readily. */
const SMALLEST_METRES = { usual: 3, inInches: 15 };
const PLAUSIBLE_DOOR_METRES = { least: 0.45, most: 1.9 };
const USUAL_METRES = { size: 30, door: 0.85 };
/** Survey coordinates are too large for a screen's arithmetic. */
const FARTHEST_MIDDLE_METRES = 20_000;

export const sizeOf = ({ minX, minY, maxX, maxY }: Bounds): number => Math.max(maxX - minX, maxY - minY);

const inWords = (metres: number): string =>
  `${Number(metres.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 })} m`;

function isPlausible({ bounds, doorWidth, extent = 'site' }: Evidence, units: Units): boolean {
  const { metres } = UNITS[units];
  const [size, door] = [sizeOf(bounds) * metres, doorWidth === undefined ? USUAL_METRES.door : doorWidth * metres];
  const smallest = SMALLEST_METRES[units === 'in' && doorWidth === undefined ? 'inInches' : 'usual'];
  const fits = size >= smallest && size <= LARGEST_METRES[extent];
  return fits && door >= PLAUSIBLE_DOOR_METRES.least && door <= PLAUSIBLE_DOOR_METRES.most;
}

function likeliest(evidence: Evidence): Units {
  const { bounds, doorWidth, stated } = evidence;
  if (stated && isPlausible({ ...evidence, extent: 'building' }, 'm')) return 'm';
  const usualShare = doorWidth === undefined ? sizeOf(bounds) / USUAL_METRES.size : doorWidth / USUAL_METRES.door;
  const misfit = (units: Units): number => Math.abs(Math.log(usualShare * UNITS[units].metres));
  const candidates: Units[] = doorWidth === undefined ? ['m', 'cm', 'mm'] : (Object.keys(UNITS) as Units[]);
  return candidates.reduce((best, units) => (misfit(units) < misfit(best) ? units : best));
}

function questionAbout(evidence: Evidence, assumed: Units, guess: Units): string {
  const across = (units: Units): string => inWords(sizeOf(evidence.bounds) * UNITS[units].metres);
  const source = evidence.stated
    ? `The file says ${UNITS[assumed].name}, in which`
    : 'The file names no units. In metres';
  const doors = evidence.doorWidth ? `, with doors ${inWords(evidence.doorWidth * UNITS[assumed].metres)} wide` : '';
  const other = guess === assumed ? '' : ` In ${UNITS[guess].name} it would be ${across(guess)} across.`;
  return `${source} the plan is ${across(assumed)} across${doors}.${other}`;
}

/** Metres to one of the file's units. If that is only a guess, the job's choices hold a question. */
export function settleUnits({ options, choices, notes }: Job, evidence: Evidence): number {
  const assumed = evidence.stated ?? 'm';
  const isSure = options.units !== undefined || isPlausible(evidence, assumed);
  const units = options.units ?? (isSure ? assumed : likeliest(evidence));
  choices.units = units;
  if (!isSure) choices.unitsQuestion = questionAbout(evidence, assumed, units);
  notes.read.addOne(
    'plan',
    `${inWords(sizeOf(evidence.bounds) * UNITS[units].metres)} across, drawn in ${UNITS[units].name}`,
  );
  return UNITS[units].metres;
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
