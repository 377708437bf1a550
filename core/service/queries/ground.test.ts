import { describe, expect, it } from 'vitest';
import { box, scenarioOf } from '../../ground/testing/maps.ts';
import { Model } from '../model.ts';
import type { QueryContext } from '../query.ts';
import { groundQueries } from './ground.ts';

const scenario = scenarioOf(
  {
    areas: [box('street', 0, 0, 40, 8), { ...box('shop', 10, 8, 18, 14), wallThickness: 0.2 }],
    doors: [{ id: 'door', from: [13, 8], to: [15, 8], hours: '09:00-17:00' }],
  },
  [{ id: 'till', at: [14, 12] }, [2, 2]],
);
const model = new Model(scenario);
const context = { model: () => model } as unknown as QueryContext;
const variant = 'base';
const bands = { variant, bandSeconds: 30, bandCount: 2 };

describe('ground queries', () => {
  it('give walking bands that leave the shop, unless its door is closed at that time', async () => {
    const southernmostAt = async (hour: number): Promise<number> => {
      const input = { ...bands, from: { place: 'till' }, seconds: hour * 3600 };
      const triangles = await groundQueries.walkingBands.answer(input, context);
      return Math.min(...triangles.flatMap((band) => [...band].filter((_, index) => index % 2 === 1)));
    };
    expect(await southernmostAt(12)).toBeLessThan(1);
    expect(await southernmostAt(20)).toBeCloseTo(8, 0);
  });

  it('give a graph in which both places and both jambs have edges', async () => {
    const { nodes, edges, place } = await groundQueries.groundGraph.answer({ variant }, context);
    const joined = [...new Set(edges)];
    expect(
      joined
        .map((node) => place[node])
        .filter((index) => index >= 0)
        .sort(),
    ).toEqual([0, 1]);
    expect(joined.map((node) => nodes[2 * node])).toEqual(expect.arrayContaining([13.18, 14.82]));
  });

  it('give the clearance of the roadmap in the door', async () => {
    const { clearanceMetres } = await groundQueries.groundRoadmap.answer({ variant }, context);
    expect(Math.min(...clearanceMetres)).toBeCloseTo(1, 0);
    expect(Math.max(...clearanceMetres)).toBeCloseTo(4, 0);
  });

  it('name a floor or a place that is not there', () => {
    expect(() => groundQueries.groundTriangles.answer({ variant, floor: 'attic' }, context)).toThrow(
      'no floor "attic"',
    );
    const fromTheMoon = { ...bands, from: { place: 'moon' } };
    expect(() => groundQueries.walkingBands.answer(fromTheMoon, context)).toThrow('no place "moon"');
  });
});
