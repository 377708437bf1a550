/** Convex outlines, and the rectangles that fit them. */
import { distanceBetween } from '../../common/geometry.ts';
import { turn } from '../../ground/mesh/plane.ts';
import type { Point, Ring } from '../../scenario/map.ts';

/** Anticlockwise, by Andrew's monotone chain. */
export function hullOf(points: Point[]): Ring {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (order: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of order) {
      while (chain.length > 1 && turn(...chain[chain.length - 2], ...chain[chain.length - 1], ...point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.reverse())];
}

export interface Box {
  middle: Point;
  /** A unit vector along its length. */
  along: Point;
  lengthMetres: number;
  widthMetres: number;
}

export const across = ([x, y]: Point): Point => [-y, x];

export const stepped = ([x, y]: Point, [east, north]: Point, metres: number): Point => [
  x + east * metres,
  y + north * metres,
];

export function directionFrom(from: Point, to: Point): Point {
  const metres = distanceBetween(from, to);
  return metres > 0 ? [(to[0] - from[0]) / metres, (to[1] - from[1]) / metres] : [1, 0];
}

/** The smallest box in one direction that holds the points. */
export function boxAlong(points: Point[], along: Point): Box {
  const [lengthwise, sideways] = [along, across(along)].map(([east, north]) => {
    let [low, high] = [Infinity, -Infinity];
    for (const [x, y] of points) {
      low = Math.min(low, x * east + y * north);
      high = Math.max(high, x * east + y * north);
    }
    return { middle: (low + high) / 2, metres: high - low };
  });
  const middle = stepped(stepped([0, 0], along, lengthwise.middle), across(along), sideways.middle);
  return { middle, along, lengthMetres: lengthwise.metres, widthMetres: sideways.metres };
}

/** The box of least area round a hull, with its longer side for its length. */
export function boxAround(hull: Ring): Box {
  const sizeOf = ({ lengthMetres, widthMetres }: Box): number => lengthMetres * widthMetres;
  const best = hull
    .map((from, index) => boxAlong(hull, directionFrom(from, hull[(index + 1) % hull.length])))
    .reduce((least, box) => (sizeOf(box) < sizeOf(least) ? box : least), boxAlong(hull, [1, 0]));
  return best.lengthMetres >= best.widthMetres ? best : boxAlong(hull, across(best.along));
}

export function outlineOfBox({ middle, along, lengthMetres, widthMetres }: Box): Ring {
  const corner = (ahead: number, aside: number): Point =>
    stepped(stepped(middle, along, (ahead * lengthMetres) / 2), across(along), (aside * widthMetres) / 2);
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}
