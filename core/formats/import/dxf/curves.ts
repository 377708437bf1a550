/** Curves as lists of points. */

import { distanceBetween } from '../../../common/geometry.ts';
import { clamp } from '../../../common/numbers.ts';
import type { Point } from '../../../scenario/map.ts';

export const RADIANS = Math.PI / 180;
export const FULL_TURN = 2 * Math.PI;
/** A circle in such steps lacks 0.13% of its area. */
const STEP_RADIANS = FULL_TURN / 72;
const STEPS_A_SPAN = 16;
const MOST_SPLINE_STEPS = 20_000;
const HIGHEST_DEGREE = 11;

/** Anticlockwise; a whole turn if the angles are the same. */
export function sweepBetween(from: number, to: number): number {
  const sweep = (((to - from) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep > 1e-6 ? sweep : FULL_TURN;
}

/** `axis` leads from the centre to angle 0, and `ratio` is the other axis over that one. */
export function ellipsePoints([x, y]: Point, axis: Point, ratio: number, from: number, sweep: number): Point[] {
  const steps = Math.max(1, Math.ceil(Math.abs(sweep) / STEP_RADIANS - 1e-9) || 1);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = from + (sweep * step) / steps;
    const [along, across] = [Math.cos(angle), ratio * Math.sin(angle)];
    return [x + axis[0] * along - axis[1] * across, y + axis[1] * along + axis[0] * across];
  });
}

/** A bulge is the tangent of a quarter of the arc's angle, anticlockwise. Gives the points between the ends. */
export function bulgePoints(from: Point, to: Point, bulge: number): Point[] {
  if (Math.abs(bulge) < 1e-6 || distanceBetween(from, to) === 0) return [];
  const aside = (1 - bulge * bulge) / (4 * bulge);
  const centre: Point = [
    (from[0] + to[0]) / 2 - (to[1] - from[1]) * aside,
    (from[1] + to[1]) / 2 + (to[0] - from[0]) * aside,
  ];
  return ellipsePoints(centre, [from[0] - centre[0], from[1] - centre[1]], 1, 0, 4 * Math.atan(bulge)).slice(1, -1);
}

export interface Spline {
  degree: number;
  knots: number[];
  controls: Point[];
  weights: number[];
}

/** De Boor's algorithm, on weighted points. */
function splineAt({ degree, knots, controls, weights }: Spline, span: number, parameter: number): Point {
  const points = controls.slice(span - degree, span + 1).map(([x, y], index) => {
    const weight = weights[span - degree + index] ?? 1;
    return [x * weight, y * weight, weight];
  });
  for (let round = 1; round <= degree; round++) {
    for (let index = degree; index >= round; index--) {
      const [low, high] = [knots[span - degree + index], knots[span + 1 + index - round]];
      const share = (parameter - low) / (high - low);
      points[index] = points[index].map((value, axis) => (1 - share) * points[index - 1][axis] + share * value);
    }
  }
  const [x, y, weight] = points[degree];
  return [x / weight, y / weight];
}

const stepsFor = (spans: number): number => clamp(Math.floor(MOST_SPLINE_STEPS / spans), 1, STEPS_A_SPAN);

/** The control points themselves, if the knots do not fit them. */
export function splinePoints(spline: Spline): Point[] {
  const { degree, knots, controls } = spline;
  const isSound = Number.isInteger(degree) && degree > 1 && degree <= HIGHEST_DEGREE && controls.length > degree;
  if (!isSound || knots.length !== controls.length + degree + 1) return controls;
  const steps = stepsFor(controls.length);
  const points: Point[] = [];
  for (let span = degree; span < controls.length; span++) {
    const length = knots[span + 1] - knots[span];
    for (let step = points.length > 0 ? 1 : 0; step <= steps && length > 0; step++)
      points.push(splineAt(spline, span, knots[span] + (length * step) / steps));
  }
  return points;
}

/** A Catmull-Rom curve, for a spline that gives only the points that it passes through. */
export function curveThrough(points: Point[], isClosed: boolean): Point[] {
  if (points.length < 3) return points;
  const [count, steps] = [points.length, stepsFor(points.length)];
  const at = (index: number): Point => points[isClosed ? (index + count) % count : clamp(index, 0, count - 1)];
  return Array.from({ length: (isClosed ? count : count - 1) * steps + 1 }, (_, step) => {
    const [span, t] = [Math.floor(step / steps), (step % steps) / steps];
    return [0, 1].map((axis) => {
      const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => at(span + offset)[axis]);
      return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }) as Point;
  });
}
