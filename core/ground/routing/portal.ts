import { nextEdge, startX, startY } from '../mesh/mesh.ts';
import { unit } from '../mesh/plane.ts';
import type { Position } from '../types.ts';
import type { FreeSpace } from './free-space.ts';
import type { Portal } from './surface.ts';

const WIDEST_PORTAL_METRES = 12;
/** Of a cosine, so that the jamb opposite counts although it is a little askew. */
const FACING_SLACK = 0.01;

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

/** To the nearest wall that faces a corner: one between the lines that leave its two walls at right angles. */
export function narrowestCrossing(space: FreeSpace, corner: number): [x: number, y: number] {
  const { mesh, corners } = space;
  const [x, y] = [startX(mesh, corners.leavingWall[corner]), startY(mesh, corners.leavingWall[corner])];
  const [first, second] = [corners.arrivingWall[corner], corners.leavingWall[corner]].map((wall) => {
    const next = nextEdge(wall);
    return unit(startY(mesh, wall) - startY(mesh, next), startX(mesh, next) - startX(mesh, wall));
  });
  const between = unit(first[0] + second[0], first[1] + second[1]);
  const spread = between[0] * first[0] + between[1] * first[1] - FACING_SLACK;
  const facing = space.locator.walls
    .within(x, y, WIDEST_PORTAL_METRES)
    .find((wall) => (wall.x - x) * between[0] + (wall.y - y) * between[1] > spread * wall.metresAway + 1e-6);
  const goals = [between, first, second].map(([dx, dy]) => [dx * WIDEST_PORTAL_METRES, dy * WIDEST_PORTAL_METRES]);
  if (facing) goals.push([facing.x - x, facing.y - y]);
  const rays = goals.map(([dx, dy]) => ({
    direction: unit(dx, dy),
    metres: space.clearMetres(x + between[0] * 1e-4, y + between[1] * 1e-4, x + dx, y + dy),
  }));
  const { direction, metres } = rays.reduce((best, ray) => (ray.metres < best.metres - 1e-3 ? ray : best));
  return [x + direction[0] * metres, y + direction[1] * metres];
}
