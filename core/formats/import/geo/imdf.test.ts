import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { distanceBetween } from '../../../common/geometry.ts';
import { importFile } from '../import-file.ts';
import { sourceFileAt } from '../source-file.ts';
import { countIn, imported, walkMetres } from '../testing/imports.ts';
import { venueFiles, zipOf } from '../testing/venue.ts';

const inFolder = Object.fromEntries(Object.entries(venueFiles()).map(([name, text]) => [`venue/${name}`, text]));
const archive = zipOf({ ...inFolder, 'venue/manifest.json': '{}', '__MACOSX/venue/._unit.geojson': 'x' }, 9);

test('an archive gives named levels, doors, an entrance, occupants, a lift and an escalator that runs its way', async () => {
  const result = await imported('station.zip', archive);
  const { map, places } = result.scenario;
  expect(map.floors.map(({ name }) => name)).toEqual(['Rez', 'Gallery']);
  expect(map.connectors).toMatchObject([
    { kind: 'lift', stops: [{ floor: 'ground' }, { floor: 'level-1' }] },
    { kind: 'escalator', stops: [{ floor: 'level-1' }, { floor: 'ground' }] },
  ]);
  const [room, bakery, entrance] = ['room', 'bakery', 'entrance'].map((type) =>
    places.find((place) => place.type === type),
  );
  expect(bakery).toMatchObject({ name: 'Crumb', hours: '07:00-15:00', floor: 'ground' });
  expect(room).toMatchObject({ name: 'Room', floor: 'level-1' });
  expect(map.doors.slice(0, 2).map(({ from, to }) => distanceBetween(from, to).toFixed(1))).toEqual(['3.0', '1.5']);
  expect(map.obstacles).toHaveLength(2);
  expect(walkMetres(result, room.at, entrance.at, ['level-1', 'ground'])).toBeLessThan(120);
});

test('a folder reads like its archive', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'footfall-imdf-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'venue'));
  for (const [name, text] of Object.entries(inFolder)) writeFileSync(join(folder, name), text);
  expect((await importFile(sourceFileAt(join(folder, 'venue')))).scenario).toEqual(
    (await imported('venue.zip', archive)).scenario,
  );
  writeFileSync(join(folder, 'venue/level.geojson'), '{');
  await expect(importFile(sourceFileAt(join(folder, 'venue')))).rejects.toThrow(/level\.geojson: line 1/);
});

test('units alone are stacked by their ids, or else in order, which is reported', async () => {
  const units = venueFiles()['unit.geojson'];
  const guessed = await imported('units.geojson', units);
  expect(countIn(guessed.report.repaired, /order of the file/)).toBe(2);
  const named = await imported('units.geojson', units.replaceAll('"up"', '"B1"').replaceAll('"down"', '"G"'));
  expect(named.scenario.map.floors.map(({ elevation }) => elevation)).toEqual([0, -4]);
});

test.each([
  [archive.subarray(0, 900), /cut short/],
  [zipOf({ 'a.png': 'x' }), /no file that can be imported/],
  [zipOf({ 'a.wkt': '', 'b.wkt': '' }), /several files/],
  [zipOf({ 'level.geojson': venueFiles()['level.geojson'] }), /no units/],
])('a bad archive is refused by cause (%#)', async (bytes, cause) => {
  await expect(imported('a.zip', bytes)).rejects.toThrow(cause);
});
