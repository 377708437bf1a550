import { bearingOf, distanceBetween, nearestOnSegment, roundedPoint, signedArea } from '../../common/geometry.ts';
import { clamp } from '../../common/numbers.ts';
import type { Point, Ring, Span } from '../map.ts';

export type Segment = [from: Point, to: Point];

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const leftOf = (a: Point): Point => [-a[1], a[0]];
export const angleOf = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
export const polar = (radians: number, length: number): Point => [
  Math.cos(radians) * length,
  Math.sin(radians) * length,
];

/** East, if the points coincide. */
export const direction = (from: Point, to: Point): Point => polar(angleOf(from, to), 1);

export function rotated(point: Point, about: Point, radians: number): Point {
  const offset = minus(point, about);
  return plus(about, plus(times(offset, Math.cos(radians)), times(leftOf(offset), Math.sin(radians))));
}

/** How far along the segment, from 0 to 1, its nearest point to `point` lies. */
export function shareAlong(point: Point, [from, to]: Segment): number {
  const along = minus(to, from);
  return clamp(dot(minus(point, from), along) / (dot(along, along) || 1), 0, 1);
}

export const distanceTo = (point: Point, segment: Segment): number =>
  distanceBetween(point, nearestOnSegment(point, ...segment));

/** Without the repeat of its first point that a closed ring ends with. */
export function openRing(ring: Ring): Ring {
  return ring.length > 1 && distanceBetween(ring[0], ring[ring.length - 1]) === 0 ? ring.slice(0, -1) : ring;
}

export function segmentsOf(points: readonly Point[], closed: boolean): Segment[] {
  const segments = points.slice(1).map((point, index): Segment => [points[index], point]);
  if (closed && points.length > 2) segments.push([points[points.length - 1], points[0]]);
  return segments;
}

/** The rectangle that a segment sweeps at some width. */
export function stripOf([from, to]: Segment, width: number): Ring {
  const side = times(leftOf(direction(from, to)), width / 2);
  return [minus(from, side), minus(to, side), plus(to, side), plus(from, side)];
}

/** Each side moved inwards, with mitred corners. Undefined if the ring is too small for that. */
export function insetRing(ring: Ring, metres: number): Ring | undefined {
  const sides = segmentsOf(openRing(ring), true);
  const inwards = sides.map((side) => times(leftOf(direction(...side)), Math.sign(signedArea(ring))));
  const inset = sides.map(([corner], index) => {
    const [before, after] = [inwards[(index + sides.length - 1) % sides.length], inwards[index]];
    return roundedPoint(plus(corner, times(plus(before, after), metres / Math.max(0.1, 1 + dot(before, after)))));
  });
  const keepsItsSides = segmentsOf(inset, true).every(
    (side, index) => dot(direction(...side), direction(...sides[index])) > 0,
  );
  return inset.length > 2 && keepsItsSides ? inset : undefined;
}

/** Forward is from the left of the line to its right. */
export function directionsOf({ from, to }: Span): [forward: string, backward: string] {
  const [dx, dy] = minus(to, from);
  return [`To ${bearingOf(dy, -dx)}`, `To ${bearingOf(-dy, dx)}`];
}
