import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { intersect, polygonsOf, regionOf, squareMetresOf } from '../../ground/region.ts';
import type { Point } from '../../scenario/map.ts';
import { cellAt, centreOf, gridOver, walkableAreas } from './grid.ts';

const coordinate = fc.integer({ min: -30, max: 90 }).map((tenths) => tenths / 10);
const ring = fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 7 });

test('the walkable area of each cell is what clipping finds, for ground that leaves the grid too', async () => {
  const grid = gridOver({ minX: 0, minY: 0, maxX: 6, maxY: 6 }, 2);
  const property = fc.property(ring, ring, (outline: Point[], hole: Point[]) => {
    const region = regionOf({ outline, holes: [hole] });
    for (const [cell, area] of walkableAreas(grid, polygonsOf(region)).entries()) {
      const [x, y] = centreOf(grid, cell);
      const square = regionOf({ outline: rectangle(x - 1, y - 1, x + 1, y + 1) });
      expect(area).toBeCloseTo(squareMetresOf(intersect(region, square)), 1);
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

test('cells grow until a large map fits in memory', () => {
  const grid = gridOver({ minX: -3, minY: 1, maxX: 5000, maxY: 3000 }, 1);
  expect(grid).toMatchObject({ cellMetres: 4, west: -4, south: 0 });
  expect([cellAt(grid, -3, 1), cellAt(grid, -5, 1), cellAt(grid, 1, 5)]).toEqual([0, -1, grid.columns + 1]);
});
