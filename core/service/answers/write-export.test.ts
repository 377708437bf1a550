import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { EXPORT_IDS, type ExportId, exportKind } from '../../analysis/export-kinds.ts';
import { corridor, scriptedRun } from '../../analysis/testing/fixtures.ts';
import { rectangle } from '../../common/geometry.ts';
import { ignoreProgress } from '../../common/progress.ts';
import { importFile } from '../../formats/import/import-file.ts';
import { buildGround } from '../../ground/ground.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Model } from '../model.ts';
import { simulateInMemory } from '../simulation.ts';
import { scratch } from '../testing/scratch.ts';
import { type ExportRequest, writeExport } from './write-export.ts';
import { writeReport } from './write-report.ts';

const HOSTILE = '=1+1,"</text><script>alert(1)</script>&\u0001\n0\nEOF é';

/** With that name on everything that has one. */
function hostile(): Scenario {
  const scenario = corridor();
  const { map, places, placeTypes, tasks, populations, activities, archetypes } = scenario;
  map.streets = [
    {
      id: 'street',
      path: [
        [0, 5],
        [100, 5],
      ],
    },
  ];
  places[2].capacity = 1;
  const lists = [
    map.areas,
    map.doors,
    map.counters,
    map.streets,
    places,
    placeTypes,
    tasks,
    populations,
    activities,
    archetypes,
  ];
  for (const thing of [scenario, ...lists.flat()]) thing.name = HOSTILE;
  return { ...scenario, description: HOSTILE, map: { ...map, credit: HOSTILE } };
}

async function exported(
  scenario: Scenario,
  what: ExportId,
  ending: string,
  more: Partial<ExportRequest> = {},
): Promise<string> {
  const path = scratch()(`out.${ending}`);
  await writeExport({
    path,
    what,
    model: new Model(scenario),
    seed: 1,
    fps: 10,
    threads: 1,
    progress: ignoreProgress,
    ...more,
  });
  return path;
}

const textOf = async (path: Promise<string>): Promise<string> => readFileSync(await path, 'utf8');
const kindsWith = (ending: string): ExportId[] => EXPORT_IDS.filter((id) => ending in exportKind(id).endings);
const walked = simulateInMemory(new Model(hostile()), { seed: 1, threads: 1 }).then((run) => {
  const joined = run.record.span[0] + 60;
  run.record.agents[0].queuesLeft = [{ task: 'bread', place: 'near', joined, left: joined + 9, cause: 'place-closed' }];
  const call = { place: 'near', time: joined, name: HOSTILE, opened: joined - 30, departed: joined + 4 };
  run.record.summary.calls = [
    { ...call, alighted: 7, boarded: 5, leftBehind: 1, missed: 0, mostPeople: 9, mostDensity: 0.5 },
  ];
  run.record.agents[0].notBoarded = [{ place: 'near', time: joined, cause: 'full' }];
  return run;
});

test('a queue that was left is in the visits as walked, after the columns of the first version', async () => {
  const rowsOf = async (what: ExportId): Promise<string> =>
    textOf(exported(hostile(), what, 'csv', { run: () => walked }));
  expect(await rowsOf('walked')).toMatch(
    /^\ufeffPerson,Task,Place,Place name,Planned start,Arrive,Start,Finish,Queued \(s\),.*,9,near\r?\n/s,
  );
  expect(await rowsOf('unserved')).toContain(',16:01:00,16:01:09,9,it closed');
});

test('each departure has a row, and so has each person whom it left behind', async () => {
  const rowsOf = (what: ExportId): Promise<string> => textOf(exported(hostile(), what, 'csv', { run: () => walked }));
  expect(await rowsOf('departures')).toMatch(/,16:01:00,.*,4,7,5,1,0,9,0\.5\r\n$/s);
  expect(await rowsOf('not-boarded')).toContain(',16:01:00,left behind: it was full,');
});

test.each(kindsWith('csv'))('%s as CSV has even rows, and no cell that a spreadsheet would compute', async (what) => {
  const text = await textOf(exported(hostile(), what, 'csv', { run: () => walked }));
  const rows: string[][] = parse(text, { bom: true });
  expect([text[0], rows.length > 1]).toEqual(['\ufeff', true]);
  expect(rows.flat().filter((cell) => /^[=+@-]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
});

test.each(kindsWith('svg'))('%s as SVG is well formed, whatever the names', async (what) => {
  const [parser, tags] = [new SaxesParser(), new Set<string>()];
  parser.on('opentag', ({ name }) => void tags.add(name));
  parser.write(await textOf(exported(hostile(), what, 'svg', { run: () => walked }))).close();
  expect([tags.has('path'), tags.has('script')]).toEqual([true, false]);
});

test.each(['dxf', 'wkt'])(
  'a plan written as %s imports as the same ground, an island in a pond too',
  async (ending) => {
    const scenario = hostile();
    scenario.map.areas[0].holes = [rectangle(30, 1, 40, 9)];
    scenario.map.areas.push({ id: 'island', outline: rectangle(32, 3, 38, 7) });
    const path = await exported(scenario, 'plan', ending);
    const { scenario: read } = await importFile({ name: path, bytes: readFileSync(path) });
    expect(buildGround(read).walkableArea).toBeCloseTo(1000 - 80 + 24 - 8 * 0.2, 1);
  },
);

test('routes are in metres, or in degrees where the map lies on Earth', async () => {
  const scenario = corridor();
  const inMetres = JSON.parse(await textOf(exported(scenario, 'routes', 'geojson')));
  expect(inMetres.features).toHaveLength(24);
  expect(inMetres.features[0]).toMatchObject({
    properties: { person: 'all#1', to: 'far', metres: 78 },
    geometry: {
      coordinates: [
        [2, 5],
        [80, 5],
      ],
    },
  });
  const placed = { ...scenario, map: { ...scenario.map, origin: { longitude: 10, latitude: 0 } } };
  const { features } = JSON.parse(await textOf(exported(placed, 'footfall', 'geojson')));
  expect(features[0].properties).toMatchObject({ kind: 'door', people: 12 });
  // A degree of the equator is 111,319.5 m.
  expect(features[0].geometry.coordinates[0][0]).toBeCloseTo(10 + 50 / 111_319.5, 7);
});

const northwards = scriptedRun(corridor(), 4, [(seconds) => (seconds < 1 ? undefined : { at: [10, seconds] })]);

test('PedPy text counts frames from the start of the day', async () => {
  const lines = (await textOf(exported(corridor(), 'trajectories', 'txt', { run: () => northwards, fps: 2 }))).split(
    '\n',
  );
  expect(lines.slice(0, 4)).toEqual([
    '# framerate: 2 fps',
    '# id frame x/m y/m z/m',
    '1 2 10.000 1.000 0',
    '1 3 10.000 1.500 0',
  ]);
});

test('JuPedSim SQLite is version 2, with the same frames, and a geometry for each', async () => {
  const database = new Database(
    await exported(corridor(), 'trajectories', 'sqlite', { run: () => northwards, fps: 2 }),
  );
  const rows = (sql: string): unknown[][] => database.prepare<[], unknown[]>(sql).raw().all();
  expect(Object.fromEntries(rows('SELECT key, value FROM metadata'))).toEqual({
    version: '2',
    fps: '2',
    xmin: '0',
    xmax: '100',
    ymin: '0',
    ymax: '10',
  });
  expect(rows('SELECT frame, id, pos_x, pos_y, ori_x, ori_y FROM trajectory_data LIMIT 2')).toEqual([
    [2, 1, 10, 1, 0, 1],
    [3, 1, 10, 1.5, 0, 1],
  ]);
  expect(
    rows('SELECT count(*), max(frame), substr(wkt, 1, 10) FROM frame_data JOIN geometry ON hash = geometry_hash'),
  ).toEqual([[9, 8, 'POLYGON ((']]);
  database.close();
});

test('an export that is cancelled leaves the file that was there', async () => {
  const at = scratch();
  const progress = (): void => {
    throw new Error('Cancelled');
  };
  for (const name of ['out.sqlite', 'out.txt']) {
    writeFileSync(at(name), 'before');
    await expect(
      exported(corridor(), 'trajectories', '', { path: at(name), run: () => northwards, progress }),
    ).rejects.toThrow('Cancelled');
    expect(readFileSync(at(name), 'utf8')).toBe('before');
  }
  expect(readdirSync(at())).toEqual(['out.sqlite', 'out.txt']);
});

test('the report keeps names as text, and refers to nothing outside itself', async () => {
  const [path, run] = [scratch()('report.html'), await walked];
  const moved = hostile();
  moved.places[2].at = [90, 9];
  const subjects = [
    { name: HOSTILE, model: new Model(hostile()), withRun: <Result>(use: (stored: typeof run) => Result) => use(run) },
    { name: HOSTILE, model: new Model(moved) },
  ];
  await writeReport({ path, title: HOSTILE, seed: 1, subjects, threads: 1, progress: ignoreProgress });
  const html = readFileSync(path, 'utf8');
  expect(html).not.toMatch(/<script|\b(src|href)=|url\((?!#)|NaN|undefined/);
  for (const words of ['&#60;script&#62;', 'moved 11 m east', '12 gain and 0 lose', 'Waits in queues', 'seed 1'])
    expect(html).toContain(words);
});
