import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { rectangle } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import {
  arc,
  block,
  box,
  circle,
  cottage,
  dxf,
  entity,
  insert,
  line,
  type Pairs,
  polyline,
  text,
  UNIT_CODES,
} from '../testing/dxf-writer.ts';
import { countIn, imported, isWalkable, walkableArea, walkMetres } from '../testing/imports.ts';

const GROUND = 'jps-walkablearea';
const OBSTACLES = 'jps-obstacles';
const plan = (...parts: Parameters<typeof dxf>): ReturnType<typeof imported> => imported('plan.dxf', dxf(...parts));
const sides = (layer: string, ring: Point[]): Pairs[] =>
  ring.map((from, index) => line(layer, from, ring[(index + 1) % ring.length]));
const coded = (code: number, values: number[]): Pairs => values.flatMap((value) => [code, value]);
const pointsCoded = (code: number, points: number[][]): Pairs => points.flatMap(([x, y]) => [code, x, code + 10, y]);

describe('areas agree with geometry', () => {
  const HALF = Math.SQRT1_2;
  const quarterCircle = [
    71,
    2,
    ...coded(40, [0, 0, 0, 1, 1, 1]),
    ...coded(41, [1, HALF, 1]),
    ...pointsCoded(10, rectangle(0, 0, 10, 10).slice(1)),
  ];
  const dozen = Array.from({ length: 24 }, (_, step) => [
    10 * Math.cos((step * Math.PI) / 12),
    10 * Math.sin((step * Math.PI) / 12),
  ]);
  const vertices = rectangle(0, 0, 10, 5).flatMap(([x, y]) => entity('VERTEX', GROUND, 10, x, 20, y));
  const hatchLoop = (ring: Point[]): Pairs => [92, 2, 72, 0, 73, 1, 93, 4, ...pointsCoded(10, ring)];

  test.each<[string, Pairs[], number]>([
    ['a circle', [circle(GROUND, [3, 4], 5)], 25 * Math.PI],
    [
      'a slanted ellipse',
      [entity('ELLIPSE', GROUND, 10, 0, 20, 0, 11, 6, 21, 8, 40, 0.5, 41, 0, 42, 2 * Math.PI)],
      50 * Math.PI,
    ],
    [
      'a bulge outwards',
      [
        polyline(GROUND, [
          [0, 0],
          [10, 0, 1],
          [10, 4],
          [0, 4],
        ]),
      ],
      40 + 2 * Math.PI,
    ],
    [
      'a bulge inwards',
      [
        polyline(GROUND, [
          [0, 0],
          [10, 0, -1],
          [10, 4],
          [0, 4],
        ]),
      ],
      40 - 2 * Math.PI,
    ],
    ['an arc and its chord', [arc(GROUND, [0, 0], 5, 270, 90), line(GROUND, [0, 5], [0, -5])], 12.5 * Math.PI],
    [
      'a rational spline',
      [
        entity('SPLINE', GROUND, ...quarterCircle),
        polyline(
          GROUND,
          [
            [0, 10],
            [0, 0],
            [10, 0],
          ],
          false,
        ),
      ],
      25 * Math.PI,
    ],
    ['a spline through points', [entity('SPLINE', GROUND, 70, 1, ...pointsCoded(11, dozen))], 100 * Math.PI],
    ['an old polyline', [[...entity('POLYLINE', GROUND, 70, 1), ...vertices, 0, 'SEQEND']], 50],
    [
      'a hatch with an island',
      [
        entity(
          'HATCH',
          GROUND,
          ...hatchLoop(rectangle(0, 0, 10, 10)),
          ...hatchLoop(rectangle(2, 2, 4, 4)),
          98,
          1,
          10,
          50,
          20,
          50,
        ),
      ],
      96,
    ],
    [
      'outlines that touch and overlap',
      [box(GROUND, 0, 0, 5, 5), box(GROUND, 5, 0, 10, 5), box(GROUND, 8, 0, 12, 5)],
      60,
    ],
    ['two rooms that share a line', [...sides(GROUND, rectangle(0, 0, 10, 5)), line(GROUND, [5, 0], [5, 5])], 50],
    [
      'sublayers',
      [box('JPS-WalkableArea-east', 0, 0, 10, 5), box('jps-obstacles$desks', 1, 1, 3, 2), box('walls', 4, 1, 6, 4)],
      48,
    ],
    ['an outline and a hole on an unnamed layer', [box('0', 0, 0, 10, 5), box('0', 1, 1, 3, 2)], 48],
  ])('%s', async (_, entities, area) => {
    expect(walkableArea(await plan(entities)) / area).toBeCloseTo(1, 2);
  });

  test('a nearly closed outline is closed, and reported', async () => {
    const result = await plan([polyline(GROUND, [...rectangle(0, 0, 10, 5), [0, 0.2]], false)]);
    expect(walkableArea(result)).toBeCloseTo(50);
    expect(result.report.repaired).toMatchObject([
      { what: 'open outlines, closed', examples: [expect.stringContaining('0.20 m')] },
    ]);
  });

  test('loose lines in any order and direction, with small gaps, make their outline', () =>
    fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
        fc.nat(63),
        fc.nat(20),
        async (order, flips, gapMillimetres) => {
          const ring: Point[] = [
            [0, 0],
            [20, 0],
            [20, 10],
            [10, 10],
            [10, 20],
            [0, 20],
          ];
          const lines = order.map((side) => {
            const [[x, y], to] = [ring[side], ring[(side + 1) % 6]];
            const from: Point = [x + gapMillimetres / 1000, y];
            return flips & (1 << side) ? line(GROUND, to, from) : line(GROUND, from, to);
          });
          expect(walkableArea(await plan(lines)) / 300).toBeCloseTo(1, 2);
        },
      ),
      { seed: 1, numRuns: 40 },
    ));
});

describe('blocks', () => {
  const blocks = [block('Desk', [box('0', 0, 0, 2, 1)]), block('row', [insert('0', 'DESK', [1, 0], 70, 3, 44, 3)])];
  const floor = box(GROUND, -30, -30, 30, 30);

  test('nested, repeated, turned and scaled, on the layer of the insertion', async () => {
    const result = await plan([floor, insert(OBSTACLES, 'row', [5, 5], 50, 90, 41, 2, 42, 2)], { blocks });
    expect(walkableArea(result)).toBeCloseTo(3600 - 3 * 8);
    expect([9, 12, 15, 21, 27].map((y) => isWalkable(result, [4, y]))).toEqual([false, true, false, false, true]);
  });

  test('seen from below, an insertion is mirrored', async () => {
    const result = await plan([floor, insert(OBSTACLES, 'desk', [5, 0], 230, -1)], { blocks });
    expect([-6, 6].map((x) => isWalkable(result, [x, 0.5]))).toEqual([false, true]);
  });
});

describe('units', () => {
  test('a plausible header is followed', async () => {
    expect(walkableArea(await plan([box(GROUND, 0, 0, 10_000, 5000)], { units: UNIT_CODES.mm }))).toBeCloseTo(50);
  });

  test.each([
    ['metres called millimetres', 30, UNIT_CODES.mm, /says millimetres.*0\.03 m across.*--units m$/],
    ['millimetres called metres', 30_000, UNIT_CODES.m, /says metres.*30,000 m across.*--units mm$/],
    ['metres called inches', 200, UNIT_CODES.in, /says inches.*--units m$/],
    ['millimetres with no header', 30_000, UNIT_CODES.none, /names no units.*--units mm$/],
  ])('%s get a question', async (_, size, units, message) => {
    await expect(plan([box(GROUND, 0, 0, size, size)], { units })).rejects.toThrow(message);
  });

  test('doors give inches away, and the answer settles it', async () => {
    const content = dxf(cottage(1 / 0.0254), { units: UNIT_CODES.mm });
    await expect(imported('plan.dxf', content)).rejects.toThrow(/--units in$/);
    expect((await imported('plan.dxf', content, { units: 'in' })).scenario.map.doors).toHaveLength(2);
  });

  test('survey coordinates are brought near the origin', async () => {
    const result = await plan([box(GROUND, 500_010, 5_600_010, 500_030, 5_600_020)]);
    expect([isWalkable(result, [20, 15]), countIn(result.report.repaired, /moved/)]).toEqual([true, 1]);
  });
});

describe("an architect's plan", () => {
  test('is walked through its doors, and not through walls or windows', async () => {
    const result = await plan(cottage());
    expect(result.scenario.places.map(({ type, name }) => name ?? type).sort()).toEqual([
      'Entrance 1',
      'Küche',
      'Study',
    ]);
    expect(walkMetres(result, [2.5, -1], [2.5, 3])).toBeCloseTo(4, 1);
    expect(walkMetres(result, [7.7, 5], [7.7, 7])).toBeGreaterThan(20);
    expect(isWalkable(result, [6, 0.1])).toBe(false);
  });

  test('a single line among walls of two faces is no wall, but a window is', async () => {
    const result = await plan([
      ...cottage(),
      polyline(
        'A-WALL',
        [
          [1, 0],
          [1, -1],
          [4, -1],
          [4, 0],
        ],
        false,
      ),
    ]);
    expect(walkMetres(result, [2.5, -2], [2.5, 3])).toBeCloseTo(5, 1);
    expect(countIn(result.report.leftOut, /single lines/)).toBe(1);
  });

  test('a window on a layer of openings is told from a sliding door', async () => {
    const walls = [box('Wand', 0, 0, 2, 0.2), box('Wand', 4, 0, 6, 0.2), box('Wand', 8, 0, 10, 0.2)];
    const panes = [0, 0.1, 0.2].map((y) => line('Öffnung', [2, y], [4, y]));
    const leaves = [line('Öffnung', [6, 0.05], [7.1, 0.05]), line('Öffnung', [6.9, 0.15], [8, 0.15])];
    const result = await plan([...walls, ...panes, ...leaves]);
    expect([3, 7].map((x) => isWalkable(result, [x, 0.1]))).toEqual([false, true]);
  });

  test.each([
    ['a swing', arc('doors', [4, 0], 1, 0, 90)],
    ['a line', line('doors', [4, 0], [5, 0])],
  ])('%s opens a wall that is drawn straight through', async (_, door) => {
    expect(walkMetres(await plan([box('walls', 0, 0, 10, 6), door]), [4.5, -1], [4.5, 3])).toBeCloseTo(4, 1);
  });

  test('roles can be corrected, by name or by pattern', async () => {
    const content = dxf([box('Ebene 1', 0, 0, 10, 5), box('Tisch A', 1, 1, 3, 2), box('Tisch B', 9, 1, 11, 2)]);
    const result = await imported('plan.dxf', content, {
      roles: [
        ['*', 'ground'],
        ['tisch*', 'obstacle'],
        ['Tisch A', 'ignore'],
      ],
    });
    expect(walkableArea(result)).toBeCloseTo(49);
    await expect(imported('plan.dxf', content, { roles: [['Stuhl', 'wall']] })).rejects.toThrow(
      /no layer "Stuhl" among: Ebene 1/,
    );
  });
});

test("JuPedSim's start areas hold the people that they name", async () => {
  const starts = [box('jps-distributions', 1, 1, 4, 4), box('jps-distributions', 5, 1, 8, 4)];
  const numbers = [text('jps-parameters', [2, 2], 'number=7\\Pradius=0.2'), text('jps-parameters', [6, 2], 'number=2')];
  const { scenario } = await plan([box(GROUND, 0, 0, 20, 5), box('jps-exits', 19, 0, 21, 5), ...starts, ...numbers]);
  expect(scenario.populations.map(({ count }) => count)).toEqual([7, 2]);
  expect(scenario.places.find(({ type }) => type === 'exit')?.at).toEqual([19.5, 2.5]);
});

test('old code pages and escapes are read', async () => {
  const content = dxf([box('Зал', 0, 0, 10, 5), box('\\U+0421тол', 1, 1, 2, 2)], { codePage: 'ANSI_1251' });
  expect((await imported('plan.dxf', iconv.encode(content, 'cp1251'))).layers.map(({ name }) => name)).toEqual([
    'Зал',
    'Стол',
  ]);
});
