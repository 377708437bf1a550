import { describe, expect, it } from 'vitest';
import { agreementOf } from '../../analysis/counts/agreement.ts';
import { sumBy } from '../../common/numbers.ts';
import { readCounts } from '../../formats/counts/read-counts.ts';
import { refuseErrors } from '../../scenario/checks/index.ts';
import { COUNTED_STREETS_CSV, countedStreets } from '../../scenario/testing/counted-streets.ts';
import { Model } from '../model.ts';
import { compareWithCounts, fitWithCounts } from './counts.ts';

const scenario = countedStreets();
const { sites } = readCounts({ name: 'c.csv', bytes: Buffer.from(COUNTED_STREETS_CSV) }, scenario);
const fitTo = async (counts) => (await fitWithCounts(new Model(scenario), counts, { seed: 1 })).fit;

describe('counts', () => {
  it('counts everybody once, in real people, and reports a site on no street', async () => {
    const populations = scenario.populations.map((one, at) => ({ ...one, standsFor: 1 + 2 * at }));
    const result = await compareWithCounts(new Model({ ...scenario, populations }), sites, { seed: 1 });
    const totals = result.sites.map(({ hours }) => sumBy(hours, ({ predicted }) => predicted));
    expect(totals).toEqual([600, 1800, 600, 1800, 600, 1800, 600, 1800, 0]);
    expect(result.warnings).toEqual([expect.stringMatching(/1 site is on no street.*Field/)]);
  });

  it('finds each population’s size and hours, for people whom it has not seen', async () => {
    const { populations, test } = await fitTo(sites);
    const fitted = {
      ...scenario,
      populations: populations.map((one) => ({ ...one, count: 3000, standsFor: one.standsFor / 5 })),
    };
    refuseErrors(fitted);
    const after = await compareWithCounts(new Model(fitted), sites.slice(0, 2), { seed: 2 });
    // Unfitted, they are off by up to a factor of 12. The priors hold so steep a day back a little.
    for (const { observed, predicted } of after.sites.flatMap(({ hours }) => hours))
      expect(Math.abs(Math.log(predicted / observed))).toBeLessThan(0.4);
    expect(test.fitted.typicalFactor).toBeLessThan(1.15);
    expect(test.baseline.withinFactorOfTwo).toBeLessThan(0.6);
  });

  it('predicts a site that is left out without its counts', async () => {
    const withBusiest = (factor) =>
      sites.map((site, at) =>
        at === 1 ? { ...site, hours: site.hours.map(([hour, people]) => [hour, people * factor]) } : site,
      );
    const [a, b] = await Promise.all([2, 9].map((factor) => fitTo(withBusiest(factor))));
    const predicted = ({ leftOut }) =>
      leftOut.find(({ name }) => name === 'East 20').fitted.map((hour) => hour.predicted);
    expect(predicted(a)).toEqual(predicted(b));
  });

  it('leaves hours outside the day out of the fit, and does not test on three sites', async () => {
    const few = sites.slice(0, 3);
    const [plain, late] = await Promise.all(
      [few, few.map((site) => ({ ...site, hours: [...site.hours, [20, 9000]] }))].map(fitTo),
    );
    expect(late.populations).toEqual(plain.populations);
    expect(plain.test).toBeUndefined();
  });

  it('raises the taste where more people are counted on the way to the far shop', async () => {
    const [population] = scenario.populations;
    const shopping = {
      ...scenario,
      placeTypes: [...scenario.placeTypes, { id: 'start' }],
      places: scenario.places.map((place) =>
        place.id === 'middle' ? { ...place, type: 'start', at: [-50, 0] } : place,
      ),
      activities: [{ id: 'west', root: { kind: 'task', task: 'arrive' } }],
      archetypes: [{ ...scenario.archetypes[0], taste: 40 }],
      populations: [population],
    };
    // By the logit, 13% go 100 m further at a taste of 40, and 22% at 60.
    const counts = [-90, -80, -70, 20, 40, 60].map((x) => ({
      name: `${x}`,
      at: [x, 0],
      hours: [8, 9, 10, 11].map((hour) => [hour, x < 0 ? 780 : 220]),
    }));
    const [{ taste }] = (await fitWithCounts(new Model(shopping), counts, { seed: 1 })).fit.archetypes;
    expect(taste).toBeGreaterThan(48);
    expect(taste).toBeLessThan(72);
  });

  it('gives Spearman’s correlation', () => {
    const days = [10, 30, 20, 500].map((predicted, at) => [{ hour: 8, observed: 10 * (at + 1), predicted }]);
    // 1 − 6 × 2 / (4 × 15)
    expect(agreementOf(days).rankCorrelation).toBeCloseTo(0.8);
    expect(agreementOf(days).withinFactorOfTwo).toBe(0.75);
  });
});
