import { lengthOf, unit } from '../../ground/mesh/plane.ts';
import type { Route } from '../../ground/types.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Walls } from '../stepper/walls.ts';

const { widePortalMetres, sharpTurnCosine, portalMarginMetres } = CROWD_PARAMETERS.corners;

/**
 * The route's portals, with the wide ones at sharp corners swung square to the path:
 * one that lay along it would funnel a broad stream through a narrow band.
 */
export function portalsOf({ points, portals, floors }: Route, walls: Walls): Float64Array {
  if (floors.length === 2) return portals;
  const facing = portals.slice();
  for (let point = 1; point < floors.length - 1; point++) {
    const [x, y, at] = [points[2 * point], points[2 * point + 1], 4 * point];
    const [backX, backY] = unit(x - points[2 * point - 2], y - points[2 * point - 1]);
    const [aheadX, aheadY] = unit(points[2 * point + 2] - x, points[2 * point + 3] - y);
    const [leftX, leftY] = unit(-backY - aheadY, backX + aheadX);
    const width = lengthOf(portals[at + 2] - portals[at], portals[at + 3] - portals[at + 1]);
    const farEnd = [at + 2, at].findIndex((near) => facing[near] === x && facing[near + 1] === y);
    if (width <= widePortalMetres || farEnd < 0 || backX * aheadX + backY * aheadY > sharpTurnCosine) continue;
    const side = farEnd === 0 ? 1 : -1;
    const free = walls.freeMetres(floors[point], x, y, side * leftX, side * leftY, Math.SQRT2 * width);
    const reach = side * Math.max(0, free - portalMarginMetres);
    facing.set([x + reach * leftX, y + reach * leftY], at + 2 * farEnd);
  }
  return facing;
}
