import { InputError } from '../../../common/input-error.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import type { Units } from '../imported.ts';

export type Vector = [x: number, y: number, z: number];

export interface Triangle {
  corners: [Vector, Vector, Vector];
  group: string;
}

export interface Model3d {
  triangles: Triangle[];
  /** What the format prescribes. */
  up?: 'y';
  units?: Units;
}

export const UNNAMED_GROUP = 'unnamed';
const MOST_TRIANGLES = LIMITS.vertices / 4;

export function refuseTriangles(count: number): void {
  if (count > MOST_TRIANGLES) throw new InputError(`it has more triangles than the limit of ${MOST_TRIANGLES}`);
}

/** As long as twice the triangle's area. */
export function normalOf([a, b, c]: Vector[]): Vector {
  const u = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  const v = [c[0] - a[0], c[1] - a[1], c[2] - a[2]];
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

export function heightsOf(corners: Vector[]): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const corner of corners) {
    low = Math.min(low, corner[2]);
    high = Math.max(high, corner[2]);
  }
  return [low, high];
}
