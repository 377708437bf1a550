/** From the coordinates that a file is in to longitudes and latitudes, or to lengths. */
import { boundsOf } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Job } from '../job.ts';
import { sizeOf } from '../units.ts';
import { type GeoFeature, type GeoFile, moved, pointsOf } from './feature.ts';

/** No plan is under half a metre across, and no town over half a degree. */
const WIDEST_DEGREES = 0.5;
const WGS_84 = 'EPSG:4326';
const ALIASES: Record<string, string> = { 900913: '3857', 102100: '3857', 102113: '3857' };
/** A grid's zero lies far outside the land that it covers, so a plan drawn round it has only local coordinates. */
const LOCAL_METRES = 10_000;
const ROUND_TRIP_METRES = 0.5;

export type Located =
  | { features: GeoFeature[]; unit: 'degrees' | 'metres' }
  /** `doubt` is why the units must be asked for. */
  | { features: GeoFeature[]; unit: 'unknown'; doubt?: string };

/** "EPSG:2263" for any of the ways to write that; other names stay as they are. */
export function systemNamed(name: string): string {
  if (/CRS:?(84|83)\b/i.test(name)) return WGS_84;
  const code = /(?:EPSG|ESRI)(?:\/[\d.]+\/|\.xml#|:[\d.]*:|:)(\d{4,6})\b/i.exec(name)?.[1];
  return code && !/^\s*(\+|[A-Z]+\[)/.test(name) ? `EPSG:${ALIASES[code] ?? code}` : name.slice(0, 4000);
}

interface System {
  /** Undefined if its coordinates are angles. */
  unitMetres?: number;
  hasFalseOrigin: boolean;
  toDegrees(point: Point): Point;
  fromDegrees(point: Point): Point;
}

/** The library and its table of systems are loaded only for a file that names one. */
async function systemOf(name: string): Promise<System | undefined> {
  const [{ default: proj4 }, { default: definitions }] = await Promise.all([
    import('proj4'),
    import('proj4js-definitions'),
  ]);
  // Grids for shifting a datum are files that are not shipped. They move a town by metres, and do not bend it.
  const definition = (definitions.find(([code]) => code === name)?.[1] ?? name).replace(/\+nadgrids=(?!@null)\S+/, '');
  try {
    const projection = new proj4.Proj(definition);
    const { forward, inverse } = proj4(projection, new proj4.Proj(WGS_84));
    const {
      names,
      to_meter: unitMetres = 1,
      x0,
      y0,
    } = projection as typeof projection & Record<string, number | undefined>;
    return {
      ...(!names.includes('longlat') && { unitMetres }),
      hasFalseOrigin: Boolean(x0 || y0),
      toDegrees: (point) => forward(point),
      fromDegrees: (point) => inverse(point),
    };
  } catch {
    return undefined;
  }
}

const isOnEarth = ([x, y]: Point): boolean => Math.abs(x) <= 180 && Math.abs(y) <= 90;

/** Undefined if they lie where the system does not reach. */
function converted(features: GeoFeature[], system: System): GeoFeature[] | undefined {
  try {
    const inDegrees = moved(features, system.toDegrees);
    const [[x, y], [backX, backY]] = [features[0].outline[0], system.fromDegrees(inDegrees[0].outline[0])];
    return pointsOf(inDegrees).every(isOnEarth) && Math.hypot(backX - x, backY - y) < ROUND_TRIP_METRES
      ? inDegrees
      : undefined;
  } catch {
    return undefined;
  }
}

export async function located({ features, system: name }: GeoFile, { options, notes }: Job): Promise<Located> {
  if (options.units) return { features, unit: 'unknown' };
  const points = pointsOf(features);
  const isSmall = sizeOf(boundsOf(points)) < WIDEST_DEGREES;
  if (isSmall && !points.every(isOnEarth) && points.every(([x, y]) => isOnEarth([y, x]))) {
    notes.repaired.add('files with the latitude before the longitude, turned round');
    return { features: moved(features, ([x, y]) => [y, x]), unit: 'degrees' };
  }
  if (name === undefined || name === WGS_84)
    return { features, unit: points.every(isOnEarth) && (isSmall || name) ? 'degrees' : 'unknown' };

  const [system, label] = [await systemOf(name), name.slice(0, 60)];
  if (isSmall && points.every(isOnEarth) && (!system || system.unitMetres)) {
    notes.repaired.addOne('coordinates taken as longitudes and latitudes, whatever the file says', label);
    return { features, unit: 'degrees' };
  }
  if (!system) return { features, unit: 'unknown', doubt: `Its coordinate system, "${label}", is not known.` };
  const { unitMetres, hasFalseOrigin } = system;
  const into = options.into?.scenario.map;
  const isLocal = hasFalseOrigin && points.every((point) => Math.hypot(...point) < LOCAL_METRES);
  // A project that is not tied to the Earth may be drawn on the same grid.
  if (unitMetres && (isLocal || (into && !into.origin && into.areas.length > 0)))
    return { features: moved(features, ([x, y]) => [x * unitMetres, y * unitMetres]), unit: 'metres' };
  const inDegrees = converted(features, system);
  if (!inDegrees) return { features, unit: 'unknown', doubt: `Its coordinates lie outside its system, ${label}.` };
  notes.read.addOne('coordinate system', label);
  return { features: inDegrees, unit: 'degrees' };
}
