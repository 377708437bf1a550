import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ringContains } from '../../common/geometry.ts';
import type { Point } from '../../scenario/map.ts';
import { entryPoints } from '../entry-points.ts';
import { anyPoint, anyYard, box, navigationOf, scenarioOf } from '../testing/maps.ts';
import { gapBetween, type Segment, segmentsOf } from '../testing/oracles.ts';
import { medialRoadmap } from './medial-roadmap.ts';
import { deriveDrawnRoadmap } from './to-drawn.ts';

const RUNS = { seed: 1, numRuns: 25 };
const [crossroads] = navigationOf(
  scenarioOf({ areas: [box('high-street', -50, -4, 50, 4), box('lane', -2, -40, 2, 40)] }),
).ground.floors;

describe('the derived roadmap', () => {
  it('runs down the middle of each street, with its clearance', () => {
    const { nodes, edges } = medialRoadmap(crossroads);
    expect(edges).toHaveLength(nodes.length - 1);
    expect(nodes.length).toBeLessThan(12);
    const far = nodes.filter(({ at }) => Math.hypot(...at) > 20);
    expect(far).toHaveLength(4);
    for (const { at, clearanceMetres } of far) {
      expect(Math.min(Math.abs(at[0]), Math.abs(at[1]))).toBeLessThan(0.1);
      expect(clearanceMetres).toBeCloseTo(Math.abs(at[0]) > 20 ? 4 : 2, 1);
    }
  });

  it('as a drawn one, keeps off the walls and joins the same places', () => {
    const places = fc.array(anyPoint(0.001), { minLength: 4, maxLength: 4 });
    const property = fc.property(anyYard(0.5), places, (map, doors) => {
      const derived = navigationOf(scenarioOf(map, doors));
      const roadmap = deriveDrawnRoadmap(derived);
      const at = new Map(roadmap.nodes.map((node) => [node.id, node.at]));
      const walls = segmentsOf(derived.ground.floors[0].walls);
      const lines = roadmap.edges.map(({ from, to }) => [at.get(from), at.get(to)] as Segment);
      expect(Math.min(...lines.flatMap((line) => walls.map((wall) => gapBetween(line, wall))))).toBeGreaterThan(0.1);
      const drawn = navigationOf(scenarioOf({ ...map, roadmap }, doors));
      const [expected, actual] = [derived, drawn].map((one) =>
        Array.from(one.router().distancesFrom(0), Number.isFinite),
      );
      expect(actual).toEqual(expected);
    });
    return fc.assert(property, RUNS);
  });
});

describe('entry points', () => {
  it('are where the streets leave the map, widest first', () => {
    const entries = entryPoints(crossroads);
    const sides = entries.map((entry) => entry.side);
    expect([sides.slice(0, 2).sort(), sides.slice(2).sort()]).toEqual([
      ['east', 'west'],
      ['north', 'south'],
    ]);
    expect(entries.find((entry) => entry.side === 'north')?.at[1]).toBeGreaterThan(39);
  });

  it('are not at the back of shops with a street behind them', () => {
    const shops = [10, 110].map((x) => ({ ...box('shop', x, 3, x + 4, 20), wallThickness: 0.2 }));
    const doors = [10, 110].map((x) => ({ id: 'door', from: [x + 1, 20] as Point, to: [x + 3, 20] as Point }));
    const [floor] = navigationOf(scenarioOf({ areas: [box('site', 0, 0, 130, 40), ...shops], doors })).ground.floors;
    const entries = entryPoints(floor);
    expect(entries.length).toBeGreaterThan(1);
    expect(entries.filter(({ at }) => shops.some(({ outline }) => ringContains(outline, at)))).toEqual([]);
  });

  it('are on each side of a bare square', () => {
    const [square] = navigationOf(scenarioOf({ areas: [box('square', 0, 0, 30, 30)] })).ground.floors;
    expect(entryPoints(square).map((entry) => entry.side)).toEqual(['west', 'east', 'south', 'north']);
  });
});
