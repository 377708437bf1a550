import { expect, test } from 'vitest';
import { rectangle } from '../../../common/geometry.ts';
import { feature } from '../testing/arcade.ts';
import { imported, walkableArea } from '../testing/imports.ts';

const plan = (name, x, y, width, height = width) =>
  JSON.stringify({
    type: 'FeatureCollection',
    crs: { type: 'name', properties: { name } },
    features: [feature('Polygon', [rectangle(x, y, x + width, y + height)])],
  });

// Each plan begins at its grid's defining point, whose position is part of the system's definition.
test.each([
  ['urn:ogc:def:crs:EPSG::2263', 984_250, 0, 328.083, -74, 40.1667],
  ['http://www.opengis.net/def/crs/EPSG/0/32756', 500_000, 10_000_000, 99.96, 153, 0],
  ['EPSG:2056', 2_600_000, 1_200_000, 100, 7.4386, 46.9511],
  ['EPSG:900913', 0, 8_399_738, 200 / 1.0021, 0, 60],
  ['+proj=tmerc +lat_0=50 +lon_0=8 +units=ft +ellps=GRS80', 0, 0, 328.084, 8, 50],
])('%s gives a hectare in its place', async (name, x, y, side, longitude, latitude) => {
  const result = await imported('a.geojson', plan(name, x, y, side));
  expect(walkableArea(result) / 10_000).toBeCloseTo(1, 2);
  expect(result.scenario.map.origin).toEqual({
    longitude: expect.closeTo(longitude, 2),
    latitude: expect.closeTo(latitude, 2),
  });
});

test('degrees are read in any geographic system, in either order, and under a wrong name', async () => {
  const usual = walkableArea(await imported('a.geojson', plan('CRS84', 139.7, 35.7, 0.001)));
  for (const text of [
    plan('EPSG:6668', 139.7, 35.7, 0.001),
    plan('EPSG:4326', 35.7, 139.7, 0.001),
    plan('EPSG:3857', 139.7, 35.7, 0.001),
  ])
    expect(walkableArea(await imported('a.geojson', text))).toBeCloseTo(usual, 0);
});

test('an unknown system is asked about, and the answer holds', async () => {
  const text = plan('EPSG:99999', 5000, 7000, 100);
  await expect(imported('a.geojson', text)).rejects.toThrow(/"EPSG:99999", is not known.*--units/);
  expect(walkableArea(await imported('a.geojson', text, { units: 'ft' }))).toBeCloseTo(929, 0);
});
