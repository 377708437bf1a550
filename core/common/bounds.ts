import { type Bounds, boundsOf, type Point, type Ring, rectangle } from './geometry.ts';

export function grown({ minX, minY, maxX, maxY }: Bounds, by: number): Bounds {
  return { minX: minX - by, minY: minY - by, maxX: maxX + by, maxY: maxY + by };
}

/** A square that reaches this far to each side of a point. */
export const boxAbout = (point: Point, reach: number): Bounds => grown(boundsOf([point]), reach);

export const centreOf = (box: Bounds): Point => [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2];

/** Touching counts. */
export const overlaps = (a: Bounds, b: Bounds): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

export const holds = (box: Bounds, [x, y]: Point): boolean =>
  x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;

export const cornersOf = (box: Bounds): Ring => rectangle(box.minX, box.minY, box.maxX, box.maxY);

/** Undefined if none of them holds a point. */
export function boxAround(boxes: readonly Bounds[]): Bounds | undefined {
  const real = boxes.filter((box) => box.minX <= box.maxX);
  return real.length > 0 ? boundsOf(real.flatMap(cornersOf)) : undefined;
}

/** From where to where it reaches along x (0) or y (1). */
export const spanAlong = (box: Bounds, axis: number): [low: number, high: number] =>
  axis === 0 ? [box.minX, box.maxX] : [box.minY, box.maxY];
