import { describe, expect, test, vi } from 'vitest';
import { importFile } from '../import-file.ts';
import { countIn, imported, isWalkable, walkableArea, walkMetres } from '../testing/imports.ts';
import { cuboid, glb, hall, obj, type Solid, slope } from '../testing/models.ts';

const FLOOR = cuboid('floor', [0, 0, -0.2], [20, 10, 0]);
const onFloor = (...solids: Solid[]): ReturnType<typeof imported> => imported('model.obj', obj([FLOOR, ...solids]));

test.each([
  ['OBJ with y up', 'hall.obj', async () => obj(hall())],
  ['OBJ with z up', 'hall.obj', async () => obj(hall(), 'z')],
  ['GLB', 'hall.glb', () => glb(hall())],
])('%s gives two floors, the stairs and the places', async (_, name, content) => {
  const result = await imported(name, await content());
  const { map, places } = result.scenario;
  expect(map.floors.map(({ elevation }) => elevation)).toEqual([0, 3]);
  expect(map.connectors).toMatchObject([{ kind: 'stairs', width: expect.closeTo(2, 0) }]);
  expect(map.connectors[0].stops.map(({ at }) => at[0])).toEqual([expect.closeTo(15.4, 0), expect.closeTo(20, 0)]);
  expect(places).toMatchObject([
    { type: 'bakery', floor: 'ground' },
    { type: 'cafe', floor: 'level-1' },
  ]);
  // The hall and the gallery, less the stairs and the two shops.
  expect(walkableArea(result)).toBeCloseTo(360 + 120 - 9 - 12 - 9, -0.5);
  expect(walkMetres(result, places[0].at, places[1].at, ['ground', 'level-1'])).toBeLessThan(50);
  expect(countIn(result.report.leftOut, /cannot be reached/)).toBeGreaterThan(0);
});

test.each([
  ['a kerb', cuboid('kerb', [9, 0, 0], [11, 10, 0.15]), true],
  ['a knee-high wall', cuboid('wall', [9, 0, 0], [11, 10, 0.45]), false],
  ['a beam overhead', cuboid('beam', [9, 0, 2.1], [11, 10, 2.4]), true],
  ['a beam at head height', cuboid('beam', [9, 0, 1.6], [11, 10, 2.4]), false],
  ['a sheet of no thickness', cuboid('wall', [10, 0, 0], [10, 10, 3]), false],
  ['a shut door', cuboid('Door_01', [10, 0, 0], [10.05, 10, 2]), true],
])('whether one can pass %s', async (_, solid, isPassable) => {
  const result = await onFloor(solid);
  expect(isWalkable(result, [2, 5]) && isWalkable(result, [18, 5]) && walkMetres(result, [2, 5], [18, 5]) < 17).toBe(
    isPassable,
  );
});

test.each([
  ['a gentle slope is a ramp', 2, ['ramp']],
  ['a steep one leads nowhere', 13, []],
])('%s', async (_, footX, kinds) => {
  const { scenario } = await onFloor(
    slope('slope', [footX, 0, 0], [15, 2, 2.5]),
    cuboid('deck', [15, 0, 2.3], [20, 10, 2.5]),
  );
  expect(scenario.map.connectors.map(({ kind }) => kind)).toEqual(kinds);
  expect(scenario.map.floors).toHaveLength(kinds.length + 1);
});

test('a hillside is one floor', async () => {
  const result = await onFloor(slope('foot', [20, 0, 0], [40, 10, 2]), slope('top', [40, 0, 2], [60, 10, 7]));
  expect(result.scenario.map.floors).toHaveLength(1);
  expect(walkMetres(result, [1, 5], [59, 5])).toBeCloseTo(58);
});

test('a concave face keeps its shape', async () => {
  const text = 'v 20 10 0\nv 10 10 0\nv 10 20 0\nv 0 20 0\nv 0 0 0\nv 20 0 0\nf 1 2 3 4 5 6';
  expect(walkableArea(await imported('ell.obj', text))).toBeCloseTo(300, 1);
});

test('a group that is made a place takes its type from its name', async () => {
  const { scenario } = await imported('m.obj', obj([FLOOR, cuboid('Florist_2', [1, 1, 0], [3, 3, 2])]), {
    roles: [['florist*', 'place']],
  });
  expect(scenario.places).toMatchObject([{ type: 'florist', name: 'Florist_2' }]);
});

test.each(['../secret.bin', 'https://example.org/a.bin', '%2Fetc%2Fhosts'])(
  'a glTF file cannot make it read %s',
  async (uri) => {
    const bytes = Buffer.from(JSON.stringify({ asset: { version: '2.0' }, buffers: [{ uri, byteLength: 1 }] }));
    const sibling = vi.fn();
    await expect(importFile({ name: 'a.gltf', bytes, sibling })).rejects.toThrow(/geometry is in another file/);
    expect(sibling).not.toHaveBeenCalled();
  },
);

describe('a shut door of any name', () => {
  const walls = (name: string): Solid[] => [
    cuboid(name, [10, 0, 0], [10.2, 4.5, 3]),
    cuboid(name, [10, 5.5, 0], [10.2, 10, 3]),
  ];
  const lintel = cuboid('lintel', [10, 4.5, 2.1], [10.2, 5.5, 3]);
  const leaf = (name: string, bottom = 0): Solid => cuboid(name, [10.08, 4.5, bottom], [10.12, 5.5, 2.1 + bottom]);

  test.each([
    ['a leaf', [...walls('wall'), leaf('Flush_900')], true],
    [
      'a leaf and its handle in one object with the walls',
      [...walls('all'), leaf('all'), cuboid('all', [10.02, 4.9, 1], [10.18, 5.1, 1.03])],
      true,
    ],
    ['a framed door', [...walls('wall'), lintel, cuboid('M_12', [9.97, 4.5, 0], [10.23, 5.5, 2.1])], true],
    ['a low pier', [...walls('wall'), cuboid('M_12', [10, 4.5, 0], [10.2, 5.5, 2.1])], false],
    ['a tall window', [...walls('wall'), leaf('Window_3')], false],
    [
      'a pane over a sill',
      [...walls('wall'), leaf('M_12', 0.5), cuboid('sill', [10, 4.5, 0], [10.2, 5.5, 0.2])],
      false,
    ],
  ])('%s', async (_, solids, isOpen) => {
    const result = await onFloor(...solids);
    expect(isWalkable(result, [2, 5]) && isWalkable(result, [18, 5])).toBe(isOpen);
  });
});

describe('glTF', () => {
  const floats = (values: number[]): string => Buffer.from(Float32Array.from(values).buffer).toString('base64');
  function gltf(nodes: object[], more: object = {}): string {
    const meshes = [FLOOR, cuboid('post', [0, 0, 0], [1, 2, 3])].map(({ faces }) =>
      faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]).flatMap(([x, y, z]) => [x, z, -y]),
    );
    const lists = [...meshes, [2, 0, -2, 6, 0, -2], [1, 1, 1, 3, 1, 1]];
    return JSON.stringify({
      asset: { version: '2.0' },
      nodes,
      meshes: meshes.map((_, POSITION) => ({ primitives: [{ attributes: { POSITION } }] })),
      accessors: lists.map(({ length }, bufferView) => ({
        bufferView,
        componentType: 5126,
        count: length / 3,
        type: 'VEC3',
      })),
      bufferViews: lists.map(({ length }, buffer) => ({ buffer, byteLength: 4 * length })),
      buffers: lists.map((list) => ({
        byteLength: 4 * list.length,
        uri: `data:application/octet-stream;base64,${floats(list)}`,
      })),
      ...more,
    });
  }

  test('a mirrored node is walked on its top', async () => {
    const result = await imported('a.gltf', gltf([{ mesh: 0 }, { mesh: 0, scale: [-1, 2, 1] }]));
    expect(walkMetres(result, [-19, 5], [19, 5])).toBeCloseTo(38);
  });

  test('each instance stands in its place, within its node', async () => {
    const extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 2, SCALE: 3 } } };
    const nodes = [{ mesh: 0 }, { mesh: 1, translation: [10, 0, 0], extensions }];
    const result = await imported(
      'a.gltf',
      gltf(nodes, { extensionsRequired: ['EXT_mesh_gpu_instancing', 'KHR_texture_basisu'] }),
    );
    expect([10.5, 12.5, 14, 18.5].map((x) => isWalkable(result, [x, 3]))).toEqual([true, false, true, false]);
  });

  test('a required extension that is not read is named', async () => {
    await expect(imported('a.gltf', gltf([], { extensionsRequired: ['ACME_bent_walls'] }))).rejects.toThrow(
      /ACME_bent_walls/,
    );
  });
});
