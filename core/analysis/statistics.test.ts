import { expect, test } from 'vitest';
import { formatDifference } from './figures.ts';
import { estimateOf, histogramOf, spreadOf, studentFactor } from './statistics.ts';

test.each([
  [1, 12.706],
  [2, 4.303],
  [5, 2.571],
  [10, 2.228],
  [29, 2.045],
  [999, 1.962],
])('with %i degrees of freedom, the factor is the tabulated %f', (freedom, factor) =>
  expect(studentFactor(freedom)).toBeCloseTo(factor, 3),
);

test('an interval is the mean give or take so many standard errors', () => {
  // The standard error is √(2.5 / 5), and the factor 2.776.
  expect(formatDifference(estimateOf([1, 2, 3, 4, 5]))).toBe('+3 (+1 to +5)');
  expect(estimateOf([1, 2, 3, 4, 5])?.interval?.[1]).toBeCloseTo(3 + 2.776 * Math.SQRT1_2, 3);
  expect([estimateOf([]), estimateOf([4]), estimateOf([0, 0])]).toEqual([
    null,
    { mean: 4, interval: null },
    { mean: 0, interval: [0, 0] },
  ]);
});

test('percentiles are by nearest rank, and bins never straddle zero', () => {
  expect(spreadOf(Array.from({ length: 100 }, (_, index) => 100 - index))).toMatchObject({
    median: 50,
    percentile95: 95,
    most: 100,
  });
  expect(histogramOf([-3, -0.5, 0.5, 0.6, 4], 4)).toEqual({ from: -4, step: 2, counts: [1, 1, 2, 0, 1] });
});
