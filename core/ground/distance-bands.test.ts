import { expect, it } from 'vitest';
import { signedArea } from '../common/geometry.ts';
import type { Ring } from '../scenario/map.ts';
import { distanceBands } from './distance-bands.ts';
import { box, navigationOf, scenarioOf } from './testing/maps.ts';

function areaOf(triangles: Float64Array): number {
  let area = 0;
  for (let i = 0; i < triangles.length; i += 6) {
    area += signedArea([0, 2, 4].map((at) => [triangles[i + at], triangles[i + at + 1]]) as Ring);
  }
  return area;
}

it('cuts an open square into rings, and leaves out an island', () => {
  const navigation = navigationOf(
    scenarioOf({ areas: [box('square', 0, 0, 100, 100), box('island', 102, 0, 110, 100)] }),
  );
  const metresTo = navigation.router().distanceField({ x: 50, y: 50, floor: 0 });
  const areas = distanceBands(navigation.ground.floors[0], (x, y) => metresTo({ x, y, floor: 0 }), 20, 5).map(areaOf);
  expect(areas[0] / (Math.PI * 20 ** 2)).toBeCloseTo(1, 1);
  expect(areas[1] / (Math.PI * (40 ** 2 - 20 ** 2))).toBeCloseTo(1, 1);
  expect(areas[4]).toBe(0);
  expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(10_000, 3);
});
