/** Straight lines, and positions along and beside them. */
import { distanceBetween, nearestOnSegment, pointBetween } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';

export interface Span {
  from: Point;
  to: Point;
}

export const lengthOf = ({ from, to }: Span): number => distanceBetween(from, to);
export const midpointOf = ({ from, to }: Span): Point => pointBetween(from, to);
export const metresFrom = ({ from, to }: Span, point: Point): number =>
  distanceBetween(point, nearestOnSegment(point, from, to));

/** So far to the left of the span, at its middle or another share of its length. */
export function beside(span: Span, metres: number, share = 0.5): Point {
  const [[x, y], scale] = [pointBetween(span.from, span.to, share), metres / lengthOf(span)];
  return [x - (span.to[1] - span.from[1]) * scale, y + (span.to[0] - span.from[0]) * scale];
}

/** How far along the span a point lies, and how far to its left. */
export function relativeTo(span: Span, [x, y]: Point): { along: number; left: number } {
  const [{ from, to }, length] = [span, lengthOf(span)];
  const [ux, uy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return { along: (x - from[0]) * ux + (y - from[1]) * uy, left: (y - from[1]) * ux - (x - from[0]) * uy };
}

export const pointAlong = (span: Span, metres: number): Point =>
  pointBetween(span.from, span.to, metres / lengthOf(span));

/** Of the angle between them, whichever way each runs. */
export function sineBetween(a: Span, b: Span): number {
  const cross = (a.to[0] - a.from[0]) * (b.to[1] - b.from[1]) - (a.to[1] - a.from[1]) * (b.to[0] - b.from[0]);
  return Math.abs(cross) / (lengthOf(a) * lengthOf(b));
}

export const areParallel = (a: Span, b: Span): boolean => sineBetween(a, b) < 0.12;
