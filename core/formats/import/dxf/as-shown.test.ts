import { describe, expect, test } from 'vitest';
import { rectangle } from '../../../common/geometry.ts';
import { ignoreProgress } from '../../../common/progress.ts';
import { refuseErrors } from '../../../scenario/checks/index.ts';
import { attemptImport } from '../import-file.ts';
import { clinic } from '../testing/clinic.ts';
import { binaryDxf, block, box, dxf, dxfPairs, entity, insert, line, type Pairs, text } from '../testing/dxf-writer.ts';
import { countIn, imported, isWalkable, walkableArea } from '../testing/imports.ts';
import { mutated } from '../testing/mutations.ts';

type Extras = Parameters<typeof dxf>[1];

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 40);
const OBSTACLES = 'obstacles';
const layer = (name: string, flags: number, colour: number, ...pairs: Pairs): Pairs => [
  0,
  'LAYER',
  2,
  name,
  70,
  flags,
  62,
  colour,
  ...pairs,
];
const onGround = (entities: Pairs[], extras?: Extras): ReturnType<typeof imported> =>
  imported('plan.dxf', dxf([box('ground', -20, -20, 20, 20), ...entities], extras));
const covered = async (entities: Pairs[], extras?: Extras): Promise<number> =>
  1600 - walkableArea(await onGround(entities, extras));
const edges = (flags: number, lines: number[][]): Pairs => [
  92,
  flags,
  93,
  lines.length,
  ...lines.flatMap(([x0, y0, x1, y1]) => [72, 1, 10, x0, 20, y0, 11, x1, 21, y1]),
];
const loop = (...corners: Parameters<typeof rectangle>): Pairs => [
  92,
  2,
  93,
  4,
  ...rectangle(...corners).flatMap(([x, y]) => [10, x, 20, y]),
];
const solid = (x0: number, y0: number, x1: number, y1: number): Pairs => entity('HATCH', '0', ...loop(x0, y0, x1, y1));
const mlineVertex = (x: number, y: number, mitre: number[], scale: number): Pairs => [
  11,
  x,
  21,
  y,
  13,
  mitre[0],
  23,
  mitre[1],
  74,
  2,
  41,
  0,
  41,
  0,
  74,
  2,
  41,
  -0.5 * scale,
  41,
  0,
];
const MLINE = entity(
  'MLINE',
  OBSTACLES,
  71,
  1,
  ...mlineVertex(0, 0, [0, 1], 1),
  ...mlineVertex(10, 0, [-Math.SQRT1_2, Math.SQRT1_2], Math.SQRT2),
  ...mlineVertex(10, 4, [-1, 0], 1),
);
/** The boundary was drawn when the block stood at x = 100. */
const clip = (isOn: number): Pairs[] => [
  [0, 'DICTIONARY', 5, 'A1', 3, 'ACAD_FILTER', 360, 'A2'],
  [0, 'DICTIONARY', 5, 'A2', 3, 'SPATIAL', 360, 'A3'],
  [
    0,
    'SPATIAL_FILTER',
    5,
    'A3',
    10,
    99,
    20,
    -1,
    10,
    103,
    20,
    5,
    71,
    isOn,
    ...[-100, 0].flatMap((x) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, 0]).flatMap((value) => [40, value]),
  ],
];
const BENCH = [block('bench', [solid(0, 0, 8, 1), solid(6, 2, 8, 3)])];
const CLIPPED = insert(OBSTACLES, 'bench', [2, 2], 50, 90, 360, 'A1');

describe('what CAD hides is not read', () => {
  test.each([
    ['frozen', layer('OBSTACLES', 1, 7)],
    ['switched off', layer('Obstacles', 0, -7)],
  ])('a layer that is %s, in any letter case', async (_, hidden) => {
    const result = await onGround([box(OBSTACLES, 0, 0, 2, 2)], { tables: [hidden] });
    expect([walkableArea(result), countIn(result.report.leftOut, /switched off or frozen/)]).toEqual([1600, 1]);
  });

  test('a frozen insertion hides all its block, and one that is off only its layer 0', async () => {
    const blocks = [block('pair', [box(OBSTACLES, 0, 0, 2, 2), box('0', 5, 0, 6, 1)])];
    const withLayer = (table: Pairs): Promise<number> =>
      covered([insert('holes', 'pair', [0, 0])], { blocks, tables: [table] });
    expect(
      await Promise.all([layer('holes', 1, 7), layer('holes', 0, -7), layer('holes', 0, 7)].map(withLayer)),
    ).toEqual([0, 4, 5]);
  });

  test('all layers off is said so', async () => {
    await expect(
      imported('plan.dxf', dxf([box('walls', 0, 0, 9, 9)], { tables: [layer('walls', 0, -1)] })),
    ).rejects.toThrow(/switched off/);
  });

  test('a clipped block, unless its clipping is off', async () => {
    expect(await covered([CLIPPED], { blocks: BENCH, objects: clip(1) })).toBeCloseTo(3);
    expect(await covered([CLIPPED], { blocks: BENCH, objects: clip(0) })).toBeCloseTo(10);
  });

  test('a dashed line among walls', async () => {
    const tables = [[0, 'LTYPE', 2, 'HIDDEN', 49, 0.2, 49, -0.1]];
    const result = await imported(
      'plan.dxf',
      dxf([...clinic(), [...box('A-WALL', 0.3, 5, 7, 5.3), 6, 'Hidden']], { tables }),
    );
    expect([isWalkable(result, [4, 5.15]), countIn(result.report.leftOut, /dashed/)]).toEqual([true, 1]);
  });
});

test('an upright block is seen from above, as a line', async () => {
  const blocks = [block('panel', [line('0', [0, 0], [4, 3])])];
  const { scenario } = await onGround([insert(OBSTACLES, 'panel', [6, 1], 30, -9, 210, 0, 220, -1, 230, 0)], {
    blocks,
  });
  expect(scenario.map.walls.map(({ path }) => path.toSorted(([a], [b]) => a - b))).toEqual([
    [
      [6, 9],
      [10, 9],
    ],
  ]);
});

test('a multiline covers what lies between its lines', async () => {
  expect(await covered([MLINE])).toBeCloseTo(0.5 * (10 + 4) + 0.25);
});

test.each<[string, Pairs, number]>([
  [
    'edges in any order',
    edges(1, [
      [0, 0, 4, 0],
      [0, 2, 4, 2],
      [4, 0, 4, 2],
      [0, 2, 0, 0],
    ]),
    8,
  ],
  [
    'an open loop',
    [
      ...loop(0, 0, 4, 2),
      ...edges(1, [
        [5, 5, 15, 5],
        [15, 5, 15, 15],
      ]),
    ],
    8,
  ],
  ['an island in a hole', [...loop(0, 0, 10, 10), ...loop(1, 1, 9, 9), ...loop(4, 4, 6, 6)], 40],
])('a hatch with %s', async (_, loops, area) => {
  expect(await covered([entity('HATCH', OBSTACLES, ...loops)])).toBeCloseTo(area);
});

test.each([1, 2] as const)('binary DXF with codes of %i bytes reads as text does', async (codeBytes) => {
  const entities = [...clinic(), text('Text', [8, 1], 'Entrée')];
  const { scenario } = await imported('plan.dxf', binaryDxf(dxfPairs(entities), codeBytes));
  expect(scenario).toEqual((await imported('plan.dxf', dxf(entities))).scenario);
  expect(scenario.places.map(({ name }) => name)).toContain('Entrée');
});

test('binary DXF that is cut short names the byte', async () => {
  await expect(imported('plan.dxf', binaryDxf(dxfPairs(clinic())).subarray(0, 500))).rejects.toThrow(
    /byte \d+: it is cut short/,
  );
});

const pens = { wall: '0', door: '0', window: '0', furniture: '0', stairs: '0' };
const FULL = dxfPairs([...clinic({ pens }), ...clinic({ at: [30, 0], isUpstairs: true }), MLINE, CLIPPED], {
  blocks: BENCH,
  objects: clip(1),
  tables: [layer('Text', 0, 7)],
});

test.each([
  ['text', [...FULL, ''].join('\n')],
  ['binary', binaryDxf(FULL)],
])('mutations of a sheet in %s give a sound scenario or a named error', async (_, sample) => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const regions = [[{ within: 1 }, { within: 2 }], [{ within: 'all' as const }], []][seed % 3];
    const options = { regions, populate: seed % 2, furnitureBlocks: seed % 4 === 0, withSource: true };
    const outcome = await attemptImport({ name: 'a.dxf', bytes: mutated(sample, seed) }, options, ignoreProgress)
      .then((attempt) =>
        'fault' in attempt ? attempt.fault.place.file : (refuseErrors(attempt.imported.scenario) ?? 'a.dxf'),
      )
      .catch((error: Error) => error.stack);
    expect(outcome, `seed ${seed}`).toBe('a.dxf');
  }
});
