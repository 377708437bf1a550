import { execFile, spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { withPlaceAt } from '../analysis/best-spot.ts';
import { corridor } from '../analysis/testing/fixtures.ts';
import { scratch } from '../service/testing/scratch.ts';

const CLI = fileURLToPath(new URL('../../dist/node/cli.cjs', import.meta.url));
const STUDY = ['study', 'a.footfall.json', 'b.footfall.json', '--seeds', '3', '--json'];
const hasParallel = spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout?.startsWith('GNU parallel');

function workbench() {
  const at = scratch();
  writeFileSync(at('a.footfall.json'), JSON.stringify(corridor()));
  writeFileSync(at('b.footfall.json'), JSON.stringify(withPlaceAt(corridor(), 'near', { at: [95, 5] })));
  const run = (command: string, args: string[]) => promisify(execFile)(command, args, { cwd: at() });
  const footfall = async (...args: string[]): Promise<string> => (await run(process.execPath, [CLI, ...args])).stdout;
  const refusal = (message: RegExp) => ({ code: 2, stderr: expect.stringMatching(message) });
  return { at, run, footfall, refusal };
}

test('compare counts those who change, and a copy through a project differs by nothing', async () => {
  const { footfall, refusal } = workbench();
  const changed = JSON.parse(await footfall('compare', 'a.footfall.json', 'b.footfall.json', '--json'));
  expect(changed).toMatchObject({ agents: 12, changed: 12, changes: ['Near Bakery moved 75 m east'] });
  // Bread that adds 0.5 a second is carried 15 m less, at 1 to 1.5 m/s.
  expect(changed.effortChange).toSatisfy((change: number) => change < -5 && change > -7.5);
  await footfall('export', 'a.footfall.json', '-o', 'a.footfall');
  await footfall('export', 'a.footfall', '-o', 'copy.footfall.json');
  const same = JSON.parse(await footfall('compare', 'a.footfall.json', 'copy.footfall.json', '--json'));
  expect(same).toMatchObject({ agents: 12, changed: 0, effortChange: 0, changes: [] });
  await expect(footfall('export', 'a.footfall', '-o', 'a.pdf')).rejects.toMatchObject(refusal(/^a\.pdf: .*\.geojson/));
});

test('a variant and its copy differ by exactly nothing, in the crowd too', async () => {
  const args = ['study', 'a.footfall.json', 'a.footfall.json', '--seeds', '2', '--crowd', '--threads', '2', '--json'];
  const { measures } = JSON.parse(await workbench().footfall(...args));
  expect(measures).toHaveLength(8);
  for (const { cases } of measures) expect(cases[1].difference).toEqual({ mean: 0, interval: [0, 0] });
});

test('a study that was cut short in mid-line resumes, on any number of threads, and only if it is the same', async () => {
  const { at, footfall, refusal } = workbench();
  const whole = await footfall(...STUDY, '--threads', '2', '--journal', 'study.jsonl');
  const lines = readFileSync(at('study.jsonl'), 'utf8').split('\n');
  writeFileSync(at('study.jsonl'), `${lines.slice(0, 3).join('\n')}\n`);
  appendFileSync(at('study.jsonl'), lines[3].slice(0, 30));
  await expect(footfall('study', '--merge', 'study.jsonl')).rejects.toMatchObject(
    refusal(/4 of 6 replications are missing/),
  );
  expect(await footfall(...STUDY, '--threads', '1', '--journal', 'study.jsonl')).toBe(whole);
  expect(readFileSync(at('study.jsonl'), 'utf8').split('\n')).toHaveLength(lines.length);
  await expect(footfall(...STUDY, '--seed', '2', '--journal', 'study.jsonl')).rejects.toMatchObject(
    refusal(/another study/),
  );
});

test('shards, run by GNU parallel where it is installed, merge into the single result', async () => {
  const { run, footfall } = workbench();
  const shard = (number: string): string[] => [
    ...STUDY,
    '--threads',
    '1',
    '--shard',
    `${number}/2`,
    '--journal',
    `${number}.jsonl`,
  ];
  if (hasParallel)
    await run('parallel', ['--will-cite', '--quote', process.execPath, CLI, ...shard('{}'), ':::', '1', '2']);
  else await Promise.all(['1', '2'].map((number) => footfall(...shard(number))));
  expect(await footfall('study', '--merge', '2.jsonl', '1.jsonl', '--json')).toBe(
    await footfall(...STUDY, '--threads', '1'),
  );
});
