import { describe, expect, it } from 'vitest';
import { quantileOf } from '../../agents/distributions.ts';
import { breadRun, caseOf } from '../testing/worlds.ts';
import { survey } from './fit.ts';
import { type Setup, setupsOf } from './setups.ts';

/** The kiosk is 8 m out of the way, so it wins for those who dislike the bakery by more than 8: a fifth of them. */
const scenario = breadRun((draft) => {
  draft.places.push({ id: 'kiosk', name: 'The Kiosk', type: 'bakery', at: [-4, 0] });
  draft.placeTypes[1].id = 'shop';
  for (const place of [1, 3]) draft.places[place].type = 'shop';
  draft.archetypes[0].placeEffort = { bakery: { uniform: [-72, 28] } };
});
const { world } = caseOf(scenario);
const setups = (...rows: [setup: string, visits: string, count: number][]): Setup[] =>
  setupsOf(
    scenario,
    rows.map(([setup, visits, count], at) => ({ setup, visits, count, where: `line ${at + 2}` })),
  );

describe('representativeness', () => {
  it('is the intersection of the two distributions', () => {
    const observed = setups(['all', 'the kiosk → Home', 5], ['All', 'kiosk > home', 1], ['all', 'office > home', 4]);
    const { mean } = survey(world, observed, { seed: 1, people: 2000 });
    expect(mean).toEqual({
      intersection: expect.closeTo(0.2, 1),
      neverGenerated: 0.4,
      neverObserved: expect.closeTo(0.8, 1),
    });
  });

  it('reads overrides in a setup, and tasks in visits', () => {
    const [setup] = setups(['all leave=16:20; from=The Kiosk home=house', 'buy-bread@kiosk > be-home@home', 1]);
    expect(setup.population).toMatchObject({ leave: '16:20', from: { place: 'kiosk' }, own: { home: 'house' } });
    expect([...setup.observed.keys()]).toEqual(['buy-bread@kiosk > be-home@house']);
  });

  it.each([
    ['nobody', 'kiosk', 'line 2: there is no population "nobody"'],
    ['all leave=soon', 'kiosk', 'line 2: "soon" is not a time like 16:15'],
    ['all castle=house', 'kiosk', 'line 2: there is no role "castle"'],
    ['all', 'kiosk > moon', 'line 2: there is no place or role "moon"'],
  ])('refuses the setup "%s" with the visits "%s"', (setup, visits, message) => {
    expect(() => setups([setup, visits, 1])).toThrow(message);
  });

  it('fits the archetype to synthetic observations, and gains on a setup that it never saw', () => {
    const observed = setups(
      ...['all', 'all leave=16:10', 'all leave=16:20'].flatMap((setup): [string, string, number][] => [
        [setup, 'kiosk > home', 8],
        [setup, 'bakery > home', 2],
      ]),
    );
    const { fit } = survey(world, observed, { seed: 1, people: 400, fit: true });
    expect(fit?.heldOut?.setups).toEqual(['all leave=16:20']);
    expect(fit?.heldOut?.before.intersection).toBeLessThan(0.5);
    expect(fit?.heldOut?.after.intersection).toBeGreaterThan(0.85);
    expect(quantileOf(fit?.archetypes[0].placeEffort?.bakery ?? 0)(0.5)).toBeGreaterThan(8);
  });
});
