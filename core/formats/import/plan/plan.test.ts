import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rectangle } from '../../../common/geometry.ts';
import type { Point } from '../../../scenario/map.ts';
import type { ImportOptions } from '../imported.ts';
import { clinic, NAMED, type Pens } from '../testing/clinic.ts';
import { arc, block, box, dxf, insert, line, type Pairs, polyline, text, UNIT_CODES } from '../testing/dxf-writer.ts';
import { countIn, imported, isWalkable, walkableArea, walkMetres } from '../testing/imports.ts';
import { buildingRoleOf } from './roles.ts';

type Result = Awaited<ReturnType<typeof imported>>;

const plan = (entities: Pairs[], options?: ImportOptions): Promise<Result> =>
  imported('plan.dxf', dxf(entities), options);
const placesOf = ({ scenario }: Result, type: string) => scenario.places.filter((place) => place.type === type);
const summaryOf = (result: Result) => ({
  doors: result.scenario.map.doors.length,
  entrances: placesOf(result, 'entrance').length,
  rooms: placesOf(result, 'room').length,
});
const pens = (...[wall, door, window, furniture, stairs]: string[]): Pens => ({
  wall,
  door,
  window,
  furniture,
  stairs,
});
const LAYER_0 = pens('0', '0', '0', '0', '0');
const CLINIC = { doors: 3, entrances: 1, rooms: 3 };
const door = (x: number, y: number): Pairs[] => [arc('doors', [x, y], 1, 0, 90), line('doors', [x, y], [x, y + 1])];
const walls = (...boxes: [number, number, number, number][]): Pairs[] =>
  boxes.map((corners) => box('walls', ...corners));

describe('roles come from geometry', () => {
  test.each<[string, Pens]>([
    ['English names', NAMED],
    ['Russian names', pens('стены', 'двери', 'окна', 'мебель', 'лестницы')],
    ['names in a language that is not known', pens('ukuta', 'mlango', 'dirisha', 'samani', 'ngazi')],
    ['pens', pens('0.50', '0.25', '0.18', '0.13', '0.25')],
    ['windows on the layer of doors', { ...NAMED, window: NAMED.door }],
    ['doors and stairs on the layer of walls', { ...NAMED, door: NAMED.wall, stairs: NAMED.wall }],
    ['layer 0', LAYER_0],
  ])('with %s', async (_, layers) => {
    const result = await plan(clinic({ pens: layers }));
    expect(summaryOf(result)).toEqual(CLINIC);
    expect(placesOf(result, 'room').map(({ name }) => name)).toEqual(expect.arrayContaining(['Waiting', 'Surgery']));
    expect(walkMetres(result, [12.55, 2], [12.55, 8])).toBeCloseTo(6, 1);
    expect(walkMetres(result, [3, 9], [3, 11])).toBeGreaterThan(25);
    expect([isWalkable(result, [15.5, 0.9]), isWalkable(result, [1.2, 8.2])]).toEqual([true, true]);
  });

  test('however the plan is turned, mirrored and placed', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 0, max: 359 }),
        fc.boolean(),
        fc.boolean(),
        fc.nat(9000),
        async (degrees, isMirrored, isNamed, x) => {
          const blocks = [block('plan', clinic({ pens: isNamed ? NAMED : LAYER_0 }))];
          const content = dxf([insert('0', 'plan', [x / 7, 3], 50, degrees, 41, isMirrored ? -1 : 1)], { blocks });
          expect(summaryOf(await imported('plan.dxf', content))).toEqual(CLINIC);
        },
      ),
      { seed: 1, numRuns: 30 },
    ));

  test.each([
    ['Outdoor spaces', undefined],
    ['Wallpaper', undefined],
    ['Masonry - section wall', 'wall'],
    ['Innenwände', 'wall'],
    ['Wall cabinets', 'furniture'],
    ['Walls above', 'ignore'],
    ['A—门窗', 'opening'],
    ['site|Türen', 'door'],
  ])('the name "%s" suggests %s', (name, role) => expect(buildingRoleOf(name)).toBe(role));

  test.each([NAMED, LAYER_0])('furniture can be made obstacles', async (layers) => {
    const [free, furnished] = await Promise.all(
      [false, true].map((furnitureBlocks) => plan(clinic({ pens: layers }), { furnitureBlocks })),
    );
    expect(walkableArea(free) - walkableArea(furnished)).toBeCloseTo(3 * 1.2 + 2.25 * 0.45, 0);
    expect([isWalkable(furnished, [12, 5.5]), summaryOf(furnished)]).toEqual([false, CLINIC]);
    expect(countIn(free.report.leftOut, /furniture/)).toBe(5);
  });

  test('furniture alone is not the ground', async () => {
    await expect(plan([box('chairs', 0, 0, 1, 1), box('chairs', 8, 8, 9, 9)])).rejects.toThrow(/ground or walls/);
  });

  test('square chairs on layer 0 are neither walls nor ground', async () => {
    const chairs = [8, 8.6, 9.2, 9.8, 10.4, 11].map((x) => box('0', x + 3, 4.4, x + 3.45, 4.85));
    expect(walkableArea(await plan([...clinic({ pens: LAYER_0 }), ...chairs]))).toBeCloseTo(
      walkableArea(await plan(clinic())),
      0,
    );
    await expect(plan([...chairs, box('0', 0, 0, 1, 1)])).rejects.toThrow(/7 separate pieces of ground/);
  });

  test('one line can be given a role', async () => {
    const screen = line('Sketch', [7.15, 7], [16, 7]);
    const lines = [{ at: [10, 7.1] as Point, role: 'wall' as const }];
    expect(walkMetres(await plan([...clinic(), screen]), [9, 6], [9, 8])).toBeCloseTo(2, 1);
    expect(walkMetres(await plan([...clinic(), screen], { lines }), [9, 6], [9, 8])).toBeGreaterThan(14);
  });

  test('walls a metre thick are solid, though their ends are not drawn', async () => {
    const ring = (inset: number): Point[] => [
      [5, inset],
      [inset, inset],
      [inset, 10 - inset],
      [14 - inset, 10 - inset],
      [14 - inset, inset],
      [7, inset],
    ];
    const result = await plan([0, 1].map((inset) => polyline('walls', ring(inset), false)));
    expect([isWalkable(result, [0.5, 5]), summaryOf(result)]).toEqual([false, { doors: 1, entrances: 1, rooms: 1 }]);
  });
});

describe('inside and outside', () => {
  const sides = walls([0, 0, 0.2, 12], [19.8, 0, 20, 12], [0, 11.8, 20, 12]);
  const offices = [
    ...walls([0, 8, 1, 8.1], [2, 8, 6, 8.1], [7, 8, 11, 8.1], [12, 8, 16, 8.1], [17, 8, 20, 8.1]),
    ...walls([4.9, 8, 5, 12], [9.9, 8, 10, 12], [14.9, 8, 15, 12]),
    ...[1, 6, 11, 16].flatMap((x) => door(x, 8.1)),
  ];

  test.each<[string, Pairs[]]>([
    ['a bare doorway', walls([0, 0, 4, 0.2], [7, 0, 20, 0.2])],
    ['a gap between walls that are not in line', walls([0, 0, 4, 0.2], [6, 1.5, 20, 1.7])],
    ['an open front of 8 m', walls([0, 0, 3, 0.2], [11, 0, 20, 0.2])],
  ])('a lobby with %s is indoors, and its rooms are no exits', async (_, front) => {
    const result = await plan([...sides, ...offices, ...front], { populate: 20 });
    expect(placesOf(result, 'entrance').map(({ at }) => at[1] < 1.5)).toEqual([true]);
    expect(placesOf(result, 'room')).toHaveLength(5);
    expect(result.scenario.populations.every(({ from }) => 'place' in from && from.place.startsWith('room'))).toBe(
      true,
    );
  });

  test('a row of bare gaps beside a door is windows, and is reported', async () => {
    const front = walls([0, 0, 2, 0.2], [3, 0, 6, 0.2], [7.5, 0, 10, 0.2], [11.5, 0, 14, 0.2], [15.5, 0, 20, 0.2]);
    const result = await plan([...sides, ...offices, ...front, ...door(2, 0.2)]);
    expect([placesOf(result, 'entrance').length, countIn(result.report.repaired, /taken for windows/)]).toEqual([1, 3]);
  });

  test('a wide window of one line, on a layer that says nothing, is no entrance', async () => {
    const result = await plan([
      ...sides,
      ...walls([0, 0, 2, 0.2], [3, 0, 8, 0.2], [14, 0, 20, 0.2]),
      ...door(2, 0.2),
      line('xyz', [8, 0.1], [14, 0.1]),
    ]);
    expect([summaryOf(result), isWalkable(result, [11, 0.1])]).toEqual([{ doors: 1, entrances: 1, rooms: 1 }, false]);
  });

  test('an upper floor is left by its stairs', async () => {
    const result = await plan(clinic({ isUpstairs: true }));
    expect([placesOf(result, 'entrance'), placesOf(result, 'exit')]).toMatchObject([[], [{ name: 'Stairs 1' }]]);
  });

  test('a lift shaft with no outer wall is no way out', async () => {
    const car = [line('0', [-2, 0.6], [-0.4, 2.2]), line('0', [-2, 2.2], [-0.4, 0.6])];
    const shaft = walls([-2.5, 0, 0, 0.3], [-2.5, 2.5, 0, 2.8]);
    const result = await plan([...clinic({ isUpstairs: true }), ...shaft, ...car]);
    expect([summaryOf(result).entrances, summaryOf(result).rooms]).toEqual([0, 3]);
  });

  test('nobody starts in a room with no door, and it is reported', async () => {
    const result = await plan([...clinic(), ...walls([0.3, 5.5, 7, 5.65])]);
    expect(result.report.leftOut).toContainEqual({
      what: 'rooms that cannot be reached',
      count: 1,
      examples: ['Waiting'],
    });
    expect(placesOf(result, 'room').some(({ at: [x, y] }) => x < 7 && y > 5.5)).toBe(false);
  });

  test('a plan that is mostly out of reach gets a question, which can be answered', async () => {
    const sealed = [...sides, ...walls([0, 0, 2, 0.2], [3, 0, 20, 0.2], [0, 2.5, 20, 2.7]), ...door(2, 0.2)];
    await expect(plan(sealed)).rejects.toThrow(/80% of the rooms' area cannot be reached.*--as-is/);
    expect(summaryOf(await plan(sealed, { asIs: true })).rooms).toBe(1);
  });
});

describe('sheets', () => {
  const sheet = [...clinic(), ...clinic({ at: [31.3, -4.2], isUpstairs: true, partition: 9 })];

  test('two plans get a question that lists them', async () => {
    await expect(plan(sheet)).rejects.toThrow(/--region 1.*\n {2}1: 18 × 10 m, 2 door swings, at 0,0,18,10\n {2}2: /);
    await expect(plan(sheet, { regions: [{ within: 3 }] })).rejects.toThrow(/no region 3: the sheet has 2 drawings/);
  });

  test.each([1, { minX: -1, minY: -1, maxX: 20, maxY: 11 }])('one is picked as %j', async (within) => {
    expect(walkableArea(await plan(sheet, { regions: [{ within }] }))).toBeCloseTo(walkableArea(await plan(clinic())));
  });

  test('storeys are laid over one another, and joined by their stairs', async () => {
    const result = await plan(sheet, { regions: [{ within: 1 }, { within: 2 }] });
    expect([9.07, 7.07, 19].map((x) => isWalkable(result, [x, 6], 'level-1'))).toEqual([false, true, false]);
    expect(summaryOf(result)).toEqual({ doors: 5, entrances: 1, rooms: 6 });
    expect(walkMetres(result, [2, 6], [2.5, -1], ['level-1', 'ground'])).toBeLessThan(60);
  });

  test('a common point overrides the walls', async () => {
    const regions = [
      { within: 1, anchor: [0, 0] as Point },
      { within: 2, anchor: [30.3, -4.2] as Point },
    ];
    const result = await plan(sheet, { regions });
    expect([9.07, 10.07].map((x) => isWalkable(result, [x, 6], 'level-1'))).toEqual([true, false]);
  });

  test('a frame with a title block is left out', async () => {
    const frame = [
      box('0', -6, -8, 30, 16),
      box('0', -5.8, -7.8, 29.8, 15.8),
      box('0', 20, -7.8, 29.8, -4),
      text('0', [21, -6], 'Clinic'),
    ];
    const result = await plan([...clinic({ pens: LAYER_0 }), ...frame]);
    expect([summaryOf(result), countIn(result.report.leftOut, /frames/)]).toEqual([CLINIC, 1]);
  });

  test('a hall with a doorway in each side is one drawing', async () => {
    const half = (x: number, end: number): Pairs[] =>
      walls([x, 0, x + 9, 0.2], [x, 9.8, x + 9, 10], [end, 0, end + 0.2, 10]);
    expect(summaryOf(await plan([...half(0, 0), ...half(11, 19.8)]))).toEqual({ doors: 2, entrances: 2, rooms: 1 });
  });
});

describe('units', () => {
  const scaled = (scale: number, units: number, entities = clinic()): string =>
    dxf([insert('0', 'plan', [0, 0], 41, scale, 42, scale)], { blocks: [block('plan', entities)], units });

  test.each([
    [10, 1 / 0.9144],
    [14, 10],
    [7, 0.001],
    [21, 3937 / 1200],
  ])('$INSUNITS %i is followed', async (code, scale) => {
    expect(walkableArea(await imported('plan.dxf', scaled(scale, code)))).toBeCloseTo(
      walkableArea(await plan(clinic())),
      0,
    );
  });

  test('swings on layer 0 give feet away', async () => {
    const entities = [...clinic({ pens: LAYER_0 }), ...clinic({ pens: LAYER_0, at: [18, 0] })];
    await expect(imported('plan.dxf', scaled(1 / 0.3048, UNIT_CODES.m, entities))).rejects.toThrow(/--units ft$/);
  });

  test('with no door, walls and rooms give centimetres away', async () => {
    const rooms = Array.from({ length: 20 }, (_, index) => box('walls', 4 * index, 0, 4 * index + 0.12, 30));
    await expect(imported('plan.dxf', scaled(100, UNIT_CODES.mm, rooms))).rejects.toThrow(
      /walls 0.012 m thick.*--units cm$/,
    );
  });

  test('a drawing at 1:50 is scaled', async () => {
    const result = await imported('plan.dxf', scaled(20, UNIT_CODES.mm, [polyline('ground', rectangle(0, 0, 10, 5))]), {
      scale: 50,
    });
    expect(walkableArea(result)).toBeCloseTo(50);
  });
});

test.each<[string, (index: number) => Pairs, number, RegExp]>([
  ['lines of great length', (index) => line('0', [0, index], [1e5, index]), 20, /limit of 1000 km/],
  ['a heap of lines', () => line('0', [5, 5], [5.5, 5.5]), 10_001, /on top of one another/],
  [
    'a net of walls',
    (index) => line('walls', [index, 0], [(index * 37) % 400, 300]),
    400,
    /cross more often than the limit/,
  ],
])('%s are refused before they are sorted', async (_, entity, count, cause) => {
  await expect(
    plan(
      Array.from({ length: count }, (_, index) => entity(index)),
      { units: 'm' },
    ),
  ).rejects.toThrow(cause);
});
