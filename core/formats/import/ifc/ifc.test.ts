import { describe, expect, test } from 'vitest';
import { distanceBetween } from '../../../common/geometry.ts';
import { officeIfc } from '../testing/ifc-office.ts';
import { IfcWriter } from '../testing/ifc-writer.ts';
import { countIn, imported, isWalkable, SAVED_FORMS, walkableArea, walkMetres } from '../testing/imports.ts';

const office = (options = {}, importOptions = {}) => imported('office.ifc', officeIfc(options), importOptions);
const placesOf = ({ scenario }, type) => scenario.places.filter((place) => place.type === type);
const waysOut = (result) => {
  const [door] = placesOf(result, 'entrance');
  return placesOf(result, 'room').map((room) => walkMetres(result, room.at, door.at, [room.floor, door.floor]));
};
const box = (x0, y0, x1, y1, bottom, top) => [
  [
    [x0, y0, bottom],
    [x1, y1, top],
  ],
];

describe('an office of two storeys', () => {
  test('has its floors, named rooms, doors of their real width, stairs and one entrance', async () => {
    const result = await office();
    const { floors, doors, connectors } = result.scenario.map;
    expect(floors).toMatchObject([
      { name: 'Entrée', elevation: 0 },
      { name: 'Upstairs 1', elevation: 3 },
    ]);
    expect(placesOf(result, 'room').map(({ name }) => name)).toContain('Office 1.03');
    expect(doors.map(({ from, to }) => distanceBetween(from, to).toFixed(2)).sort()).toEqual([
      ...Array(6).fill('0.90'),
      '1.60',
    ]);
    expect(connectors).toMatchObject([
      { kind: 'stairs', width: 1.2, stops: [{ floor: 'ground' }, { floor: 'level-1' }] },
    ]);
    expect(distanceBetween(connectors[0].stops[0].at, [3.65, 0.7])).toBeLessThan(0.1);
    expect(distanceBetween(connectors[0].stops[1].at, [8.55, 0.7])).toBeLessThan(0.1);
    expect(placesOf(result, 'entrance')).toMatchObject([{ at: [1.8, expect.closeTo(-0.65)] }]);
    // From one room to the next by the corridor, and not through the wall.
    expect(walkMetres(result, [3.5, 8.5], [4.5, 8.5])).toBeGreaterThan(12);
    expect(isWalkable(result, [6, 0.7], 'level-1')).toBe(false);
    expect(isWalkable(result, [5, 0.7])).toBe(false);
    expect(result.report.leftOut).toContainEqual(expect.objectContaining({ examples: ['112 m², 6.0 m up'] }));
  });

  test.each([
    ['IFC 2x3 in millimetres', { schema: 'IFC2X3', unit: 'mm' }],
    ['feet', { unit: 'ft' }],
    ['turned, in survey coordinates, on a hill', { turnDegrees: 33, at: [512_345, 5_612_345, 310] }],
    ['spaces and no slabs', { without: ['slabs'] }],
    ['slabs and no spaces', { without: ['spaces'] }],
    ['neither', { without: ['spaces', 'slabs'] }],
    ['spaces and doors, and no walls', { without: ['slabs', 'walls'] }],
  ])('is walked alike from %s', async (_, options) => {
    const [result, usual] = [await office(options), await office()];
    expect(result.scenario.map.floors.map(({ elevation }) => elevation)).toEqual([0, 3]);
    expect(placesOf(result, 'entrance')).toHaveLength(1);
    const [found, right] = [result, usual].map((each) => waysOut(each).sort((a, b) => a - b));
    expect(found).toHaveLength(8);
    // The corridors' middles may differ.
    for (const room of [1, 2, 3, 6, 7]) expect(right.some((metres) => Math.abs(metres - found[room]) < 0.6)).toBe(true);
    expect(Math.max(...found)).toBeCloseTo(Math.max(...right), 0);
  });

  test.each(Object.keys(SAVED_FORMS))('reads the same in %s', async (form) => {
    expect((await imported('office.ifc', SAVED_FORMS[form](officeIfc()))).scenario).toEqual((await office()).scenario);
  });

  test('reads the same with comments, and with a star for each unset value', async () => {
    const text = officeIfc().replaceAll('$', '*').replaceAll(';\n', "; /* it's #1; ( */\n");
    expect((await imported('office.ifc', text)).scenario).toEqual((await office()).scenario);
  });

  test('of spaces alone gets doors, and says so', async () => {
    const result = await office({ without: ['slabs', 'walls', 'doors'] });
    expect(countIn(result.report.repaired, /doors guessed/)).toBe(7);
    expect(waysOut(result).every(Number.isFinite)).toBe(true);
  });

  test('without stairs keeps its upper floor, where nobody starts', async () => {
    const { scenario, report, warnings } = await office({ without: ['stairs'] }, { populate: 40 });
    expect(countIn(report.leftOut, /no way out/)).toBe(4);
    expect(warnings).toEqual([expect.stringContaining('No door or stairs lead to 4 rooms')]);
    const upstairs = scenario.places.filter(({ floor }) => floor === 'level-1').map(({ id }) => id);
    expect(upstairs).toHaveLength(4);
    expect(scenario.populations.filter(({ from }) => upstairs.includes(from.place))).toEqual([]);
  });
});

describe('other elements', () => {
  test('columns and railings are in the way, and furniture only if it is asked for', async () => {
    const more = (writer) => {
      writer.product('IFCCOLUMN', 'Column', box(2, 6, 2.5, 6.5, 0, 2.8));
      writer.product('IFCRAILING', 'Rail', box(4, 1.3, 8.2, 1.34, 3.96, 4));
      writer.product('IFCFURNISHINGELEMENT', 'Desk', box(5, 6, 7, 7, 0, 0.75));
      writer.product('IFCCOVERING', 'Ceiling', box(0, 0, 12, 9, 2.4, 2.45), '$,.CEILING.');
    };
    const [plain, furnished] = [await office({ more }), await office({ more }, { roles: [['Furniture', 'obstacle']] })];
    expect(isWalkable(plain, [2.2, 6.2])).toBe(false);
    expect(isWalkable(plain, [6, 1.335], 'level-1')).toBe(false);
    expect(walkableArea(plain) - walkableArea(furnished)).toBeCloseTo(2);
    expect(plain.scenario.map.floors).toHaveLength(2);
    expect(countIn(plain.report.leftOut, /IfcCovering/)).toBe(1);
  });

  test('a lift stops before each door of its shaft', async () => {
    const more = (writer) => writer.product('IFCTRANSPORTELEMENT', 'Car', box(8.3, 4.3, 10, 6, 0, 2.2), '$,.ELEVATOR.');
    const result = await office({ storeys: 3, without: ['stairs'], more });
    const stop = { at: [8.95, expect.closeTo(3.35)] };
    expect(result.scenario.map.connectors).toMatchObject([{ kind: 'lift', stops: [stop, stop, stop] }]);
    expect(waysOut(result).every(Number.isFinite)).toBe(true);
  });

  test('a ramp joins two levels', async () => {
    const writer = new IfcWriter();
    writer.product('IFCSLAB', 'Low', box(0, 0, 24, 6, -0.2, 0));
    writer.product('IFCSLAB', 'High', box(24, 0, 34, 6, 1, 1.2));
    writer.productOf('IFCRAMP', 'Ramp', [
      writer.slope([
        [6, 1, 0],
        [24, 2.5, 1.2],
      ]),
    ]);
    const [{ kind, width, stops }] = (await imported('ramp.ifc', writer.text())).scenario.map.connectors;
    expect([kind, width]).toEqual(['ramp', 1.5]);
    expect(distanceBetween(stops[0].at, stops[1].at)).toBeGreaterThan(15);
  });

  test('a slab elsewhere does not interrupt the stairs, and a space that begins below its floor stands on it', async () => {
    const more = (writer) => {
      writer.product('IFCSLAB', 'Garage roof', box(14, 0, 24, 9, 1.3, 1.5));
      writer.product('IFCSLAB', 'Annex', box(-8, 0, -0.1, 9, -0.2, 0));
      writer.product('IFCSPACE', 'Deep', box(-7, 1, -1, 8, -3, 2.5), '$,.ELEMENT.,.INTERNAL.,$');
    };
    const result = await office({ more });
    expect(result.scenario.map.connectors).toMatchObject([
      { stops: [{ floor: 'ground' }, { at: [expect.closeTo(8.55, 1), 0.7] }] },
    ]);
    expect(placesOf(result, 'room').find(({ name }) => name === 'Deep').floor).toBe('ground');
  });

  test('a door to a balcony is no entrance', async () => {
    const more = (writer) => {
      writer.product('IFCSLAB', 'Balcony', box(0, 9.1, 4, 11, 2.8, 3));
      writer.door(undefined, [1, 9, 3], 1);
    };
    const result = await office({ more });
    expect(placesOf(result, 'entrance')).toHaveLength(1);
    expect(walkMetres(result, [1.5, 8], [1.5, 10], ['level-1', 'level-1'])).toBeCloseTo(2);
  });
});

describe('bad files', () => {
  const text = officeIfc();

  test.each([
    [text.slice(0, 5000), /office.ifc: line \d+: it is cut short/],
    [text.replace("'Wall'", "'Wall"), /line \d+: a quotation mark is missing/],
    [text.replace('IFC4', 'IFC2X2_FINAL'), /IFC2X2_FINAL, is not read/],
    ['<?xml version="1.0"?><ifcXML/>', /XML or JSON/],
    ['', /not IFC/],
    [text.replace('DATA;', `DATA;#9999=IFCX(${'('.repeat(99)}`), /limit of 32/],
    [text.replace('DATA;', `DATA;#9999=IFCRELAGGREGATES((${'1,'.repeat(3_000_001)}1));`), /3,000,000 values/],
    [new IfcWriter().text(), /no spaces, slabs or walls/],
  ])('are refused by cause (%#)', async (content, cause) => {
    await expect(imported('office.ifc', content)).rejects.toThrow(cause);
  });

  test('an element whose parts are missing or refer to themselves is left out, and named', async () => {
    const more = (writer) => {
      const next = Number(writer.add('IFCDIRECTION((1.,0.))').slice(1)) + 1;
      writer.productOf('IFCWALL', 'Circular', [writer.add(`IFCBOOLEANRESULT(.UNION.,#${next},#${next})`)]);
      writer.productOf('IFCWALL', 'Hollow', ['#999999']);
    };
    const { examples } = (await office({ more })).report.leftOut.find(({ what }) => /damaged/.test(what));
    expect(examples.join()).toMatch(/Circular.*Hollow/);
  });

  test('parts that double forty times are refused before they are made', async () => {
    const more = (writer) => {
      let solid = writer.slope([
        [0, 0, 0],
        [1, 1, 1],
      ]);
      for (let round = 0; round < 40; round++) solid = writer.add(`IFCBOOLEANRESULT(.UNION.,${solid},${solid})`);
      writer.productOf('IFCWALL', 'Bomb', [solid]);
    };
    await expect(office({ more })).rejects.toThrow(/line \d+: IfcWall #\d+ Bomb is made of more than 2,000,000/);
  });
});
