/** Small helpers that the examples are drawn with. Everything comes out in whole centimetres. */
import { distanceBetween, roundedToCentimetre } from '../../core/common/geometry.ts';
import type { Point, Ring } from '../../core/scenario/map.ts';

/** The point `along` metres from `from` towards `to`, and `left` metres to the left of that line. */
export function beside(from: Point, to: Point, along: number, left: number): Point {
  const length = distanceBetween(from, to);
  const [x, y] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return [roundedToCentimetre(from[0] + x * along - y * left), roundedToCentimetre(from[1] + y * along + x * left)];
}

/** Where the line `leftBefore` metres left of before→corner meets the one `leftAfter` metres left of corner→after. */
export function mitre(before: Point, corner: Point, after: Point, leftBefore: number, leftAfter: number): Point {
  const turn = turnAt(before, corner, after);
  if (Math.abs(turn) < 0.02) return beside(corner, after, 0, Math.max(leftBefore, leftAfter));
  return beside(corner, after, (leftBefore - leftAfter * Math.cos(turn)) / Math.sin(turn), leftAfter);
}

/** Radians, positive to the left. */
export function turnAt(before: Point, corner: Point, after: Point): number {
  const [ax, ay, bx, by] = [corner[0] - before[0], corner[1] - before[1], after[0] - corner[0], after[1] - corner[1]];
  return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
}

/** An anticlockwise ring with each side moved inwards; side `i` starts at point `i`. */
export function inset(ring: Ring, metresOfSide: (side: number) => number): Ring {
  return ring.map((corner, index) => {
    const previous = (index + ring.length - 1) % ring.length;
    return mitre(ring[previous], corner, ring[(index + 1) % ring.length], metresOfSide(previous), metresOfSide(index));
  });
}

/** The outline of a band of `width` along `path`. */
export function ribbon(path: Point[], width: number): Ring {
  const leftSide = (points: Point[]): Point[] =>
    points.map((point, index) => {
      if (index === 0) return beside(point, points[1], 0, width / 2);
      if (index === points.length - 1) return beside(point, points[index - 1], 0, -width / 2);
      return mitre(points[index - 1], point, points[index + 1], width / 2, width / 2);
    });
  return [...leftSide(path), ...leftSide([...path].reverse())];
}

export function oval([x, y]: Point, radiusX: number, radiusY = radiusX, sides = 12): Ring {
  return Array.from({ length: sides }, (_, side): Point => {
    const angle = (2 * Math.PI * (side + 0.5)) / sides;
    return [roundedToCentimetre(x + radiusX * Math.cos(angle)), roundedToCentimetre(y + radiusY * Math.sin(angle))];
  });
}

/** A ring from a flat list of coordinates, each pair being metres along and to the left of from→to. */
export function shapeAlong(from: Point, to: Point, pairs: number[]): Ring {
  return Array.from({ length: pairs.length / 2 }, (_, at) => beside(from, to, pairs[2 * at], pairs[2 * at + 1]));
}

export function slug(name: string): string {
  return name
    .normalize('NFD')
    .replaceAll(/[^\w ]/g, '')
    .toLowerCase()
    .replaceAll(/ +/g, '-');
}

/** Numbers that look irregular and are the same every time. */
export function irregularNumbers(): (least: number, most: number) => number {
  let state = 7;
  return (least, most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + ((most - least) * state) / 2_147_483_647;
  };
}
