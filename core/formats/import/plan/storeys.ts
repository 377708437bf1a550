/** Cuts the regions of a sheet out as storeys, and lays them over one another. All in metres. */
import { type Bounds, boundsOf, distanceBetween, rectangle } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import { Crop } from './crop.ts';
import { edgesOf, type Label, type Part, withRole } from './drawing.ts';
import { lengthOf } from './span.ts';

const MOST_CORNERS = 400;
const SAME_METRES = 0.05;

export function cutOut(
  parts: Part[],
  labels: Label[],
  { minX, minY, maxX, maxY }: Bounds,
): { parts: Part[]; labels: Label[] } {
  const isArea = ({ isFilled, role }: Part): boolean =>
    isFilled === true || ['ground', 'obstacle', 'start', 'exit', 'place'].includes(role);
  const crop = new Crop(rectangle(minX, minY, maxX, maxY), isArea);
  return {
    parts: parts.flatMap((part) => crop.partsOf(part)),
    labels: labels.filter(({ at }) => crop.holds(at)),
  };
}

/** The ends of the longest walls. */
function cornersOf(parts: Part[]): Point[] {
  const edges = edgesOf(withRole(parts, 'wall', 'obstacle', 'ground', 'outline')).sort(
    (a, b) => lengthOf(b) - lengthOf(a),
  );
  const corners = new Map(
    edges
      .slice(0, MOST_CORNERS)
      .flatMap(({ from, to }) => [from, to])
      .map((at) => [at.map((metres) => metres.toFixed(2)).join(), at]),
  );
  return [...corners.values()].slice(0, MOST_CORNERS);
}

/** The shift that lays the most corners of `upper` on those of `lower`, and how many. Of equal ones, that between their middles. */
export function matchingShift(lower: Part[], upper: Part[]): { shift: Point; corners: number } {
  const [below, above] = [cornersOf(lower), cornersOf(upper)];
  const [a, b] = [boundsOf(below), boundsOf(above)];
  const centred: Point = [(a.minX + a.maxX - b.minX - b.maxX) / 2 || 0, (a.minY + a.maxY - b.minY - b.maxY) / 2 || 0];
  const votes = new Map<string, { shift: Point; corners: number }>();
  for (const [x, y] of below)
    for (const at of above) {
      const shift: Point = [x - at[0], y - at[1]];
      // Off the round numbers, where shifts would fall to either side of a boundary.
      const key = `${Math.floor(shift[0] / SAME_METRES + 0.37)} ${Math.floor(shift[1] / SAME_METRES + 0.37)}`;
      const vote = votes.get(key) ?? { shift, corners: 0 };
      vote.corners++;
      votes.set(key, vote);
    }
  let best = { shift: centred, corners: 0 };
  for (const vote of votes.values()) {
    const isNearer = distanceBetween(vote.shift, centred) < distanceBetween(best.shift, centred);
    if (vote.corners > Math.max(2, best.corners) || (vote.corners === best.corners && isNearer)) best = vote;
  }
  return best;
}
