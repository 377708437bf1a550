import type { Route } from '../../ground/types.ts';
import { lengthOf } from '../stepper/segments.ts';

/** The route's portals, with left and right as someone sees them who is halfway through each turn. */
export function portalsOf({ points, portals }: Route): Float64Array {
  if (points.length === 4) return portals;
  const facing = portals.slice();
  for (let at = 2; at < points.length - 2; at += 2) {
    const back = lengthOf(points[at] - points[at - 2], points[at + 1] - points[at - 1]) || 1;
    const ahead = lengthOf(points[at + 2] - points[at], points[at + 3] - points[at + 1]) || 1;
    const forwardX = (points[at] - points[at - 2]) / back + (points[at + 2] - points[at]) / ahead;
    const forwardY = (points[at + 1] - points[at - 1]) / back + (points[at + 3] - points[at + 1]) / ahead;
    const left = 2 * at;
    if ((portals[left + 2] - portals[left]) * forwardY >= (portals[left + 3] - portals[left + 1]) * forwardX) continue;
    facing.set([portals[left + 2], portals[left + 3], portals[left], portals[left + 1]], left);
  }
  return facing;
}
