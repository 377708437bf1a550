/** The box by which a selection is resized and rotated. */

import { type Bounds, boundsOf } from '../../common/geometry.ts';
import type { Point } from '../map.ts';
import { angleOf, direction, dot, minus, plus, rotated, segmentsOf } from './map-geometry.ts';
import type { PointMap } from './map-reshape.ts';

/** `box` is in coordinates turned by `radians`, so that a room which stands askew is resized along its own walls. */
export interface Frame {
  box: Bounds;
  radians: number;
}

const ORIGIN: Point = [0, 0];

export const intoFrame = ({ radians }: Pick<Frame, 'radians'>, point: Point): Point => rotated(point, ORIGIN, -radians);
export const outOfFrame = ({ radians }: Frame, point: Point): Point => rotated(point, ORIGIN, radians);
export const sizeOf = ({ box }: Frame): Point => [box.maxX - box.minX, box.maxY - box.minY];

/** `shares` run from 0 to 1 across the frame and up it. */
export function pointOfFrame(frame: Frame, shares: Point): Point {
  const [width, height] = sizeOf(frame);
  return outOfFrame(frame, [frame.box.minX + width * shares[0], frame.box.minY + height * shares[1]]);
}

function tiltOf(points: Point[]): number {
  if (points.length !== 4) return 0;
  const sides = segmentsOf(points, true).map((side) => direction(...side));
  if (sides.some((side, index) => Math.abs(dot(side, sides[(index + 1) % 4])) > 0.01)) return 0;
  const radians = angleOf(points[0], points[1]);
  return radians - (Math.PI / 2) * Math.round(radians / (Math.PI / 2) - 1e-3);
}

/** Upright, unless the points are the corners of one rectangle. */
export function frameAround(points: Point[]): Frame | undefined {
  const radians = tiltOf(points);
  return points.length > 0
    ? { radians, box: boundsOf(points.map((point) => intoFrame({ radians }, point))) }
    : undefined;
}

/** Stretches by a factor along each of the frame's axes, away from the point at `fixedShares`. */
export function stretching(frame: Frame, fixedShares: Point, factors: Point): PointMap {
  const fixed = intoFrame(frame, pointOfFrame(frame, fixedShares));
  return (point) => {
    const [x, y] = minus(intoFrame(frame, point), fixed);
    return outOfFrame(frame, plus(fixed, [x * factors[0], y * factors[1]]));
  };
}
