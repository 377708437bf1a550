import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { box, navigationOf, scenarioOf, turned } from '../testing/maps.ts';
import { passagesOf } from './passages.ts';

function crossed(scenario) {
  const navigation = navigationOf(scenario);
  const passages = passagesOf(navigation.ground);
  return passages
    .along(navigation.router().route(0, 1))
    .map((crossing) => ({ ...passages.list[crossing.passage], ...crossing }));
}

describe('passages', () => {
  it('names a door once, at its width, however the plan is turned and the door approached', () => {
    const [width, angle, y] = [
      [0.6, 4],
      [0, 6.28],
      [1, 39],
    ].map(([min, max]) => fc.double({ min, max, noNaN: true }));
    fc.assert(
      fc.property(width, angle, y, y, (metres, radians, fromY, toY) => {
        const [from, to, start, end] = turned(
          [
            [20, 20],
            [20, 20 + metres],
            [10, fromY],
            [30, toY],
          ],
          radians,
        );
        const map = {
          areas: [{ id: 'hall', outline: turned(box('', 0, 0, 40, 40).outline, radians) }],
          walls: [
            {
              id: 'wall',
              path: turned(
                [
                  [20, -1],
                  [20, 41],
                ],
                radians,
              ),
            },
          ],
          doors: [{ id: 'door', from, to }],
        };
        const found = crossed(scenarioOf(map, [start, end]));
        expect(found).toHaveLength(1);
        expect(found[0].widthMetres).toBeCloseTo(metres, 1);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('finds both mouths of an alley that has no door', () => {
    const areas = [box('west', -30, -15, 0, 15), box('alley', 0, -1, 100, 1), box('east', 100, -15, 130, 15)];
    const found = crossed(
      scenarioOf({ areas }, [
        [-10, 0],
        [110, 0],
      ]),
    );
    expect(found.map(({ remainingMetres }) => Math.round(remainingMetres))).toEqual([110, 10]);
  });

  it('does not name a door that a route only passes', () => {
    const map = {
      areas: [box('hall', 0, 0, 40, 40)],
      walls: [
        {
          id: 'wall',
          path: [
            [20, 0],
            [20, 40],
          ],
        },
      ],
      doors: [10, 13].map((y) => ({ id: `door-${y}`, from: [20, y], to: [20, y + 1] })),
    };
    expect(
      crossed(
        scenarioOf(map, [
          [19.72, 2],
          [19.72, 30],
        ]),
      ),
    ).toEqual([]);
  });

  it('names a ride by the stop at which it begins', () => {
    const map = {
      floors: [
        { id: 'low', elevation: 0 },
        { id: 'high', elevation: 3 },
      ],
      areas: [box('hall', 0, 0, 40, 10), { ...box('gallery', 0, 0, 40, 10), floor: 'high' }],
      connectors: [{ id: 'stairs', kind: 'stairs', stops: [{ at: [10, 5] }, { at: [16, 5], floor: 'high' }] }],
    };
    const [ride] = crossed(scenarioOf(map, [{ at: [30, 5], floor: 'high' }, [2, 5]]));
    expect(ride).toMatchObject({ ride: { link: 0, stop: 1 }, remainingMetres: expect.any(Number) });
  });
});
