import { lengthOf, unit } from '../../ground/mesh/plane.ts';
import type { Route } from '../../ground/types.ts';
import { CROWD_PARAMETERS } from '../parameters.ts';
import type { Bodies } from '../stepper/bodies.ts';
import type { Walls } from '../stepper/walls.ts';

const { widePortalMetres, narrowestBendMetres, bendCosine, sharpTurnCosine, portalMarginMetres } =
  CROWD_PARAMETERS.corners;
const { widestCorridorMetres, corridorPerPortal } = CROWD_PARAMETERS.berth;
const { shortestStretchMetres } = CROWD_PARAMETERS.bowing;

/**
 * The route's portals, with the wide ones at sharp corners and those in a corridor's bends swung square to the path:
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
    if (width <= narrowestBendMetres || farEnd < 0) continue;
    if (backX * aheadX + backY * aheadY > (width > widePortalMetres ? sharpTurnCosine : bendCosine)) continue;
    const side = farEnd === 0 ? 1 : -1;
    if (width <= widePortalMetres) {
      // The outer wall of a corridor runs up to the bend and on from it. Before or after a door there is open ground.
      const [step, most] = [width / 2, corridorPerPortal * (width + 2 * portalMarginMetres)];
      const isWalled = (alongX: number, alongY: number, metres: number): boolean =>
        walls.freeMetres(floors[point], x + metres * alongX, y + metres * alongY, -side * alongY, side * alongX, most) <
        most;
      if (!isWalled(backX, backY, -step) || !isWalled(aheadX, aheadY, step)) continue;
    }
    const free = walls.freeMetres(floors[point], x, y, side * leftX, side * leftY, Math.SQRT2 * width);
    const reach = side * Math.max(0, free - portalMarginMetres);
    facing.set([x + reach * leftX, y + reach * leftY], at + 2 * farEnd);
  }
  return facing;
}

/**
 * Where a body is across the corridor that leads to a portal: 0 at its left wall, 1 at its right. Undefined in the
 * open, and on a stretch so long that people choose a line of their own on it.
 */
export function laneBefore(
  portals: Float64Array,
  point: number,
  { x, y, layer }: Bodies,
  walls: Walls,
  slot: number,
): number | undefined {
  const at = 4 * point;
  const toX = (portals[at] + portals[at + 2]) / 2 - x[slot];
  const toY = (portals[at + 1] + portals[at + 3]) / 2 - y[slot];
  const metres = lengthOf(toX, toY) + 1e-9;
  const width = lengthOf(portals[at + 2] - portals[at], portals[at + 3] - portals[at + 1]);
  if (metres > shortestStretchMetres || metres < width / 2) return undefined;
  const most = Math.min(widestCorridorMetres, corridorPerPortal * width);
  const left = walls.freeMetres(layer[slot], x[slot], y[slot], -toY / metres, toX / metres, most);
  if (left >= most) return undefined;
  const right = walls.freeMetres(layer[slot], x[slot], y[slot], toY / metres, -toX / metres, most);
  return left + right < most ? left / (left + right + 1e-9) : undefined;
}
