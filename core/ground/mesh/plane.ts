/** Plane geometry on bare numbers, for loops that may not allocate. */
import { orient2d } from 'robust-predicates';

/** Twice the area of the triangle: positive if c is left of the line from a to b. The sign is exact. */
export function turn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const area = left - right;
  return Math.abs(area) > 1e-15 * Math.abs(left + right) ? area : -orient2d(ax, ay, bx, by, cx, cy);
}

/** Several times faster than `Math.hypot`. */
export function lengthOf(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

/** The same direction with a length of 1, or no length if it had none. */
export function unit(dx: number, dy: number): [dx: number, dy: number] {
  const length = lengthOf(dx, dy) || 1;
  return [dx / length, dy / length];
}

/** How far from a to b, from 0 to 1, lies the point of that segment nearest to p. */
export function nearestShare(ax: number, ay: number, bx: number, by: number, px: number, py: number): number {
  const squared = (bx - ax) ** 2 + (by - ay) ** 2;
  return squared === 0 ? 0 : Math.min(1, Math.max(0, ((px - ax) * (bx - ax) + (py - ay) * (by - ay)) / squared));
}
