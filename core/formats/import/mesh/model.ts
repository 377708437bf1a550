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
  const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}
