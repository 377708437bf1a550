/** Where doors and places go: into a wall, at a door, or on a frontage. */

import { distanceBetween, nearestOnSegment, pointBetween, roundedPoint } from '../../../core/common/geometry.ts';
import type { Segment } from '../../../core/scenario/edits/map-geometry.ts';
import { direction, dot, leftOf, minus, plus, shareAlong, times } from '../../../core/scenario/edits/map-geometry.ts';
import { spanInEdge } from '../../../core/scenario/edits/map-reshape.ts';
import type { MapKind } from '../../../core/scenario/edits/map-shapes.ts';
import { breadthOf } from '../../../core/scenario/edits/map-shapes.ts';
import type { Point } from '../../../core/scenario/map.ts';
import { gridMetres } from '../camera.ts';
import { edgesNear, wallsNear } from '../view/walls-near.ts';
import type { Sight } from './picking.ts';
import { isWalkable } from './picking.ts';
import type { Snap, SnapOptions } from './snapping.ts';
import { snap } from './snapping.ts';

const REACH_PIXELS = 14;
/** Clear of a wall by a body's radius and a little. */
const FRONTAGE_METRES = 0.35;

/** A door of some width in the wall nearest to the pointer, swinging to the pointer's side. */
export function doorSeat(
  view: Sight,
  at: Point,
  width: number,
  suspended: boolean,
  reachPixels = REACH_PIXELS,
): { span: Segment; edge: Segment } | undefined {
  const [wall] = wallsNear(view.scenario, view.floorId, at, reachPixels * view.pixel);
  if (!wall) return undefined;
  const edge = wall.segment;
  const length = distanceBetween(...edge);
  const raw = shareAlong(at, edge) * length;
  const step = gridMetres(1 / view.pixel) / 2;
  const stepped = Math.abs(raw - length / 2) < 6 * view.pixel ? length / 2 : Math.round(raw / step) * step;
  const [from, to] = spanInEdge(edge, pointBetween(...edge, (suspended ? raw : stepped) / (length || 1)), width);
  return { edge, span: dot(minus(at, from), leftOf(minus(to, from))) >= 0 ? [from, to] : [to, from] };
}

function frontageSeat(view: Sight, at: Point): Snap | undefined {
  const kinds: MapKind[] = ['wall', 'area', 'obstacle', 'building'];
  for (const { item, segment } of edgesNear(view.scenario, view.floorId, kinds, at, REACH_PIXELS * view.pixel)) {
    const foot = nearestOnSegment(at, ...segment);
    const aside = times(leftOf(direction(...segment)), breadthOf(item) / 2 + FRONTAGE_METRES);
    const walkable = [plus(foot, aside), minus(foot, aside)]
      .filter((side) => isWalkable(view, side))
      .sort((a, b) => distanceBetween(a, at) - distanceBetween(b, at));
    // Where two open areas meet, there is no frontage.
    const isFrontage = breadthOf(item) > 0 ? walkable.length > 0 : walkable.length === 1;
    if (isFrontage) return { at: roundedPoint(walkable[0]), to: 'edge', guides: [segment] };
  }
  return undefined;
}

export function placeSeat(view: Sight, at: Point, options: SnapOptions): Snap {
  if (options.suspended || options.lockAngle) return snap(view, at, options);
  const [door] = edgesNear(view.scenario, view.floorId, ['door'], at, REACH_PIXELS * view.pixel);
  if (door) return { at: roundedPoint(pointBetween(...door.segment)), to: 'point', guides: [door.segment] };
  return frontageSeat(view, at) ?? snap(view, at, options);
}
