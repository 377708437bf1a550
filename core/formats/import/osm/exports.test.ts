import { describe, expect, test } from 'vitest';
import { OsmWriter } from '../../../bench/osm-writer.ts';
import { rectangle } from '../../../common/geometry.ts';
import { collection, feature } from '../testing/arcade.ts';
import { countIn, imported, walkableArea, walkMetres } from '../testing/imports.ts';
import { OVERPASS_ELEMENTS, overpassJson } from '../testing/overpass.ts';
import { pbfOf } from '../testing/pbf-writer.ts';

const position = ({ lat, lon }) => `lat="${lat}" lon="${lon}"`;
const nodesXml = ({ nodes = [], geometry = [] }) =>
  Array.from(
    { length: Math.max(nodes.length, geometry.length) },
    (_, step) => `<nd ${nodes[step] ? `ref="${nodes[step]}"` : ''} ${geometry[step] ? position(geometry[step]) : ''}/>`,
  ).join('');
const elementXml = ({ type, id, tags = {}, members = [], center, ...way }) =>
  [
    `<${type} id="${id}">`,
    center ? `<center ${position(center)}/>` : '',
    nodesXml(way),
    ...members.map((member) => `<member type="way" ref="${member.ref}">${nodesXml(member)}</member>`),
    ...Object.entries(tags).map(([key, value]) => `<tag k="${key}" v="${value}"/>`),
    `</${type}>`,
  ].join('');

async function town(draw) {
  const osm = new OsmWriter();
  draw(osm);
  return imported('town.osm', osm.xml());
}
const between = (result, ...names) => {
  const [from, to] = names.map((name) => result.scenario.places.find((place) => place.name === name));
  return walkMetres(result, from.at, to.at, [from.floor, to.floor]);
};

describe('Overpass', () => {
  test('JSON and XML with geometry give the same streets, square and shop, and a bare repeat changes nothing', async () => {
    const json = await imported('export.json', overpassJson());
    // Streets of 143 and 111 m by 9 m, and a square of 43 by 44.5 m.
    expect(walkableArea(json) / (143.4 * 9 + 106.7 * 9 + 43 * 44.5 + 64)).toBeCloseTo(1, 1);
    expect(json.scenario.places).toMatchObject([{ type: 'bakery', name: 'Bäckerei' }]);
    const repeated = [...OVERPASS_ELEMENTS, { type: 'way', id: 2, nodes: [2, 4] }];
    expect((await imported('export.osm', `<osm>${repeated.map(elementXml).join('\n')}</osm>`)).scenario).toEqual(
      json.scenario,
    );
  });

  test.each([
    ['a.json', '{"elements":[],"remark":"runtime error: Query timed out"}'],
    ['a.osm', '<osm><remark> runtime error: Query timed out </remark></osm>'],
  ])('a query that failed is refused (%s)', async (name, text) => {
    await expect(imported(name, text)).rejects.toThrow(/did not finish.*timed out/);
  });
});

describe('tags', () => {
  const block = (shortCut, gate) =>
    town((osm) => {
      if (gate) osm.node([6, 0], gate);
      osm.way(
        [
          [0, 0],
          [0, 100],
          [60, 100],
          [60, 0],
        ],
        { highway: 'residential' },
      );
      osm.way(
        [
          [0, 0],
          [6, 0],
          [60, 0],
        ],
        { highway: 'service', ...shortCut },
      );
      osm.node([-6, 0], { shop: 'books', name: 'West' });
      osm.node([66, 0], { shop: 'books', name: 'East' });
    });

  test.each([
    [{}, undefined, true],
    [{ foot: 'use_sidepath' }, undefined, false],
    [{}, { barrier: 'gate' }, true],
    [{}, { barrier: 'gate', locked: 'yes' }, false],
    [{}, { barrier: 'gate', access: 'private' }, false],
    [{}, { barrier: 'gate', access: 'private', foot: 'yes' }, true],
    [{}, { barrier: 'bollard', access: 'no' }, true],
  ])('a short cut with %j and %j is open: %s', async (shortCut, gate, isOpen) => {
    expect(between(await block(shortCut, gate), 'West', 'East') < 100).toBe(isOpen);
  });

  test.each([
    [{ parking: 'underground' }, 0],
    [{ layer: '-1' }, 0],
    [{ layer: '-1', 'building:levels': '3' }, 400],
    [{}, 400],
  ])('a building with %j takes %d m² from a square', async (tags, taken) => {
    const result = await town((osm) => {
      osm.ring(rectangle(0, 0, 50, 50), { highway: 'pedestrian', area: 'yes' });
      osm.ring(rectangle(10, 10, 30, 30), { building: 'parking', ...tags });
    });
    expect(Math.abs(2500 - taken - walkableArea(result))).toBeLessThan(15);
  });

  test('shops at one position all survive', async () => {
    const street = feature(
      'LineString',
      [
        [8, 50],
        [8.002, 50],
      ],
      { highway: 'residential' },
    );
    const shops = ['A', 'B', 'C'].map((name) => feature('Point', [8.002, 50], { shop: 'books', name }));
    const { scenario } = await imported('a.geojson', collection([street, ...shops]));
    expect(scenario.places.map(({ name }) => name)).toEqual(['A', 'B', 'C']);
  });
});

describe('indoor tags', () => {
  function mall(osm) {
    osm.ring(rectangle(0, 4, 30, 10), { indoor: 'corridor', level: '0;1' });
    osm.ring(rectangle(0, 10, 10, 20), { indoor: 'room', level: '1', shop: 'books', name: 'Upstairs' });
    osm.way(
      [
        [12, 7],
        [20, 7],
      ],
      { highway: 'steps', level: '0;1' },
    );
    osm.way(
      [
        [25, 7],
        [25, -40],
      ],
      { highway: 'footway' },
    );
    osm.node([27, -40], { shop: 'bakery', name: 'Outside' });
  }

  test('are read from XML and PBF alike, with the footways', async () => {
    const osm = new OsmWriter();
    mall(osm);
    for (const result of [
      await imported('a.osm', osm.xml()),
      await imported('a.osm.pbf', await pbfOf(osm.xml(), true)),
    ]) {
      expect(result.scenario.map.floors).toHaveLength(2);
      expect(between(result, 'Outside', 'Upstairs')).toBeLessThan(100);
    }
  });

  test('in a town give rooms that are reached from its streets; a shop that is not gets a door on the street', async () => {
    const result = await town((osm) => {
      mall(osm);
      osm.ring(rectangle(0, 4, 30, 20), { building: 'retail' });
      osm.ring(rectangle(0, 10, 10, 20), { indoor: 'room', level: '3', shop: 'books', name: 'No stairs' });
      for (let x = 0; x < 300; x += 50)
        osm.way(
          [
            [x - 75, -40],
            [x - 25, -40],
          ],
          { highway: 'residential' },
        );
    });
    const floors = Object.fromEntries(result.scenario.places.map(({ name, floor }) => [name, floor]));
    expect(floors).toEqual({ Outside: 'ground', 'No stairs': 'ground', Upstairs: 'above-1' });
    expect(countIn(result.report.read, /streets and footways/)).toBeGreaterThan(5);
    expect(between(result, 'Outside', 'Upstairs')).toBeLessThan(100);
  });

  test.each([[[0, 1]], ['[0, 1]'], ['0,1'], ['G;L1']])('may give levels as %j', async (level) => {
    const hall = feature('Polygon', [rectangle(0, 0, 20, 5)], { indoor: 'corridor', level });
    expect((await imported('a.geojson', collection([hall]))).scenario.map.floors).toHaveLength(2);
  });
});
