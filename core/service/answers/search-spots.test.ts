import { expect, test } from 'vitest';
import { withPlaceAt } from '../../analysis/best-spot.ts';
import { compareSchedules } from '../../analysis/comparison.ts';
import { corridor } from '../../analysis/testing/fixtures.ts';
import { Model } from '../model.ts';
import { searchSpots } from './search-spots.ts';

const request = { place: 'near', by: 'effort', seed: 1, candidates: 20, sample: 100 } as const;

test('bread is best sold by the home, and the saving is what a comparison then finds', async () => {
  const model = new Model(corridor());
  const { spots, visitsNow } = searchSpots(model, request);
  expect([spots.length, visitsNow, spots[0].visitsWon]).toEqual([20, 0, 12]);
  expect(spots[0].at[0]).toBeGreaterThan(95);
  expect(spots.filter(({ at }) => at[0] < 78 && at[0] > 0).map(({ visits }) => visits)).not.toContain(12);
  expect(new Set(spots.map(({ at }) => at.join())).size).toBe(20);
  const moved = new Model(withPlaceAt(model.scenario, 'near', spots[0]));
  const { effortChange } = compareSchedules(await model.schedules({ seed: 1 }), await moved.schedules({ seed: 1 }));
  expect(spots[0].effortSaved).toBeCloseTo(-12 * Number(effortChange));
});

test('a sample stands for everybody', () => {
  const { spots, sampled, people } = searchSpots(new Model(corridor()), { ...request, by: 'visits', sample: 4 });
  expect([sampled, people, spots[0].visits]).toEqual([4, 12, 12]);
});
