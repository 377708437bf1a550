import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { generatedTownXml } from '../../../bench/generated-town.ts';
import { OsmWriter, type TagList, WRITTEN_ORIGIN } from '../../../bench/osm-writer.ts';
import { distanceBetween, rectangle } from '../../../common/geometry.ts';
import { buildGround } from '../../../ground/ground.ts';
import { buildNavigation } from '../../../ground/navigation.ts';
import type { Point } from '../../../scenario/map.ts';
import { emptyMap, emptyScenario } from '../../../scenario/scenario.ts';
import { projectionAround } from '../../projection.ts';
import { countIn, imported, isWalkable, walkMetres } from '../testing/imports.ts';
import { pbfOf } from '../testing/pbf-writer.ts';

const STREET = { highway: 'residential' };
const along = (...xs: number[]): Point[] => xs.map((x) => [x, 0]);
const north = (x: number, ...ys: number[]): Point[] => ys.map((y) => [x, y]);

/** In the coordinates in which it is written. */
function town(draw: (osm: OsmWriter) => unknown): ReturnType<typeof imported> {
  const osm = new OsmWriter();
  draw(osm);
  const scenario = { ...emptyScenario(), map: { ...emptyMap(), origin: WRITTEN_ORIGIN } };
  return imported('town.osm', osm.xml(), { into: { scenario } });
}

/** A street from west to east, a way across it from south to north, and a detour that joins the two in the west. */
const crossing = (tags: TagList, halfSpan = 15): ReturnType<typeof imported> =>
  town((osm) => {
    osm.way(along(-100, 100), STREET);
    osm.way(north(0, -60, -halfSpan), STREET);
    osm.way(north(0, -halfSpan, halfSpan), { ...STREET, ...tags });
    osm.way(north(0, halfSpan, 60), STREET);
    osm.way([...north(0, -60), ...north(-100, -60, 0)], STREET);
  });

describe('ground', () => {
  test.each([
    ['a bridge', { bridge: 'yes' }, 15, 'above-1'],
    ['a tunnel', { tunnel: 'yes', layer: '-2' }, 15, 'below-2'],
    ['a bridge shorter than the street under it is wide', { bridge: 'yes' }, 4, 'above-1'],
  ])('%s does not meet the street that it crosses', async (_, tags, halfSpan, floor) => {
    const result = await crossing(tags, halfSpan);
    expect(result.scenario.map.floors.map(({ id }) => id)).toEqual(['ground', floor]);
    expect(walkMetres(result, [0, -50], [0, 50])).toBeCloseTo(100, 0);
    expect(walkMetres(result, [0, 50], [50, 0])).toBeGreaterThan(350);
  });

  test('a bridge over no way stays on the ground, and so does a square with only a layer', async () => {
    const { scenario } = await town((osm) => {
      osm.way(along(0, 50), STREET);
      osm.way(along(50, 80), { ...STREET, bridge: 'yes', layer: '1' });
      osm.ring(rectangle(10, -20, 40, 20), { highway: 'pedestrian', area: 'yes', layer: '1' });
    });
    expect(scenario.map.floors).toHaveLength(1);
  });

  test('steps between levels become stairs', async () => {
    const result = await town((osm) => {
      osm.way([...along(-50, 50), [50, 30], [0, 30]], STREET);
      osm.way(north(0, 30, 20), { highway: 'steps' });
      osm.way(north(0, 20, -20), { highway: 'footway', bridge: 'yes' });
    });
    expect(result.scenario.map.connectors.map(({ kind }) => kind)).toEqual(['stairs']);
    expect(walkMetres(result, [0, 30], [0, -19], ['ground', 'above-1'])).toBeLessThan(70);
  });

  test('buildings narrow a street, but a passage leads through one', async () => {
    const result = await town((osm) => {
      osm.way(along(0, 100), { highway: 'footway', tunnel: 'building_passage', layer: '-1', width: '6' });
      osm.ring(rectangle(40, -20, 60, 20), { building: 'yes' });
    });
    expect(result.scenario.map.floors).toHaveLength(1);
    expect([isWalkable(result, [30, 2.5]), isWalkable(result, [50, 2.5]), isWalkable(result, [50, 0.5])]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('a multipolygon of several ways is a square with a hole', async () => {
    const [a, b, c, d] = rectangle(0, 0, 60, 60);
    const result = await town((osm) =>
      osm.multipolygon([osm.way([a, b, c]), osm.ring(rectangle(20, 20, 40, 40)), osm.way([a, d, c])], {
        highway: 'pedestrian',
      }),
    );
    expect([isWalkable(result, [10, 30]), isWalkable(result, [30, 30])]).toEqual([true, false]);
  });

  test('the hole of a multipolygon whose outline is missing is not taken for the square', async () => {
    const result = await town((osm) => {
      osm.way(along(0, 100), STREET);
      osm.multipolygon([9999, osm.ring(rectangle(20, 0, 40, 40))], { highway: 'pedestrian' });
    });
    expect([isWalkable(result, [30, 30]), countIn(result.report.leftOut, /outlines with missing/)]).toEqual([false, 1]);
  });

  test('a street across the seam of two tiles is whole, and as wide there as elsewhere', async () => {
    const result = await town((osm) =>
      osm.way(
        [
          [-300, -300],
          [700, 600],
        ],
        STREET,
      ),
    );
    expect(result.scenario.map.areas).toHaveLength(1);
    expect(result.scenario.map.areas[0].outline.length).toBeLessThan(16);
  });

  test('missing nodes, private ways and islands are reported', async () => {
    const result = await town((osm) => {
      osm.way([...along(0, 100), 9999, ...along(150, 170)], STREET);
      osm.way(north(0, 0, 50), { highway: 'service', access: 'private' });
    });
    expect(countIn(result.report.repaired, /missing nodes/)).toBe(1);
    expect(countIn(result.report.leftOut, /private/)).toBe(1);
    expect(countIn(result.report.leftOut, /islands/)).toBe(1);
    expect([...along(50, 125, 160), ...north(0, 30)].map((at) => isWalkable(result, at))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test('a map with nothing to walk on is refused', async () => {
    await expect(town((osm) => osm.way(along(0, 100), { highway: 'motorway' }))).rejects.toThrow(
      /town\.osm: .*no streets/,
    );
  });
});

test('places have doors, names, hours and weights', async () => {
  const { scenario, report } = await town((osm) => {
    osm.way(along(0, 200), { ...STREET, name: 'High Street' });
    osm.node([18, 6], { entrance: 'main' });
    osm.ring([[10, 6], [18, 6], ...rectangle(10, 6, 20, 16).slice(1)], { building: 'house', 'addr:country': 'FR' });
    osm.ring(rectangle(30, 6, 50, 16), { building: 'apartments', 'building:levels': '5' });
    osm.ring(rectangle(60, 6, 63, 9), { building: 'yes' });
    osm.node([100, 9], { shop: 'bakery', name: 'Crumb & Co', opening_hours: 'Mo-Fr 06:00-18:00; PH off' });
    osm.node([120, -9], { shop: 'butcher', opening_hours: 'when we feel like it' });
    osm.node([120, 400], { amenity: 'bank', name: 'Far' });
  });
  const [bakery, butcher, house, flats, ...others] = scenario.places;
  expect(others).toEqual([]);
  expect(bakery).toMatchObject({ type: 'bakery', name: 'Crumb & Co', hours: 'Mo-Fr 06:00-18:00; PH off' });
  expect(distanceBetween(bakery.at, [100, 4.2])).toBeLessThan(0.1);
  expect(distanceBetween(house.at, [18, 4.2])).toBeLessThan(0.1);
  expect(butcher.hours).toBeUndefined();
  expect([house.weight, flats.weight]).toEqual([2, 10]);
  expect([countIn(report.repaired, /unreadable/), countIn(report.leftOut, /far from/)]).toEqual([1, 1]);
  expect(scenario.day.country).toBe('FR');
  expect(scenario.map).toMatchObject({ credit: '© OpenStreetMap contributors', streets: [{ name: 'High Street' }] });
});

test('places are sized by their kind, floor area and neighbours', async () => {
  const { scenario } = await town((osm) => {
    osm.way(along(0, 2000), STREET);
    for (const x of [10, 20, 30]) osm.node([x, 9], { shop: 'clothes', name: `Clothes ${x}` });
    osm.node([40, 9], { shop: 'locksmith', name: 'Keys' });
    osm.node([900, 9], { shop: 'clothes', name: 'Lonely' });
    osm.node([50, -5], { highway: 'bus_stop', name: 'Centre' });
    osm.node([1900, -5], { highway: 'bus_stop', name: 'Fields' });
    osm.node([1300, -5], { railway: 'station', name: 'Station' });
    for (const x of [1300, 1330, 1360])
      osm.ring(rectangle(x, 6, x + 20, 16), { building: 'office', height: '35 m', name: 'Tower' });
    osm.ring(rectangle(1390, 6, 1410, 26), { building: 'yes', name: 'Among offices' });
    osm.ring(rectangle(600, 6, 620, 26), { building: 'yes', name: 'Apart' });
  });
  const named = Object.fromEntries(scenario.places.map((place) => [place.name, place]));
  expect(named['Clothes 10'].attraction / named.Lonely.attraction).toBeCloseTo(2, 1);
  expect(named.Keys.attraction).toBeLessThan(named['Clothes 10'].attraction / 5);
  expect(['Station', 'Centre', 'Among offices', 'Apart'].map((name) => named[name].type)).toEqual([
    'station',
    'stop',
    'workplace',
    'home',
  ]);
  expect(named.Station.weight).toBeGreaterThan(10 * named.Centre.weight);
  expect(named.Centre.weight).toBeGreaterThan(named.Fields.weight);
  expect(named.Tower.weight).toBe(20);
});

test('a town without homes gets a day’s visitors, who come over its edges', async () => {
  const osm = new OsmWriter();
  osm.way(along(0, 400), { ...STREET, name: 'High Street' });
  for (const x of [100, 200, 300]) osm.node([x, 9], { shop: 'books' });
  const { scenario, report } = await imported('town.osm', osm.xml(), { populate: 50, date: '2026-03-14' });
  expect(scenario.day.date).toBe('2026-03-14');
  expect(scenario.populations).toMatchObject([{ name: 'Shoppers', count: 50 }]);
  expect(Object.keys(scenario.archetypes[0].own['arrival point'])).toEqual(['map-edge']);
  expect(countIn(report.leftOut, /errands: the map has no homes/)).toBe(1);
});

test.each([1, 2, 3])('every door of generated town %i is on ground that hangs together', async (seed) => {
  const { scenario } = await imported('town.osm', generatedTownXml(3, seed));
  const ground = buildGround(scenario);
  const router = buildNavigation(ground, scenario.places).router();
  expect(scenario.places.length).toBeGreaterThan(150);
  expect(
    scenario.places.filter(({ at }, index) => !ground.floors[0].contains(...at) || router.distance(0, index) > 1000),
  ).toEqual([]);
});

test('XML, gzip and PBF give the same town', async () => {
  const xml = generatedTownXml(2);
  const { scenario } = await imported('town.osm', xml);
  expect((await imported('town.osm.gz', gzipSync(xml))).scenario).toEqual(scenario);
  expect((await imported('town.osm.pbf', await pbfOf(xml))).scenario).toEqual(scenario);
});

test('a degree has its known length, across the date line too', () => {
  const [east, northward] = projectionAround({ longitude: 179.995, latitude: 45 }).toMetres(-179.995, 45.01);
  expect(east * 100).toBeCloseTo(78_847, -1);
  expect(northward * 100).toBeCloseTo(111_132, -1);
});
