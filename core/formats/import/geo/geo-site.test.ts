import { describe, expect, test } from 'vitest';
import { rectangle } from '../../../common/geometry.ts';
import { projectionAround } from '../../projection.ts';
import { arcade, collection, feature } from '../testing/arcade.ts';
import { countIn, imported, isWalkable, walkableArea, walkMetres } from '../testing/imports.ts';

const { toDegrees } = projectionAround({ longitude: -3.2, latitude: 55.9 });

describe('WKT', () => {
  test.each([
    ['POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 4 2, 4 4, 2 4, 2 2))', 96],
    ['multipolygon z (((0 0 1,10 0 1,10 5 1,0 5 1)),EMPTY,\n\t((20 0 1,3e1 0 1,30 5 1,20 5 1)))', 100],
    [
      'SRID=25832;GEOMETRYCOLLECTION(POINT EMPTY,POLYGON((-5 -5,5 -5,5 5,-5 5,-5 -5)))\nPOLYGON((5 0,9 0,9 5,5 5))',
      120,
    ],
    ['POLYGON ((0 0, 8000 0, 8000 5, 0 5))', 40_000],
    ['POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))', 50],
  ])('%s', async (text, area) => {
    expect(walkableArea(await imported('plan.wkt', text))).toBeCloseTo(area);
  });

  test('longitudes and latitudes become metres', async () => {
    const result = await imported(
      'plan.wkt',
      `POLYGON ((${rectangle(0, 0, 40, 25).map((at) => toDegrees(at).join(' '))}))`,
    );
    expect(walkableArea(result)).toBeCloseTo(1000, 0);
    expect(result.scenario.map.origin?.latitude).toBeCloseTo(55.9, 2);
  });

  test('lines alone are paths, on which people are given two ends', async () => {
    const result = await imported('plan.wkt', 'LINESTRING (0 0, 50 0, 50 50)', { populate: 5 });
    const [start, exit] = result.scenario.places;
    expect(walkMetres(result, start.at, exit.at)).toBeGreaterThan(95);
    expect(result.scenario.populations).toMatchObject([{ count: 5, from: { place: start.id } }]);
  });

  test('a fault is named by line and column', async () => {
    await expect(imported('plan.wkt', 'POLYGON ((0 0,\n10 x))')).rejects.toThrow(
      'plan.wkt: line 2, column 4: a number is expected, but there is "X"',
    );
  });
});

describe('GeoJSON', () => {
  test('a plain plan takes roles, levels and places from its properties', async () => {
    const result = await imported(
      'plan.geojson',
      collection([
        feature('Polygon', [rectangle(0, 0, 20, 10)], { level: '0;1' }),
        feature('Polygon', [rectangle(2, 2, 4, 4)], { kind: 'obstacle', level: 1 }),
        feature('Point', [10, 10.5], { type: 'Café', name: 'Bean', hours: '08:00-17:00' }),
      ]),
    );
    expect(walkableArea(result)).toBeCloseTo(396);
    expect(result.scenario.places).toMatchObject([{ type: 'cafe', name: 'Bean', hours: '08:00-17:00', at: [10, 9.7] }]);
  });

  test('streets with OpenStreetMap tags make a town', async () => {
    const street = feature('LineString', [toDegrees([0, 0]), toDegrees([100, 0])], {
      tags: { highway: 'residential' },
    });
    const house = feature('Polygon', [rectangle(10, 6, 20, 16).map(toDegrees)], { building: 'house' });
    const result = await imported('town.geojson', collection([street, house]));
    expect([result.people, result.scenario.map.buildings.length]).toEqual(['errands', 1]);
  });

  test('indoor tags give floors, rooms, doors, stairs and a lift', async () => {
    const result = await imported('arcade.geojson', arcade());
    const { map, places } = result.scenario;
    expect(map.connectors).toMatchObject([
      { kind: 'lift', stops: [{ floor: 'ground' }, { floor: 'level-1' }] },
      {
        kind: 'stairs',
        stops: [
          { floor: 'ground', at: [31, 1.5] },
          { floor: 'level-1', at: [24, 1.5] },
        ],
      },
    ]);
    expect(places).toMatchObject([
      { type: 'bakery', floor: 'ground', hours: 'Mo-Sa 07:00-18:00' },
      { type: 'cafe', floor: 'level-1' },
    ]);
    expect([2, 5].map((x) => isWalkable(result, [x, 6]))).toEqual([true, false]);
    expect(countIn(result.report.repaired, /doors added/)).toBe(1);
    expect(walkMetres(result, places[0].at, places[1].at, ['ground', 'level-1'])).toBeLessThan(80);
  });

  test('the same building in degrees has the same area', async () => {
    const [metres, degrees] = await Promise.all([
      imported('a.geojson', arcade()),
      imported('b.geojson', arcade(toDegrees)),
    ]);
    expect(walkableArea(degrees)).toBeCloseTo(walkableArea(metres), 0);
  });

  test('a fault is named by its field', async () => {
    await expect(imported('a.geojson', collection([feature('Point', ['1', 2])]))).rejects.toThrow(
      /a\.geojson: features\[0\]\.geometry\.coordinates: /,
    );
  });
});
