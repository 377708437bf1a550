import * as fs from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { street } from '../scenario/testing/street.ts';
import { readProject } from '../store/project-reader.ts';
import { loadScenario, saveScenario } from './scenario-io.ts';
import { startStudio } from './testing/client.ts';
import { scratch } from './testing/scratch.ts';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, accessSync: vi.fn(real.accessSync) };
});

async function withStreet(people?: number) {
  const at = scratch();
  const { studio, client } = await startStudio(at('data'));
  await client.call('newProject', { scenario: street(people) });
  return { at, studio, client };
}

describe('projects in the studio', () => {
  it('keeps an edited untitled project among the recent ones, and not an untouched one', async () => {
    const { client } = await withStreet();
    await client.edit({ name: 'Worked on' });
    await client.call('newProject');
    await client.call('close');
    expect(client.state.recent).toMatchObject([{ name: 'Worked on', untitled: true }]);
    await client.call('open', { path: client.state.recent[0].path });
    expect(await client.scenario()).toEqual({ ...street(), name: 'Worked on' });
  });

  it('goes on in the new file after Save As, with an edit that came during it', async () => {
    const { at, client } = await withStreet();
    const { key } = client.state.project;
    const path = await client.call('choosePath', {
      purpose: 'save',
      extensions: ['footfall'],
      typed: at('town.footfall'),
    });
    await Promise.all([client.call('saveAs', { path }), client.edit({ name: 'During' })]);
    expect(client.state.project).toMatchObject({ key, name: 'town', path: at('town.footfall') });
    expect(loadScenario(at('town.footfall')).name).toBe('During');
    expect(fs.readdirSync(at('data/untitled'))).toEqual([]);
  });

  it('opens a project in a read-only folder as a copy', async () => {
    const { at, client } = await withStreet();
    await saveScenario(at('theirs.footfall'), street(9));
    vi.mocked(fs.accessSync).mockImplementationOnce(() => {
      throw new Error('EACCES');
    });
    await client.withPath('open', at('theirs.footfall'));
    await client.edit({ name: 'Mine' });
    expect(client.state.project).toMatchObject({ path: undefined, notice: expect.stringContaining('read-only') });
    expect(await client.scenario()).toEqual({ ...street(9), name: 'Mine' });
    expect(loadScenario(at('theirs.footfall'))).toEqual(street(9));
  });

  it('stays in its project if another is refused', async () => {
    const { at, client } = await withStreet();
    fs.writeFileSync(at('bad.footfall'), 'not a project at all, but long enough to be read as one');
    await expect(client.withPath('open', at('bad.footfall'))).rejects.toThrow(
      'bad.footfall: it is not a Footfall project',
    );
    expect(await client.scenario()).toEqual(street());
  });

  it('reaches only files that the user chose', async () => {
    const at = scratch();
    const { client } = await startStudio(at('data'), { showFileDialog: async () => at('picked.txt') });
    const bytes = new Uint8Array([65]);
    await expect(client.call('writeFile', { path: at('picked.txt'), bytes })).rejects.toThrow('not chosen');
    await expect(client.call('open', { path: at('other.footfall') })).rejects.toThrow('not chosen');
    await expect(client.call('listFolder', { path: at() })).rejects.toThrow("system's dialog");
    await expect(client.withPath('open', at('other.footfall'))).rejects.toThrow("system's dialog");
    await client.call('writeFile', {
      path: await client.call('choosePath', { purpose: 'save', extensions: ['txt'] }),
      bytes,
    });
    expect(fs.readFileSync(at('picked.txt'), 'utf8')).toBe('A');
  });

  it('refuses messages that are not of the protocol', async () => {
    const { client } = await withStreet();
    await expect(client.call('constructor')).rejects.toThrow('There is no method');
    await expect(client.call('setSeed', { seed: '1; DROP TABLE runs' })).rejects.toThrow('seed: expected a number');
    await expect(client.call('query', { name: '__proto__', input: {} })).rejects.toThrow('There is no query');
  });
});

describe('runs in the studio', () => {
  it('records what made them, knows when they are out of date, and travels with the project or not', async () => {
    const { at, client } = await withStreet();
    await client.edit({ name: 'Run' });
    await client.call('nameRevision', { variant: client.variant, name: "'; --" });
    await client.call('run', { variant: client.variant });
    const run = () => client.state.project.runs[0];
    expect(run()).toMatchObject({
      revision: 1,
      seed: 1,
      version: client.state.version,
      outOfDate: false,
      summary: { finished: 5 },
    });
    await client.edit({ name: 'Other' });
    expect(run().outOfDate).toBe(true);
    await client.edit({ name: 'Run' });
    expect(run().outOfDate).toBe(false);

    for (const withRuns of [true, false]) {
      await client.withPath('exportProject', at(`${withRuns}.footfall`), { withRuns });
      expect(readProject(at(`${withRuns}.footfall`), (project) => project.runs.all())).toHaveLength(withRuns ? 1 : 0);
    }
    const variant = await client.withPath('importVariants', at('true.footfall'), { withRuns: true });
    expect(client.state.project.runs[1]).toMatchObject({ variant, outOfDate: false, chunkSpans: run().chunkSpans });
    expect(client.state.project.revisions[1]).toMatchObject({ variant, name: "'; --" });
    await client.call('setSeed', { seed: 2 });
    expect(run().outOfDate).toBe(true);
  });

  it('leaves nothing of a cancelled run', async () => {
    const { client } = await withStreet(3000);
    await expect(client.call('run', { variant: client.variant }, (cancel) => cancel())).rejects.toThrow('Cancelled');
    expect(client.state.project.runs).toEqual([]);
  });

  it('restarts a dead thread with the document intact', async () => {
    const { studio, client } = await withStreet();
    const problems = () => client.call('query', { name: 'problems', input: { variant: client.variant } });
    await client.edit({ tasks: [] });
    const before = await problems();
    expect(JSON.stringify(before)).toContain('there is no task');
    await Promise.all([...studio.lanes.standing.values()].map((thread) => thread.worker?.terminate()));
    expect(await problems()).toEqual(before);
  });
});
