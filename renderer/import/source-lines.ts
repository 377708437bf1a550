/** The drawing's own lines in the preview: their paths, and which of them the pointer is on. */
import { type Bounds, distanceBetween, nearestOnSegment } from '../../core/common/geometry.ts';
import type { LayerRole, SourceView } from '../../core/formats/import/imported.ts';
import type { Point } from '../../core/scenario/map.ts';

export interface PickedLine {
  figure: number;
  /** On the line, in the sheet's coordinates. */
  at: Point;
}

export const toFile = ({ origin, metresPerUnit }: SourceView, [x, y]: Point): Point => [
  (x + origin[0]) / metresPerUnit,
  (y + origin[1]) / metresPerUnit,
];
export const toSheet = ({ origin, metresPerUnit }: SourceView, [x, y]: Point): Point => [
  x * metresPerUnit - origin[0],
  y * metresPerUnit - origin[1],
];
export const cornersOf = ({ minX, minY, maxX, maxY }: Bounds): Point[] => [
  [minX, minY],
  [maxX, maxY],
];

export function trace({ points, starts }: SourceView, figure: number, path = new Path2D()): Path2D {
  path.moveTo(points[starts[figure]], points[starts[figure] + 1]);
  for (let at = starts[figure] + 2; at < starts[figure + 1]; at += 2) path.lineTo(points[at], points[at + 1]);
  return path;
}

export function pathsByRole(source: SourceView): Map<LayerRole, Path2D> {
  const paths = new Map<LayerRole, Path2D>();
  for (const [figure, role] of source.roles.entries()) paths.set(role, trace(source, figure, paths.get(role)));
  return paths;
}

export function* pointsOf({ points }: SourceView): Generator<Point> {
  for (let at = 0; at < points.length; at += 2) yield [points[at], points[at + 1]];
}

/** Of lines that lie on one another, one with a role comes before one that is left out. */
export function lineAt(
  { points, starts, roles }: SourceView,
  point: Point,
  reachMetres: number,
): PickedLine | undefined {
  const [x, y] = point;
  let [best, least]: [PickedLine | undefined, number] = [undefined, reachMetres];
  for (let figure = 0; figure < roles.length; figure++)
    for (let at = starts[figure]; at + 2 < starts[figure + 1]; at += 2) {
      const isFar = (axis: number, value: number): boolean =>
        Math.min(points[at + axis], points[at + 2 + axis]) > value + least ||
        Math.max(points[at + axis], points[at + 2 + axis]) < value - least;
      if (isFar(0, x) || isFar(1, y)) continue;
      const nearest = nearestOnSegment(point, [points[at], points[at + 1]], [points[at + 2], points[at + 3]]);
      const metres = distanceBetween(nearest, point) + (roles[figure] === 'ignore' ? reachMetres / 20 : 0);
      if (metres < least) [best, least] = [{ figure, at: nearest }, metres];
    }
  return best;
}

export function cornerAt(source: SourceView, point: Point, reachMetres: number): Point | undefined {
  let [best, least]: [Point | undefined, number] = [undefined, reachMetres];
  for (const corner of pointsOf(source)) {
    const metres = distanceBetween(corner, point);
    if (metres < least) [best, least] = [corner, metres];
  }
  return best;
}
