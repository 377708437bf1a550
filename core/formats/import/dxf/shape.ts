import { distanceBetween } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import type { Figure } from '../plan/drawing.ts';
import { refuseVertices } from '../vertex-limit.ts';
import { bulgePoints } from './curves.ts';
import type { DxfRecord } from './records.ts';

/** A figure in its entity's own coordinates. */
export interface Shape extends Omit<Figure, 'layer'> {
  /** Of each point, if they are not all at the entity's elevation. */
  heights?: number[];
}

/** A list that ends where it began is closed, whatever its flags say. */
export function shapeOf(points: Point[], isClosed: boolean, extra: Partial<Shape> = {}): Shape[] {
  if (points.length === 0) return [];
  const returns =
    points.length > 3 && distanceBetween(points[0], points[points.length - 1]) <= 1e-9 * (1 + Math.hypot(...points[0]));
  return [
    { points: returns ? points.slice(0, -1) : points, isClosed: (isClosed || returns) && points.length > 2, ...extra },
  ];
}

export function bulgedPath(vertices: DxfRecord[], isClosed: boolean): Point[] {
  const points: Point[] = [];
  for (const [index, vertex] of vertices.entries()) {
    const next = vertices[index + 1] ?? (isClosed ? vertices[0] : vertex);
    refuseVertices(points.push(vertex.point(10), ...bulgePoints(vertex.point(10), next.point(10), vertex.number(42))));
  }
  return points;
}
