import { expect, test } from 'vitest';
import { buildGround } from '../../ground/ground.ts';
import { footfallChanges, streetFootfall } from '../street-footfall.ts';
import { corridor, leg } from '../testing/fixtures.ts';
import { footfallDifference, footfallGrid, footfallMap } from './footfall-map.ts';
import { cellAt, extentOf } from './grid.ts';
import { classOf, differenceLegend, fruinLegend, fruinLevel, type HeatMap, heatPixels } from './heat-map.ts';

const scenario = corridor();
scenario.map.streets = [
  {
    id: 'main',
    name: 'Main Street',
    path: [
      [0, 5],
      [80, 5],
    ],
  },
];
const { floors } = buildGround(scenario);
const over = footfallGrid(extentOf(floors[0].polygons));
const valueAt = (map: HeatMap, x: number, y: number): number => map.values[cellAt(map.grid, x, y)];
const through = leg(3, [1, 5], [30, 5], [31, 5], [99, 5]);
const short = leg(2, [30, 4], [1, 4]);

test('a spot counts each leg that passes within reach once, however it bends', () => {
  const map = footfallMap([through, short], 0, floors[0].polygons, over);
  expect([10, 30, 70].map((x) => valueAt(map, x, 5))).toEqual([5, 5, 3]);
  expect(valueAt(map, 70, 9)).toBe(0);
  expect(valueAt(footfallMap([through], 1, floors[0].polygons, over), 10, 5)).toBe(0);
});

test('footfall does not pass through a wall', () => {
  const map = footfallMap([leg(1, [49, 0.5], [49, 2])], 0, floors[0].polygons, over);
  expect([47.6, 50.4].map((x) => valueAt(map, x, 1))).toEqual([1, 0]);
});

test('the difference map is after less before, and is not drawn where nothing changed', () => {
  const [a, b] = [[through], [short]].map((legs) => footfallMap(legs, 0, floors[0].polygons, over));
  expect([10, 70].map((x) => valueAt(footfallDifference(a, b), x, 5))).toEqual([-1, -3]);
  expect(heatPixels(footfallDifference(a, a)).some(Boolean)).toBe(false);
});

test('streets, doors and counters count those who cross them, both ways', () => {
  const counts = streetFootfall(scenario, floors, [through, short, leg(1, [52, 9], [52, 1])]);
  expect(counts.map(({ id, people, busiest }) => [id, people, busiest])).toEqual([
    ['Main Street', 4, 5],
    ['gap', 3, 3],
    ['middle', 3, 3],
  ]);
  const changes = footfallChanges(counts, streetFootfall(scenario, floors, [through]));
  expect(changes).toMatchObject([{ name: 'Main Street', before: 4, after: 3 }]);
});

test('rises and falls of one size get mirrored classes', () => {
  const legend = differenceLegend(150);
  for (const size of [1, 9, 10, 49, 50, 99, 100, 150]) expect(classOf(legend, size) + classOf(legend, -size)).toBe(6);
});

test.each([
  [4, 'A'],
  [3, 'B'],
  [2, 'C'],
  [1, 'D'],
  [0.5, 'E'],
  [0.4, 'F'],
])('%f m² a person is level %s', (space, level) => {
  const legend = fruinLegend('');
  expect([fruinLevel(1 / space), legend.classes[classOf(legend, 1 / space)].label[0]]).toEqual([level, level]);
});
