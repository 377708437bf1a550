/** Areas that are drawn to touch along a slanting edge miss each other once rounded, and a crack stops everybody. */
import Flatbush from 'flatbush';
import { distanceBetween, nearestOnSegment } from '../common/geometry.ts';
import type { Point } from '../scenario/map.ts';
import { type Region, ringOf, stroke, unite } from './region.ts';

const WIDEST_CRACK_METRES = 0.005;
const SHORTEST_SEAM_METRES = 0.02;

interface Side {
  owner: number;
  from: Point;
  to: Point;
}

/** The stretch along which two sides run against each other. */
function seamBetween(first: Side, second: Side): Point[] | undefined {
  const [[ax, ay], [bx, by], [cx, cy], [dx, dy]] = [first.from, first.to, second.from, second.to];
  if ((bx - ax) * (dx - cx) + (by - ay) * (dy - cy) >= 0) return undefined;
  const endsOn = ({ from, to }: Side, other: Side): Point[] =>
    [from, to].filter(
      (end) => distanceBetween(end, nearestOnSegment(end, other.from, other.to)) <= WIDEST_CRACK_METRES,
    );
  const [start, ...others] = [...endsOn(first, second), ...endsOn(second, first)];
  const end = others.find((other) => distanceBetween(start, other) >= SHORTEST_SEAM_METRES);
  return end && [start, end];
}

function seamsOf(regions: readonly Region[]): Point[][] {
  const sides = regions.flatMap((region, owner) =>
    region
      .map(ringOf)
      .flatMap((ring) => ring.map((from, i): Side => ({ owner, from, to: ring[(i + 1) % ring.length] }))),
  );
  const boxOf = ({ from: [ax, ay], to: [bx, by] }: Side, margin: number): [number, number, number, number] => [
    Math.min(ax, bx) - margin,
    Math.min(ay, by) - margin,
    Math.max(ax, bx) + margin,
    Math.max(ay, by) + margin,
  ];
  const index = new Flatbush(sides.length);
  for (const side of sides) index.add(...boxOf(side, 0));
  index.finish();
  const seams: Point[][] = [];
  // Every pair is found from its later side, so a town's one great outline asks nothing.
  for (const side of sides.filter(({ owner }) => owner > 0)) {
    for (const other of index.search(...boxOf(side, WIDEST_CRACK_METRES), (at) => sides[at].owner < side.owner)) {
      const seam = seamBetween(side, sides[other]);
      if (seam) seams.push(seam);
    }
  }
  return seams;
}

/** The union, with a thin strip laid over each seam. */
export function weld(regions: readonly Region[]): Region {
  const filled = regions.filter((region) => region.length > 0);
  const seams = filled.length > 1 ? seamsOf(filled) : [];
  return unite([...filled, ...seams.map((seam) => stroke([seam], 4 * WIDEST_CRACK_METRES))]);
}
