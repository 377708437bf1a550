/** The parts of a model on which somebody can stand: not too steep, and with room overhead. */

import { areaOf } from '../../../common/geometry.ts';
import { sumBy } from '../../../common/numbers.ts';
import type { ReportProgress } from '../../../common/progress.ts';
import { offset, polygonsOf, type Region, regionOf, stroke, subtract, unite } from '../../../ground/region.ts';
import type { Polygon } from '../../../ground/types.ts';
import type { Point } from '../../../scenario/map.ts';
import { indexOfBoxes } from '../box-index.ts';
import { normalOf, type Triangle, type Vector } from './model.ts';

export const STEP_METRES = 0.25;
const HEADROOM_METRES = 1.9;
const STEEPEST_RISE_PER_RUN = Math.tan((36 * Math.PI) / 180);
/** Wider than the gap that still counts as touching, so that a wall of no thickness parts two rooms. */
const THINNEST_WALL_METRES = 0.06;
/** Closes the cracks that rounding leaves between triangles. */
const CRACK_METRES = 0.004;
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
export const flat = ([x, y]: Vector): Point => [x, y];

/** Faces that look down are undersides, unless the model is wound so carelessly that few look up. */
function planesOf(triangles: Triangle[]): { plane: Plane; rings: Point[][] }[] {
  const gentle = triangles
    .map(({ corners }) => ({ corners, normal: normalOf(corners) }))
    .filter(({ normal: [x, y, z] }) => z !== 0 && Math.hypot(x, y) <= STEEPEST_RISE_PER_RUN * Math.abs(z));
  const areaOf = (faces: typeof gentle): number => sumBy(faces, ({ normal }) => Math.abs(normal[2]));
  const upward = gentle.filter(({ normal }) => normal[2] > 0);
  const planes = new Map<string, { plane: Plane; rings: Point[][] }>();
  for (const { corners, normal } of areaOf(upward) > areaOf(gentle) / 4 ? upward : gentle) {
    const [east, north] = [-normal[0] / normal[2], -normal[1] / normal[2]];
    const base = corners[0][2] - east * corners[0][0] - north * corners[0][1];
    const key = `${Math.round(east * 2000)} ${Math.round(north * 2000)} ${Math.round(base * 50)}`;
    const entry = planes.get(key) ?? { plane: { base, east, north }, rings: [] };
    entry.rings.push(corners.map(flat));
    planes.set(key, entry);
  }
  return [...planes.values()];
}

/** The part of a face where `excess` is positive. */
function clipped(face: Vector[], excess: (corner: Vector) => number): Vector[] {
  return face.flatMap((from, index) => {
    const to = face[(index + 1) % face.length];
    const [before, after] = [excess(from), excess(to)];
    const crossing = (): Vector =>
      from.map((value, axis) => value + ((to[axis] - value) * before) / (before - after)) as Vector;
    return [...(before > 0 ? [from] : []), ...(before > 0 !== after > 0 ? [crossing()] : [])];
  });
}

/** What a triangle covers between a step's height and a head's above the plane. */
function shadowOf({ corners }: Triangle, plane: Plane): Region {
  const above = (corner: Vector): number => corner[2] - heightOn(plane, corner);
  const outline = clipped(
    clipped(corners, (corner) => above(corner) - STEP_METRES),
    (corner) => HEADROOM_METRES - above(corner),
  ).map(flat);
  if (outline.length === 0) return [];
  const edges = outline.map((from, index) => [from, outline[(index + 1) % outline.length]]);
  return [...regionOf({ outline }), ...stroke(edges, THINNEST_WALL_METRES, { ends: 'square' })];
}

const isLargeEnough = (piece: Polygon): boolean => areaOf(piece) >= SMALLEST_SQUARE_METRES;

export function patchesOf(triangles: Triangle[], progress: ReportProgress): Patch[] {
  const near = indexOfBoxes(triangles.map(({ corners }) => corners.map(flat)));
  const planes = planesOf(triangles);
  return planes.flatMap(({ plane, rings }, done) => {
    progress(0.3 + (0.5 * done) / planes.length, 'Finding the floors');
    const surface = offset(offset(unite(rings.map((outline) => regionOf({ outline }))), CRACK_METRES), -CRACK_METRES);
    return polygonsOf(surface)
      .filter(isLargeEnough)
      .map((piece) => ({ outline: piece.outline, region: regionOf(piece) }))
      .flatMap(({ outline, region }) =>
        polygonsOf(
          subtract(
            region,
            near(outline, THINNEST_WALL_METRES).flatMap((index) => shadowOf(triangles[index], plane)),
          ),
        ),
      )
      .filter(isLargeEnough)
      .map((piece) => ({ ...piece, plane, region: regionOf(piece) }));
  });
}
