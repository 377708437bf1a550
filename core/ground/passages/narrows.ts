/** Finds the doors and other narrow spots of a floor, whether or not a door is drawn there. */
import type { Point } from '../../common/geometry.ts';
import { startX, startY } from '../mesh/mesh.ts';
import { lengthOf, unit } from '../mesh/plane.ts';
import { SegmentIndex } from '../mesh/segment-index.ts';
import { CLEARANCE_METRES, type FreeSpace } from '../routing/free-space.ts';
import { narrowestCrossing } from '../routing/portal.ts';

/** Wider openings pass over 15 people a second, and hold nobody up. */
const WIDEST_METRES = 8;
/** A line through the corner itself would be touched by routes that only pass by. */
const OFF_CORNER_METRES = 0.03;
const WALL_SLACK_METRES = 0.3;
/** Lines that follow one another within this many widths, or a metre, are one narrow spot. */
const SAME_WITHIN_WIDTHS = 1.5;
const LEAST_PARALLEL_COSINE = 0.8;

/** A line from wall to wall. */
export interface Narrows {
  from: Point;
  to: Point;
  middle: Point;
  widthMetres: number;
}

/** Through a point of the free space. Undefined if either wall is further off than `reachMetres`. */
function lineThrough(space: FreeSpace, [x, y]: Point, [dx, dy]: Point, reachMetres: number): Narrows | undefined {
  if (!space.locator.spotAt(x, y)) return undefined;
  const sides = [-1, 1].map((sign) =>
    space.clearMetres(x, y, x + sign * dx * reachMetres, y + sign * dy * reachMetres),
  );
  if (sides.some((metres) => metres >= reachMetres - 1e-6)) return undefined;
  const [back, ahead] = [-sides[0] - CLEARANCE_METRES, sides[1] + CLEARANCE_METRES];
  const along = (metres: number): Point => [x + dx * metres, y + dy * metres];
  return { from: along(back), to: along(ahead), middle: along((back + ahead) / 2), widthMetres: ahead - back };
}

function narrowsAt(space: FreeSpace, corner: number): Narrows[] {
  const wall = space.corners.leavingWall[corner];
  const [x, y] = [startX(space.mesh, wall), startY(space.mesh, wall)];
  const [farX, farY] = narrowestCrossing(space, corner);
  const metres = lengthOf(farX - x, farY - y);
  if (metres === 0 || metres + 2 * CLEARANCE_METRES > WIDEST_METRES) return [];
  const [dx, dy] = unit(farX - x, farY - y);
  return [-OFF_CORNER_METRES, OFF_CORNER_METRES].flatMap((aside) => {
    const point: Point = [(x + farX) / 2 - dy * aside, (y + farY) / 2 + dx * aside];
    return lineThrough(space, point, [dx, dy], metres / 2 + WALL_SLACK_METRES) ?? [];
  });
}

function isSameSpot(space: FreeSpace, narrower: Narrows, wider: Narrows): boolean {
  const [[dx, dy], [otherX, otherY]] = [narrower, wider].map(({ from, to }) => unit(to[0] - from[0], to[1] - from[1]));
  const [offX, offY] = [wider.middle[0] - narrower.middle[0], wider.middle[1] - narrower.middle[1]];
  return (
    Math.abs(dx * otherX + dy * otherY) >= LEAST_PARALLEL_COSINE &&
    Math.abs(offX * dx + offY * dy) < narrower.widthMetres / 2 &&
    Math.abs(offX * dy - offY * dx) < Math.max(1, SAME_WITHIN_WIDTHS * narrower.widthMetres) &&
    space.isClear(...narrower.middle, ...wider.middle)
  );
}

/** Every narrow spot has a corner on one side at least. The narrowest come first. */
export function findNarrows(space: FreeSpace): Narrows[] {
  const found = Array.from(space.corners.leavingWall, (_, corner) => narrowsAt(space, corner))
    .flat()
    .sort((a, b) => Math.round(1e4 * (a.widthMetres - b.widthMetres)));
  const index = new SegmentIndex(found.flatMap(({ middle }) => [...middle, ...middle]));
  const isCovered = new Uint8Array(found.length);
  return found.filter((narrows, at) => {
    if (isCovered[at]) return false;
    const reachMetres = 1 + (SAME_WITHIN_WIDTHS + 0.5) * narrows.widthMetres;
    for (const { segment } of index.within(...narrows.middle, reachMetres)) {
      if (segment > at && !isCovered[segment] && isSameSpot(space, narrows, found[segment])) isCovered[segment] = 1;
    }
    return true;
  });
}
