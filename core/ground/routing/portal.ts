import { unit } from '../mesh/plane.ts';
import type { Position } from '../types.ts';
import type { FreeSpace } from './free-space.ts';
import type { Portal } from './surface.ts';

/** Halfway between the directions in which a route arrives at a point and leaves it. */
export function meanDirection(before: Position, at: Position, after: Position): [dx: number, dy: number] {
  const arriving = unit(at.x - before.x, at.y - before.y);
  const leaving = unit(after.x - at.x, after.y - at.y);
  return unit(arriving[0] + leaving[0], arriving[1] + leaving[1]);
}

/** The line through a point and square to a direction, as far as the width and the walls allow. */
export function portalAcross(
  space: FreeSpace | undefined,
  { x, y }: Position,
  [dx, dy]: [number, number],
  widthMetres: number,
): Portal {
  if (!space || (dx === 0 && dy === 0)) return [x, y, x, y];
  const [left, right] = [widthMetres / 2, -widthMetres / 2].map(
    (metres) => Math.sign(metres) * space.clearMetres(x, y, x - dy * metres, y + dx * metres),
  );
  return [x - dy * left, y + dx * left, x - dy * right, y + dx * right];
}
