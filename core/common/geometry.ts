import { clamp, roundedTo } from './numbers.ts';

export type Point = [x: number, y: number];
/** In either winding, closed or not. */
export type Ring = Point[];

export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const roundedToMillimetre = (metres: number): number => roundedTo(metres, 3);
export const roundedToCentimetre = (metres: number): number => roundedTo(metres, 2);

export const roundedPoint = ([x, y]: Point): Point => [roundedToMillimetre(x), roundedToMillimetre(y)];

export function distanceBetween(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function pointBetween(a: Point, b: Point, fraction = 0.5): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  return pointBetween(a, b, clamp(along, 0, 1));
}

const BEARINGS = ['east', 'north-east', 'north', 'north-west', 'west', 'south-west', 'south', 'south-east'];

export const bearingOf = (dx: number, dy: number): string =>
  BEARINGS[(Math.round(Math.atan2(dy, dx) / (Math.PI / 4)) + 8) % 8];

export function pathLength(path: readonly Point[]): number {
  let length = 0;
  for (let index = 1; index < path.length; index++) length += distanceBetween(path[index - 1], path[index]);
  return length;
}

/** Positive if the ring runs anticlockwise. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let index = 2; index < ring.length; index++) {
    const [origin, a, b] = [ring[0], ring[index - 1], ring[index]];
    twice += (a[0] - origin[0]) * (b[1] - origin[1]) - (b[0] - origin[0]) * (a[1] - origin[1]);
  }
  return twice / 2;
}

/** Of a polygon that does not cross itself. */
export const areaOf = ({ outline, holes = [] }: { outline: Ring; holes?: readonly Ring[] }): number =>
  holes.reduce((rest, hole) => rest - Math.abs(signedArea(hole)), Math.abs(signedArea(outline)));

export function ringContains(ring: Ring, point: ArrayLike<number>): boolean {
  // Without destructuring, which allocates: the crowd asks in every tick.
  const x = point[0];
  const y = point[1];
  let inside = false;
  for (let index = 0, before = ring.length - 1; index < ring.length; before = index++) {
    const a = ring[index];
    const b = ring[before];
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** Inside out, from +∞ to −∞, if there are no points. */
export function boundsOf(points: Iterable<Point>): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    bounds.minX = Math.min(bounds.minX, x);
    bounds.minY = Math.min(bounds.minY, y);
    bounds.maxX = Math.max(bounds.maxX, x);
    bounds.maxY = Math.max(bounds.maxY, y);
  }
  return bounds;
}

export function rectangle(minX: number, minY: number, maxX: number, maxY: number): Ring {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}
