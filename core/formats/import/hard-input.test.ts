import { constants, deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { OsmWriter } from '../../bench/osm-writer.ts';
import { rectangle } from '../../common/geometry.ts';
import { InputError } from '../../common/input-error.ts';
import { ignoreProgress } from '../../common/progress.ts';
import { refuseErrors } from '../../scenario/checks/index.ts';
import { attemptImport } from './import-file.ts';
import { arcade } from './testing/arcade.ts';
import { block, box, circle, cottage, dxf, entity, insert, polyline } from './testing/dxf-writer.ts';
import { officeIfc } from './testing/ifc-office.ts';
import { imported, SAVED_FORMS } from './testing/imports.ts';
import { cuboid, glb, obj, slope } from './testing/models.ts';
import { mutated } from './testing/mutations.ts';
import { overpassJson } from './testing/overpass.ts';
import { pbfBlock, pbfOf } from './testing/pbf-writer.ts';
import { venueFiles, zipOf } from './testing/venue.ts';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 60);

function hamlet(): string {
  const osm = new OsmWriter();
  const [a, b, c, d] = rectangle(0, 0, 60, 40);
  osm.way([a, b, c], { highway: 'residential', name: 'Große Straße' });
  osm.way([c, [30, -20]], { highway: 'footway', bridge: 'yes', layer: '1', width: '3' });
  osm.multipolygon([osm.way([a, d, c]), osm.way([a, c])], { highway: 'pedestrian' });
  osm.ring(rectangle(5, -18, 20, -6), { building: 'house', 'building:levels': '2' });
  osm.node([66, 20], { shop: 'bakery', name: 'Bäckerei', opening_hours: 'Mo-Fr 07:00-18:00' });
  return osm.xml();
}

const CURVES = [
  polyline('A-COLS', [
    [1, 4, 0.5],
    [2, 4],
    [2, 5],
  ]),
  entity('ELLIPSE', 'A-COLS', 10, 7, 20, 4, 11, 0.5, 21, 0, 40, 0.5),
  entity(
    'SPLINE',
    'A-COLS',
    71,
    2,
    ...[0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]),
    10,
    6,
    20,
    1,
    10,
    7,
    20,
    2,
    10,
    8,
    20,
    1,
  ),
  entity('HATCH', 'A-WALL', 92, 1, 93, 1, 72, 2, 10, 9, 20, 1, 40, 0.3, 50, 0, 51, 360, 73, 1),
  insert('A-COLS', 'post', [3, 3], 70, 2, 44, 1),
];
const SOLIDS = [
  cuboid('floor', [0, 0, -0.2], [20, 10, 0]),
  slope('ramp', [2, 0, 0], [15, 2, 2.5]),
  cuboid('Café', [15, 0, 2.3], [20, 10, 2.5]),
];
const TEXTS = {
  'a.osm': hamlet(),
  'a.dxf': dxf([...cottage(), ...CURVES], { blocks: [block('post', [circle('0', [0, 0], 0.1)])] }),
  'a.wkt':
    'GEOMETRYCOLLECTION (POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0),\n(2 2, 4 2, 4 4)),\nLINESTRING (9 0, 9 6), MULTIPOINT ((1 1), (19 9)))',
  'a.geojson': arcade(),
  'a.json': overpassJson(),
  'a.obj': obj(SOLIDS),
  'a.csv': 'name,type,x,y,hours,capacity,weight\nCafé,cafe,1.5,2,Mo-Fr 08:00-18:00,4,1\n"B, C",shop,3,4,24/7,,2\n',
};
const SAMPLES = {
  ...TEXTS,
  'a.osm.pbf': await pbfOf(hamlet(), false),
  'a.osm.gz': gzipSync(hamlet()),
  'a.zip': zipOf(venueFiles()),
  'a.ifc': officeIfc(),
  'a.glb': await glb(SOLIDS),
};

test.each(Object.entries(SAMPLES))('mutations of %s give a sound scenario or a named error', async (name, sample) => {
  // Each IFC file starts a WebAssembly instance.
  for (let seed = 0; seed < (name === 'a.ifc' ? ROUNDS / 2 : ROUNDS); seed++) {
    const outcome = await attemptImport({ name, bytes: mutated(sample, seed) }, { populate: seed % 2 }, ignoreProgress)
      .then((attempt) =>
        'fault' in attempt
          ? attempt.fault.place.file?.split('/')[0]
          : (refuseErrors(attempt.imported.scenario) ?? name),
      )
      .catch((error: Error) => error.stack);
    expect(outcome, `seed ${seed}`).toBe(name);
  }
});

test.each(Object.entries(TEXTS))('%s reads alike however it is saved', async (name, text) => {
  const { scenario } = await imported(name, text);
  for (const [form, save] of Object.entries(SAVED_FORMS))
    expect((await imported(name, save(text))).scenario, form).toEqual(scenario);
});

describe('refusals', () => {
  const spaces = (megabytes: number): Uint8Array =>
    Buffer.concat(Array(megabytes / 8).fill(gzipSync(Buffer.alloc(2 ** 23, ' '))));
  const nestedBlocks = (depth: number, copies: number): string =>
    dxf([insert('0', 'b0', [0, 0])], {
      blocks: Array.from({ length: depth }, (_, level) =>
        block(`b${level}`, Array(copies).fill(insert('0', `b${level + 1}`, [0, 0]))),
      ),
    });
  /** Blocks of a megabyte in one stream, which is quicker than packing it all. */
  function zipBomb(megabytes: number): Uint8Array {
    const block = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
    const archive = Buffer.from(zipOf({ 'a.ifc': Buffer.concat(Array(megabytes).fill(block)) }));
    archive.writeUInt16LE(8, 8);
    return archive;
  }
  const post = { blocks: [block('post', [circle('0', [0, 0], 1)])] };
  const gltf = (fields: object): string => JSON.stringify({ asset: { version: '2.0' }, ...fields });

  test.each<[string, string, () => string | Uint8Array, RegExp]>([
    ['a gzip bomb', 'a.dxf.gz', () => spaces(208), /unpacks to more than 200 MB/],
    ['a zip bomb', 'a.zip', () => zipBomb(240), /unpacks to more than 200 MB/],
    ['a PBF bomb', 'a.osm.pbf', () => pbfBlock('OSMData', Buffer.alloc(2 ** 26)), /byte 0: .*damaged/],
    ['an endless attribute', 'a.osm', () => `<osm a="${'x'.repeat(2 ** 23)}`, /limit of 4 MB/],
    ['deep XML', 'a.osm', () => `<osm>${'<a>'.repeat(50_000)}`, /line 1: .*nested deeper/],
    ['XML entities', 'a.osm', () => '<!DOCTYPE osm [<!ENTITY a "aaaa">]><osm v="&a;"/>', /undefined entity/],
    ['other XML', 'a.osm', () => '<gpx/>', /not OpenStreetMap data/],
    ['a map cut short', 'a.osm', () => hamlet().slice(0, 700), /line \d+: .*not sound XML/],
    ['blocks that multiply', 'a.dxf', () => nestedBlocks(12, 10), /line \d+: .*expand to more entities/],
    ['deep blocks', 'a.dxf', () => nestedBlocks(5000, 1), /nested deeper/],
    [
      'a block in itself',
      'a.dxf',
      () => dxf([insert('0', 'b', [0, 0])], { blocks: [block('b', [insert('0', 'b', [1, 1])])] }),
      /"b" holds itself/,
    ],
    [
      'a vast array of blocks',
      'a.dxf',
      () => dxf([insert('0', 'post', [0, 0], 70, 30_000, 71, 30_000)], post),
      /expand to more entities/,
    ],
    [
      'too many curves',
      'a.dxf',
      () => dxf([insert('0', 'post', [0, 0], 70, 500, 71, 500)], post),
      /more vertices than the limit/,
    ],
    [
      'a plan cut short',
      'a.dxf',
      () => dxf([box('0', 0, 0, 9, 9)]).replace(/0\nENDSEC\n0\nEOF\n$/, ''),
      /cut short, in its ENTITIES/,
    ],
    ['a DWG drawing', 'a.dwg', () => 'AC1032\0\0', /DWG.*Save it as DXF: with Save As/],
    ['deep WKT', 'a.wkt', () => 'GEOMETRYCOLLECTION('.repeat(50_000), /nested deeper/],
    ['deep GeoJSON', 'a.geojson', () => '{"type":"GeometryCollection","geometries":['.repeat(50_000), /nest/],
    ['a face with no vertex', 'a.obj', () => 'v 0 0 0\nf 1 2 3', /line 2: there is no vertex "2"/],
    [
      'a billion vertices',
      'a.gltf',
      () => gltf({ accessors: [{ count: 1e9, type: 'VEC3', componentType: 5126 }] }),
      /more vertices/,
    ],
    [
      'compressed glTF',
      'a.gltf',
      () => gltf({ extensionsRequired: ['KHR_draco_mesh_compression'] }),
      /without compression/,
    ],
    ['an unknown ending', 'a.skp', () => '', /must end in/],
  ])('%s', async (_, name, content, cause) => {
    const error = await imported(name, content()).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ place: { file: name }, message: expect.stringMatching(cause) });
  });
});
