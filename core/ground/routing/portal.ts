import { lengthOf } from '../mesh/plane.ts';
import type { Position } from '../types.ts';
import type { FreeSpace } from './free-space.ts';
import type { Portal } from './surface.ts';

/** The line through a point of a route, square to its mean direction there, as far as the width and the walls allow. */
export function portalAcross(
  space: FreeSpace | undefined,
  before: Position,
  { x, y }: Position,
  after: Position,
  widthMetres: number,
): Portal {
  const [back, ahead] = [lengthOf(x - before.x, y - before.y) || 1, lengthOf(after.x - x, after.y - y) || 1];
  const [dx, dy] = [(x - before.x) / back + (after.x - x) / ahead, (y - before.y) / back + (after.y - y) / ahead];
  const length = lengthOf(dx, dy);
  if (!space || length < 1e-6) return [x, y, x, y];
  const [leftX, leftY] = [-dy / length, dx / length];
  const [left, right] = [widthMetres / 2, -widthMetres / 2].map(
    (metres) => Math.sign(metres) * space.clearMetres(x, y, x + leftX * metres, y + leftY * metres),
  );
  return [x + leftX * left, y + leftY * left, x + leftX * right, y + leftY * right];
}
