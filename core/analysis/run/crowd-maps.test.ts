import { expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { frameReader } from '../../crowd/frames/frame-reader.ts';
import { buildGround } from '../../ground/ground.ts';
import { cellAt } from '../maps/grid.ts';
import type { HeatMap } from '../maps/heat-map.ts';
import { smoothed } from '../maps/smooth.ts';
import { corridor, type Motion, START, scriptedRun } from '../testing/fixtures.ts';
import { crowdMaps, densityNow } from './crowd-maps.ts';
import { measuredFloor } from './windows.ts';

const hall = measuredFloor(0, [{ outline: rectangle(0, 0, 100, 10), holes: [] }]);
const valueAt = (map: HeatMap, x: number, y: number): number => map.values[cellAt(map.grid, x, y)];

/** Four to a square metre, from x = 10 to 20 and across the whole hall. */
function lattice(until: number): Motion[] {
  return Array.from(
    { length: 400 },
    (_, index): Motion =>
      (seconds) =>
        seconds < until
          ? { at: [10.25 + (index % 20) / 2, 0.25 + Math.floor(index / 20) / 2], doing: 'waiting' }
          : undefined,
  );
}

test('an even crowd has one density, against the wall as in the middle', () => {
  const now = densityNow(hall, frameReader(scriptedRun(corridor(), 2, lattice(2)))(START));
  expect([valueAt(now, 15, 5), valueAt(now, 15, 0.1), valueAt(now, 40, 5)]).toEqual([4, 4, 0]);
  expect(valueAt(now, 15, -0.5)).toBeNaN();
});

test('only walkable ground counts as area', () => {
  const ledge = measuredFloor(0, [{ outline: rectangle(0, 0, 100, 0.5), holes: [] }]);
  const run = scriptedRun(corridor(), 2, [() => ({ at: [15.5, 0.25] })]);
  expect(valueAt(densityNow(ledge, frameReader(run)(START)), 15.5, 0.25)).toBeCloseTo(1 / 1.5);
});

test('a crowd that is there for a quarter of the time has a quarter of its peak as its mean', () => {
  const run = scriptedRun(corridor(), 199, lattice(50));
  const { meanDensity, peakDensity, congestion } = crowdMaps(run, hall);
  expect([meanDensity, peakDensity, congestion].map((map) => valueAt(map, 15, 5))).toEqual([1, 4, 0]);
  expect(valueAt(crowdMaps(run, hall, [START + 40, START + 59]).meanDensity, 15, 5)).toBe(2);
  expect(valueAt(crowdMaps(run, hall, [START + 60, START + 199]).peakDensity, 15, 5)).toBe(0);
});

test('speed is that of the walkers, and only the slow ones are in congestion', () => {
  const walker =
    (y: number, speed: number): Motion =>
    (seconds) => ({ at: [0.1 + speed * seconds, y] });
  const { speed, congestion } = crowdMaps(scriptedRun(corridor(), 70, [walker(2.5, 1.25), walker(7.5, 0.25)]), hall);
  expect(valueAt(speed, 10, 2.5)).toBeCloseTo(1.25, 2);
  expect(valueAt(speed, 10, 7.5)).toBeCloseTo(0.25, 2);
  expect(valueAt(speed, 50, 7.5)).toBeNaN();
  // 12 s to cross a window of 3 m by 3 m.
  expect(valueAt(congestion, 10, 7.5)).toBeCloseTo(12 / 9);
  expect(valueAt(congestion, 10, 2.5)).toBe(0);
});

test('people on another floor, or between floors, are not counted', () => {
  const run = scriptedRun(corridor(), 5, [() => ({ at: [5, 5], floor: 1 }), () => ({ at: [5, 5], doing: 'riding' })]);
  expect(valueAt(crowdMaps(run, hall).peakDensity, 5, 5)).toBe(0);
});

test.each([20, 20.3, 20.5, 20.8])('a crowd against a thin wall at x = %f shows on its own side only', (wallX) => {
  const scenario = corridor();
  scenario.map.walls = [{ id: 'wall', path: rectangle(wallX, -1, wallX, 11).slice(1, 3) }];
  const { polygons } = buildGround(scenario).floors[0];
  const crowd = Array.from(
    { length: 400 },
    (_, index): Motion =>
      () => ({
        at: [wallX - 0.35 - (index % 20) / 2, 0.25 + Math.floor(index / 20) / 2],
      }),
  );
  const { peakDensity } = crowdMaps(scriptedRun(scenario, 2, crowd), measuredFloor(0, polygons));
  const fine = smoothed(peakDensity, polygons, 0.1);
  for (const metres of [0.2, 0.6, 1.2]) {
    expect(valueAt(fine, wallX + metres, 5)).toBe(0);
    expect(Math.abs(valueAt(fine, wallX - metres, 5) - 4)).toBeLessThan(0.7);
  }
});
