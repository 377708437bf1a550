import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { NODE_FLOATS, NODES_PER_METRE, TiledGrid } from './tiled-grid.ts';

const metres = fc.oneof(fc.integer({ min: -500, max: 500 }), fc.integer({ min: -5e6, max: 5e6 })).map((cm) => cm / 100);
const shares = fc.array(fc.record({ layer: fc.nat(2), x: metres, y: metres }), { maxLength: 150, size: 'max' });

test('each node holds the sum over everything within a metre, after growing and after clearing', async () => {
  const grid = new TiledGrid();
  await fc.assert(
    fc.property(shares, (all) => {
      grid.clear();
      for (const { layer, x, y } of all) grid.spread(layer, Float64Array.of(x, y, 1, 0, 0, 0, 2));
      const tent = (distance: number) => Math.max(0, 1 - Math.abs(distance));
      for (const [index, { x, y }] of all.entries()) {
        const [column, row] = [
          Math.round(x * NODES_PER_METRE) + (index % 5) - 2,
          Math.round(y * NODES_PER_METRE) + (index % 3) - 1,
        ];
        const expected = all
          .filter((other) => other.layer === index % 3)
          .reduce(
            (sum, other) => sum + tent(other.x - column / NODES_PER_METRE) * tent(other.y - row / NODES_PER_METRE),
            0,
          );
        const at = grid.find(index % 3, column, row);
        expect(grid.floats[at]).toBeCloseTo(expected, 4);
        expect(grid.floats[at + NODE_FLOATS - 1]).toBeCloseTo(2 * expected, 4);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
