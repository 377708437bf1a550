import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { rectangle, ringContains } from '../common/geometry.ts';
import type { Point, Ring } from '../scenario/map.ts';
import { offset, regionOf, squareMetresOf, subtract } from './region.ts';
import { turned } from './testing/maps.ts';
import { weld } from './weld.ts';

const MARGIN = 0.2;

/** The area that is left of whole-metre blocks inside a margin, counted in ninths of each square. */
function erodedByCounting(areas: Ring[], obstacles: Ring[]): number {
  const isGround = (point: Point): boolean =>
    areas.some((ring) => ringContains(ring, point)) && !obstacles.some((ring) => ringContains(ring, point));
  const parts = [
    [-1, MARGIN],
    [0, 1 - 2 * MARGIN],
    [1, MARGIN],
  ];
  let area = 0;
  for (let square = 0; square < 144; square++) {
    const [x, y] = [(square % 12) + 0.5, Math.floor(square / 12) + 0.5];
    if (!isGround([x, y])) continue;
    for (const [dx, width] of parts) {
      for (const [dy, height] of parts) {
        if (isGround([x + dx, y]) && isGround([x, y + dy]) && isGround([x + dx, y + dy])) area += width * height;
      }
    }
  }
  return area;
}

it('erodes touching blocks, at any angle, as counting squares does', () => {
  const block = fc
    .tuple(fc.nat(7), fc.nat(7), fc.nat(3), fc.nat(3))
    .map(([x, y, w, h]) => rectangle(x, y, x + w + 1, y + h + 1));
  const blocks = fc.array(block, { maxLength: 10 });
  const property = fc.property(blocks, blocks, fc.nat(628), (areas, obstacles, angle) => {
    const place = (ring: Ring): ReturnType<typeof regionOf> => regionOf({ outline: turned(ring, angle / 100) });
    const ground = subtract(weld(areas.map(place)), obstacles.flatMap(place));
    expect(Math.abs(squareMetresOf(offset(ground, -MARGIN)) - erodedByCounting(areas, obstacles))).toBeLessThan(0.08);
  });
  return fc.assert(property, { seed: 1, numRuns: 150 });
});

it('keeps the corners of a ring whose points are drawn twice, a millimetre apart', () => {
  const corners: Ring = [
    [0, 20],
    [10, 20],
    [10, 10],
    [20, 10],
    [20, 0],
    [0, 0],
  ];
  const jitter = fc.array(fc.constantFrom(-0.001, 0, 0.001), { minLength: 24, maxLength: 24 });
  const property = fc.property(jitter, (by) => {
    const outline = corners
      .flatMap((corner) => [corner, corner])
      .map(([x, y], i): Point => [x + by[i], y + by[12 + i]]);
    expect(squareMetresOf(regionOf({ outline }))).toBeCloseTo(300, 0);
  });
  return fc.assert(property, { seed: 1, numRuns: 400 });
});

it('erodes a ring whose northmost point is also a hole’s', () => {
  const [outline, hole] = [
    [
      [0, 0],
      [20, 0],
      [10, 20],
    ],
    [
      [10, 20],
      [11, 10],
      [9, 10],
    ],
  ].map((ring) => ring.map(([x, y]) => ({ x: 1000 * x, y: 1000 * y })));
  expect(squareMetresOf(offset([hole, outline], -0.01))).toBeCloseTo(189.2, 0);
});
