import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { clockTicks } from './axis.ts';
import { binsOf } from './bins.ts';

it('puts every value in a bin that spans it', async () => {
  const values = fc.array(
    fc.integer({ min: -100_000, max: 100_000 }).map((whole) => whole / 100),
    { minLength: 1 },
  );
  const property = fc.property(values, fc.constantFrom('number', 'count', 'clock'), (sample, kind) => {
    const bins = binsOf(sample, { label: '', kind });
    expect(bins.reduce((sum, bin) => sum + bin.count, 0)).toBe(sample.length);
    for (const { from, to, count } of bins) {
      expect(count).toBeLessThanOrEqual(sample.filter((value) => value > from - 1e-6 && value < to + 1e-6).length);
    }
  });
  await fc.assert(property, { seed: 1 });
});

it('marks an axis of time at round times', () => {
  expect(clockTicks([16 * 3600 - 60, 17 * 3600 + 60], 5).map((seconds) => seconds / 3600)).toEqual([
    16, 16.25, 16.5, 16.75, 17,
  ]);
});
