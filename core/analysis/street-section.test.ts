import { describe, expect, it } from 'vitest';
import { rectangle } from '../common/geometry.ts';
import { buildGround } from '../ground/ground.ts';
import { emptyScenario } from '../scenario/scenario.ts';
import { streetSectionAt } from './street-section.ts';

/** High Street has one pavement mapped apart. A lane runs behind the northern houses, and a path far to the south. */
function town({ hasBuildings = true } = {}) {
  const scenario = emptyScenario();
  const bands = [
    [0, -4, 200, 4],
    [0, 8, 200, 11],
    [0, 18, 200, 21],
    [0, -62, 200, -59],
    [146, -40, 154, 0],
  ];
  scenario.map.areas = bands.map(([a, b, c, d], at) => ({ id: `way-${at}`, outline: rectangle(a, b, c, d) }));
  if (hasBuildings) scenario.map.buildings = [{ id: 'houses', outline: rectangle(0, 12, 200, 17) }];
  const street = (name, ...path) => ({ id: name, name, path });
  scenario.map.streets = [street('High Street', [0, 0], [200, 0]), street('Mill Lane', [150, 0], [150, -40])];
  const { floors } = buildGround(scenario);
  return (at, name = '') => streetSectionAt(scenario.map, floors, at, name);
}

const northings = (section) => section.across.map(([, y]) => y).sort((a, b) => a - b);

describe('the line across a street', () => {
  it('takes in a pavement that is mapped apart, and stops at the houses', () => {
    for (const y of [0, 6, 10]) {
      const [south, north] = northings(town()([50, y]));
      expect([south < -4, south > -6, north > 11, north < 13]).toEqual([true, true, true, true]);
    }
  });

  it('stops at the first wall in a plan without buildings', () => {
    expect(northings(town({ hasBuildings: false })([50, 0]))[1]).toBeLessThan(6);
  });

  it('crosses a way without a name, and not the street behind the houses', () => {
    const lane = town()([50, 20]);
    expect(lane.street).toBeUndefined();
    expect(lane.across[0][0]).toBeCloseTo(50);
    expect(northings(lane)[0]).toBeGreaterThan(16);
    const [south, north] = northings(town()([50, -55]));
    expect([south < -62, north > -59, north < -57]).toEqual([true, true, true]);
  });

  it('takes the street that is named first at a junction', () => {
    expect(town()([150, -3], 'High Street at Mill Lane').street).toBe('High Street');
    expect(town()([147, -1], 'Mill Lane at High Street').street).toBe('Mill Lane');
  });

  it('counts a named bridge on its own floor', () => {
    const scenario = emptyScenario();
    scenario.map.floors = [0, 5].map((elevation) => ({ id: `at-${elevation}`, elevation }));
    scenario.map.areas = [
      { id: 'quay', outline: rectangle(0, 10, 100, 14) },
      { id: 'deck', floor: 'at-5', outline: rectangle(0, -2, 100, 2) },
    ];
    scenario.map.streets = [
      {
        id: 'bridge',
        name: 'Bridge',
        path: [
          [0, 0],
          [100, 0],
        ],
      },
    ];
    expect(streetSectionAt(scenario.map, buildGround(scenario).floors, [50, 1])).toMatchObject({ floor: 1 });
  });

  it('finds none far from the ground', () => {
    expect(town()([50, -30])).toBeUndefined();
  });
});
