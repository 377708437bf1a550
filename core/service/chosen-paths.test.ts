import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { street } from '../scenario/testing/street.ts';
import { loadScenario } from './scenario-io.ts';
import { startStudio } from './testing/client.ts';
import { scratch } from './testing/scratch.ts';

/** The user types each of `names` into the system's dialog in turn, and then cancels. */
async function desktop(names: string[], replaces: boolean) {
  const at = scratch();
  const showFileDialog = vi.fn(async () => (names.length > 0 ? at(names.shift()) : undefined));
  const confirmReplacing = vi.fn(async () => replaces);
  const { client } = await startStudio(at('data'), { showFileDialog, confirmReplacing });
  const choose = (ending: string) => client.call('choosePath', { purpose: 'save', extensions: [ending] });
  return { at, client, choose, showFileDialog, confirmReplacing };
}

describe.each([
  ['town', 'footfall', 'town.footfall'],
  ['town', 'footfall.json', 'town.footfall.json'],
  ['town.json', 'footfall.json', 'town.footfall.json'],
  ['town.footfall', 'footfall.json', 'town.footfall.json'],
  ['staff.JSON', 'people.json', 'staff.people.json'],
  ['plan v1.2', 'csv', 'plan v1.2.csv'],
  ['walk.mp4', 'webm', 'walk.mp4.webm'],
])('typing %s for a .%s file', (typed, ending, whole) => {
  it(`leaves ${whole} alone if the user says no, and shows the dialog again`, async () => {
    const { at, client, choose, showFileDialog, confirmReplacing } = await desktop([typed], false);
    writeFileSync(at(whole), 'a week of work');
    expect(await choose(ending)).toBeUndefined();
    expect(confirmReplacing.mock.calls).toEqual([[at(whole)]]);
    expect(showFileDialog).toHaveBeenLastCalledWith(expect.objectContaining({ name: whole }), at());
    await expect(client.call('writeFile', { path: at(whole), bytes: new Uint8Array(1) })).rejects.toThrow('not chosen');
    expect(readFileSync(at(whole), 'utf8')).toBe('a week of work');
  });

  it("tells the window's own dialog which file is meant, and that it is there", async () => {
    const at = scratch();
    const { client } = await startStudio(at('data'));
    const target = () => client.call('saveTarget', { typed: at(typed), extensions: [ending] });
    expect(await target()).toEqual({ path: at(whole), exists: false });
    writeFileSync(at(whole), '');
    expect(await target()).toEqual({ path: at(whole), exists: true });
  });
});

it('replaces the project if the user says yes', async () => {
  const { at, client, choose } = await desktop(['town'], true);
  writeFileSync(at('town.footfall'), '');
  await client.call('newProject', { scenario: street(7) });
  await client.call('saveAs', { path: await choose('footfall') });
  expect(loadScenario(at('town.footfall'))).toEqual(street(7));
});

it('asks nothing more about a new file, or one that the dialog has asked about', async () => {
  const { at, choose, confirmReplacing } = await desktop(['new', 'old.CSV'], false);
  writeFileSync(at('old.CSV'), '');
  expect([await choose('csv'), await choose('csv')]).toEqual([at('new.csv'), at('old.CSV')]);
  expect(confirmReplacing).not.toHaveBeenCalled();
});
