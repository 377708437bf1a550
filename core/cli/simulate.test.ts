import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../common/input-error.ts';
import { twoFloors } from '../crowd/experiments/layouts.ts';
import { frameReader } from '../crowd/frames/frame-reader.ts';
import type { RunSummary } from '../crowd/stored-run.ts';
import { saveScenario, withStoredRun } from '../service/scenario-io.ts';
import { scratch } from '../service/testing/scratch.ts';
import { define } from './commands/simulate.ts';

async function simulate(path: string, ...flags: string[]): Promise<RunSummary> {
  await saveScenario(path, twoFloors('stairs', 3, 0));
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  const command = new Command().exitOverride();
  define(command);
  await command.parseAsync([path, '--json', '--threads', '1', ...flags], { from: 'user' });
  return JSON.parse(String(write.mock.lastCall?.[0]));
}

test("trajectories are PedPy's text, with the floor's elevation as z", async () => {
  const pathOf = scratch();
  const summary = await simulate(pathOf('a.footfall.json'), '--trajectories', pathOf('out.txt'), '--fps', '0.5');
  expect(summary).toMatchObject({ agents: 3, finished: 3 });
  const [rate, columns, ...lines] = readFileSync(pathOf('out.txt'), 'utf8').trimEnd().split('\n');
  expect([rate, columns]).toEqual(['# framerate: 0.5 fps', '# id frame x/m y/m z/m']);
  const track = lines.map((line) => line.split(' ').map(Number)).filter(([id]) => id === 1);
  expect(track.map(([, frame]) => frame)).toEqual([...track.keys()]);
  expect([track[0][4], track.at(-1)?.[4]]).toEqual([0, 4.5]);
});

test('a run can be kept in a project, and played from it', async () => {
  const path = scratch()('a.footfall');
  await simulate(path, '--save-run');
  expect(await withStoredRun(path, {}, (run) => frameReader(run)(12 * 3600 + 5).count)).toBe(3);
});

test('the trajectories never replace the scenario', async () => {
  const path = scratch()('a.footfall.json');
  await expect(simulate(path, '--trajectories', path)).rejects.toThrow(InputError);
});
