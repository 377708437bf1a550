import { copyFileSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { frameReader } from '../crowd/frames/frame-reader.ts';
import { replaceAtomically, writeAtomically } from '../formats/files.ts';
import { deltaBetween } from '../scenario/delta.ts';
import { street } from '../scenario/testing/street.ts';
import { scratch } from '../service/testing/scratch.ts';
import { zippedJson } from './blobs.ts';
import { MIGRATIONS } from './migrations.ts';
import { Project } from './project.ts';
import { writeNewProject } from './project-files.ts';
import { readProject } from './project-reader.ts';

async function newProject() {
  const at = scratch();
  await writeNewProject(at('a.footfall'), street());
  return { at, path: at('a.footfall') };
}

function edit(project, change) {
  const [{ id, scenario }] = project.variants;
  project.edit(id, deltaBetween(scenario, { ...scenario, ...change }));
}

const stored = (path) => readProject(path, (project) => project.variant());
const runSql = (path, sql) => new Sqlite(path).exec(sql).close();

describe('a project', () => {
  it('has each edit on disk at once, and is one file when closed', async () => {
    const { at, path } = await newProject();
    const project = await Project.open(path);
    for (let count = 1; count <= 260; count++) edit(project, { name: `Edit ${count}`, unknown: [count] });
    expect(stored(path)).toMatchObject({ revision: 260, scenario: { ...street(), name: 'Edit 260', unknown: [260] } });
    project.close();
    expect(readdirSync(at())).toEqual(['a.footfall']);
    expect(stored(path).revision).toBe(260);
  });

  it('opens as it was before a write that a crash cut short', async () => {
    const { at, path } = await newProject();
    const writer = new Sqlite(path);
    writer.exec('PRAGMA cache_size = 1; BEGIN; UPDATE variants SET scenario = hex(zeroblob(500000))');
    for (const ending of ['', '-journal']) copyFileSync(`${path}${ending}`, at(`crashed.footfall${ending}`));
    writer.close();
    expect(stored(at('crashed.footfall')).scenario).toEqual(street());
  });

  it('refuses an edit that could not be read back', async () => {
    const project = await Project.open((await newProject()).path);
    expect(() => edit(project, { places: [{ id: 'x', type: 'house', at: [Number.NaN, 0] }] })).toThrow(
      'places[0].at[0]',
    );
    expect(project.variants[0].scenario).toEqual(street());
    project.close();
  });

  it('cannot be opened twice, or written over while open', async () => {
    const { path } = await newProject();
    const project = await Project.open(path);
    await expect(Project.open(path)).rejects.toThrow(`${path}: it is open in another Footfall`);
    await expect(writeNewProject(path, street())).rejects.toThrow('open in another Footfall');
    project.close();
    (await Project.open(path)).close();
  });

  it('keeps edits through a full disk', async () => {
    const { at, path } = await newProject();
    const project = await Project.open(path);
    project.database.pragma('max_page_count = 1');
    edit(project, { description: 'long '.repeat(50_000) });
    edit(project, { name: 'Later' });
    expect(project.saveFault).toBe(`${path}: the disk is full`);
    expect(stored(path).scenario).toEqual(street());

    await project.copyTo(at('elsewhere.footfall'), true);
    expect(stored(at('elsewhere.footfall')).scenario).toEqual(project.variants[0].scenario);

    project.database.pragma('max_page_count = 1000000');
    edit(project, { name: 'Room again' });
    expect(project.saveFault).toBeUndefined();
    expect(stored(path).scenario).toEqual(project.variants[0].scenario);
    project.close();
  });

  it('shrinks when a run is deleted, and drops a run that never ended', async () => {
    const { path } = await newProject();
    let project = await Project.open(path);
    const [ended, cut] = [1, 2].map((seed) => project.runs.begin(project.variants[0], seed));
    for (const run of [ended, cut])
      project.runs.appendChunk(run, { startSeconds: 0, endSeconds: 60, data: new Uint8Array(2e6) });
    project.runs.finish(ended, { agents: 5 }, zippedJson({}));
    project.close();
    project = await Project.open(path);
    expect(project.runs.all()).toMatchObject([{ id: ended, seed: 1, chunkSpans: [[0, 60]] }]);
    project.writeAndShrink(() => project.runs.remove(ended));
    expect(statSync(path).size).toBeLessThan(200_000);
    project.close();
  });

  it.each([
    ['newer', (path) => runSql(path, 'PRAGMA user_version = 99'), 'project format 99 is newer'],
    ["another program's", (path) => runSql(path, 'PRAGMA application_id = 7'), 'not a Footfall project'],
    ['text', (path) => writeFileSync(path, 'Dear diary, '.repeat(50)), 'not a Footfall project'],
    ['empty', (path) => writeFileSync(path, ''), 'not a Footfall project'],
    ['cut short', (path) => truncateSync(path, 9000), 'damaged'],
    ['garbled', (path) => runSql(path, 'UPDATE variants SET scenario = substr(scenario, 1, 99)'), 'damaged'],
    [
      'booby-trapped',
      (path) => runSql(path, 'CREATE TRIGGER t AFTER INSERT ON edits BEGIN DELETE FROM runs; END'),
      'triggers',
    ],
  ])('that is %s is refused and left untouched', async (_, spoil, cause) => {
    const { at, path } = await newProject();
    spoil(path);
    const before = readFileSync(path);
    await expect(Project.open(path)).rejects.toThrow(new RegExp(`a\\.footfall: .*${cause}`));
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(at())).toEqual(['a.footfall']);
  });
});

describe('migrations', () => {
  it('back the file up first', async () => {
    const { path } = await newProject();
    const project = await Project.open(path, [
      ...MIGRATIONS,
      (database) => database.exec("UPDATE variants SET name = 'Upgraded'"),
    ]);
    expect(project.variants[0].name).toBe('Upgraded');
    expect(stored(project.backupPath).name).toBe('Original');
    project.close();
  });

  it('change nothing if one fails', async () => {
    const { path } = await newProject();
    const failing = (database) => database.exec('DELETE FROM variants; SELECT nonsense');
    await expect(Project.open(path, [...MIGRATIONS, failing])).rejects.toThrow('nonsense');
    expect(stored(path).scenario).toEqual(street());
  });

  it.each(MIGRATIONS.map((_, index) => index + 1))('open a stored project of format %i whole', async (version) => {
    const path = scratch()('old.footfall');
    copyFileSync(fileURLToPath(new URL(`fixtures/format-${version}.footfall`, import.meta.url)), path);
    const project = await Project.open(path);
    expect(project.variants).toMatchObject([
      {
        name: 'Original',
        revision: 0,
        scenario: { name: 'Street', places: [{}, { name: 'Café Größe', at: [30, 7] }, {}] },
      },
      { name: 'Moved', revision: 1, scenario: { places: [{}, { name: 'Café Größe', at: [40, 7] }, {}] } },
    ]);
    expect(project.seed).toBe(7);
    const [revision] = project.stored.revisions();
    expect(project.stored.revisionScenario(revision.id).places[1].at).toEqual([30, 7]);
    const run = project.runs.read(project.runs.all()[0].id);
    expect(run.record.summary).toMatchObject({ agents: 5, finished: 5 });
    const frame = frameReader(run)(run.record.agents[0].leave + 5);
    expect(frame.x[frame.agent.indexOf(0)]).toBeCloseTo(8, -0.5);
    project.close();
  });
});

it('leaves the target of an export alone if the writing fails', async () => {
  const at = scratch();
  await writeAtomically(at('out.csv'), 'old');
  const failing = (draft) => {
    writeFileSync(draft, 'half');
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  };
  await expect(replaceAtomically(at('out.csv'), failing)).rejects.toThrow('out.csv: the disk is full');
  expect(readFileSync(at('out.csv'), 'utf8')).toBe('old');
  expect(readdirSync(at())).toEqual(['out.csv']);
});
