import { describe, expect, test } from 'vitest';
import type { Scenario } from '../../scenario/scenario.ts';
import { arcade } from './testing/arcade.ts';
import { countIn, imported, isWalkable, walkableArea } from './testing/imports.ts';

const HALL = 'POLYGON ((0 0, 50 0, 50 20, 0 20))';
const hall = async (): Promise<Scenario> => (await imported('hall.wkt', HALL)).scenario;

describe('into a scenario', () => {
  test('a new floor goes on top, and what was there stays as it was', async () => {
    const scenario = await hall();
    const before = structuredClone(scenario);
    const result = await imported('upper.wkt', 'POLYGON ((0 0, 10 0, 10 10, 0 10))', {
      into: { scenario, floor: 'Gallery' },
    });
    expect(result.scenario.map.floors).toMatchObject([
      { id: 'ground' },
      { id: 'gallery', name: 'Gallery', elevation: 4 },
    ]);
    expect(result.scenario.map.areas).toMatchObject([before.map.areas[0], { id: 'area-2', floor: 'gallery' }]);
    expect([walkableArea(result), isWalkable(result, [30, 5], 'gallery')]).toEqual([1100, false]);
    expect(scenario).toEqual(before);
  });

  test('a building of two floors, imported twice, shares its floors and types but no ids', async () => {
    const { scenario } = await imported('arcade.geojson', arcade(), { populate: 0 });
    const twice = (await imported('arcade.geojson', arcade(), { into: { scenario } })).scenario;
    expect([twice.map.floors, twice.placeTypes, twice.tasks]).toEqual([
      scenario.map.floors,
      scenario.placeTypes,
      scenario.tasks,
    ]);
    expect(twice.places.map(({ id }) => id)).toEqual(['bakery-1', 'cafe-1', 'bakery-2', 'cafe-2']);
  });
});

describe('a list of places', () => {
  const CLEAN =
    'name,type,x,y,hours,capacity\nCafé Nord,Café,10.5,5,"Mo-Fr 08:00-12:00,14:00-18:00",4\nRoses,Florist,20,23,,\n';
  const into = async (text: string, scenario?: Scenario): ReturnType<typeof imported> =>
    imported('places.csv', text, { into: { scenario: scenario ?? (await hall()) } });

  test('gives places of known and new types, with doors on the ground', async () => {
    const { scenario, report } = await into(CLEAN);
    expect(scenario.places).toEqual([
      {
        id: 'cafe-nord',
        name: 'Café Nord',
        type: 'cafe',
        at: [10.5, 5],
        hours: 'Mo-Fr 08:00-12:00,14:00-18:00',
        capacity: 4,
      },
      { id: 'roses', name: 'Roses', type: 'florist', at: [20, 19.7] },
    ]);
    expect(countIn(report.repaired, /moved onto/)).toBe(1);
  });

  test('reads alike as a German spreadsheet saves it', async () => {
    const saved =
      'Shops 2026;;;;;\n\nNAME;Type;X (m);Y (m);Opening hours;Capacity\nCafé Nord;Café;10,5;5;Mo–Fr 08:00–12:00,14:00–18:00;4\n;;;;;\nRoses;Florist;20;23;;\n';
    expect((await into(saved)).scenario).toEqual((await into(CLEAN)).scenario);
  });

  test('a row without a position changes the place of its name, from a column for each day', async () => {
    const { scenario } = await into(
      'Name,Mon,Tue,Sat\nRoses,09:00-17:00,closed,10:00-14:00',
      (await into(CLEAN)).scenario,
    );
    expect(scenario.places).toMatchObject([
      { id: 'cafe-nord' },
      { id: 'roses', at: [20, 19.7], hours: 'Mo 09:00-17:00; Sa 10:00-14:00' },
    ]);
  });

  test('a guess at the encoding is reported', async () => {
    const [guessed, clean] = await Promise.all([
      imported('a.csv', Buffer.from(CLEAN, 'latin1')),
      imported('a.csv', CLEAN),
    ]);
    expect([guessed, clean].map(({ report }) => countIn(report.repaired, /Windows-1252/))).toEqual([1, 0]);
  });

  test('ids and types may be any text', async () => {
    const { scenario } = await into('id,type,x,y\n__proto__,constructor,1,1\n__proto__,constructor,2,2');
    expect(scenario.places.map(({ id, type }) => [id, type])).toEqual([
      ['__proto__', 'constructor'],
      ['__proto__-2', 'constructor'],
    ]);
  });

  test.each([
    ['name,type,x,y\nA,shop,1,1\nB,shop,east,1', /places\.csv: line 3, column "x": "east" is not a number/],
    ['name,type\nA,shop', /line 2, column "x": a new place needs x and y/],
    ['name,type,x,y,floor\nA,shop,1,1,attic', /line 2, column "floor": there is no floor "attic"/],
    ['name,type,x,y,weight\nA,shop,1,1,1e308', /line 2, column "weight": it must be from 0/],
    ['name,type,lon,lat\nA,shop,6.1,50.7', /not placed on Earth/],
  ])('%j is refused by its cause', async (text, message) => {
    await expect(into(text)).rejects.toThrow(message);
  });
});
