/** The parts of a model on which somebody can stand: not too steep, and with room overhead. */

import { areaOf } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
import type { ReportProgress } from '../../../common/progress.ts';
import { polygonsOf, type Region, regionOf, subtract } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { clipped, coveredBy, flat } from './faces.ts';
import { normalOf, type Triangle, type Vector } from './model.ts';
import { shadowOf, THINNEST_WALL_METRES } from './shadows.ts';

export const STEP_METRES = 0.25;
/** People duck where a stair passes under the edge of its well. */
const HEADROOM_METRES = { floor: 1.9, tread: 1.5 };
const LARGEST_TREAD_SQUARE_METRES = 0.6;
const STEEPEST_RISE_PER_RUN = Math.tan((36 * Math.PI) / 180);
const SMALLEST_SQUARE_METRES = 0.02;

/** The height is `base + east × x + north × y`. */
interface Plane {
  base: number;
  east: number;
  north: number;
}

/** One connected piece of a plane. */
export interface Patch extends Polygon {
  plane: Plane;
  region: Region;
}

export const heightOn = ({ base, east, north }: Plane, [x, y]: Point | Vector): number => base + east * x + north * y;
export const slopeOf = ({ east, north }: Plane): number => Math.hypot(east, north);

/** Faces that look down are undersides, unless the model is wound so carelessly that few look up. */
function planesOf(triangles: Triangle[]): { plane: Plane; faces: Vector[][] }[] {
  const gentle = triangles
    .map(({ corners }) => ({ corners, normal: normalOf(corners) }))
    .filter(({ normal: [x, y, z] }) => z !== 0 && Math.hypot(x, y) <= STEEPEST_RISE_PER_RUN * Math.abs(z));
  const areaOf = (faces: typeof gentle): number => sumBy(faces, ({ normal }) => Math.abs(normal[2]));
  const upward = gentle.filter(({ normal }) => normal[2] > 0);
  const planes = new Map<string, { plane: Plane; faces: Vector[][] }>();
  for (const { corners, normal } of areaOf(upward) > areaOf(gentle) / 4 ? upward : gentle) {
    const [east, north] = [-normal[0] / normal[2], -normal[1] / normal[2]];
    const base = corners[0][2] - east * corners[0][0] - north * corners[0][1];
    const key = `${Math.round(east * 2000)} ${Math.round(north * 2000)} ${Math.round(base * 50)}`;
    const entry = planes.get(key) ?? { plane: { base, east, north }, faces: [] };
    entry.faces.push(corners);
    planes.set(key, entry);
  }
  return [...planes.values()];
}

/** What a face covers between a step's height and a head's above the plane. */
function inTheWay({ corners }: Triangle, plane: Plane, headroomMetres: number): Point[] {
  const above = (corner: Vector): number => corner[2] - heightOn(plane, corner);
  if (
    corners.every((corner) => above(corner) <= STEP_METRES) ||
    corners.every((corner) => above(corner) >= headroomMetres)
  )
    return [];
  return clipped(
    clipped(corners, (corner) => above(corner) - STEP_METRES),
    (corner) => headroomMetres - above(corner),
  ).map(flat);
}

const isLargeEnough = (piece: Polygon): boolean => areaOf(piece) >= SMALLEST_SQUARE_METRES;

export function patchesOf(triangles: Triangle[], progress: ReportProgress): Patch[] {
  const near = indexOfBoxes(triangles.map(({ corners }) => corners.map(flat)));
  const planes = planesOf(triangles).filter(
    ({ faces }) => sumBy(faces, (face) => Math.abs(normalOf(face)[2])) / 2 >= SMALLEST_SQUARE_METRES,
  );
  return planes.flatMap(({ plane, faces }, done) => {
    progress(0.3 + (0.5 * done) / planes.length, 'Finding the floors');
    return polygonsOf(coveredBy(faces))
      .filter(isLargeEnough)
      .flatMap((piece) => {
        const headroom = HEADROOM_METRES[areaOf(piece) <= LARGEST_TREAD_SQUARE_METRES ? 'tread' : 'floor'];
        const outlines = near(piece.outline, THINNEST_WALL_METRES).map((index) =>
          inTheWay(triangles[index], plane, headroom),
        );
        return polygonsOf(subtract(regionOf(piece), shadowOf(outlines.filter(({ length }) => length > 0))));
      })
      .filter(isLargeEnough)
      .map((piece) => ({ ...piece, plane, region: regionOf(piece) }));
  });
}
