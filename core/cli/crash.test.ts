// The full form: FOOTFALL_KILLS=200 npm run test:unit -- crash
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import * as fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { pack, unpack } from '../common/packed-data.ts';
import { street } from '../scenario/testing/street.ts';
import { Client } from '../service/testing/client.ts';
import { scratch } from '../service/testing/scratch.ts';
import { openToRead } from '../store/database.ts';

const KILLS = Number(process.env.FOOTFALL_KILLS ?? 6);
const CLI = fileURLToPath(new URL('../../dist/node/cli.cjs', import.meta.url));

async function startProcess(dataFolder) {
  const env = { ...process.env, FOOTFALL_DATA: dataFolder };
  const child = spawn(process.execPath, [CLI, 'studio', '--browser'], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [address] = await once(createInterface(child.stdout), 'line');
  const socket = new WebSocket(`${address.replace('http', 'ws')}service`, { origin: new URL(address).origin });
  const client = new Client();
  client.send = (message) => socket.send(pack(message), () => {});
  socket.on('message', (data) => client.receive(unpack(data))).on('error', () => {});
  await once(socket, 'open');
  client.state = (await client.call('greet')).state;
  return { child, client };
}

/** Edits for ever, while saving under new names or running the crowd. What it was told is in `acknowledged`. */
function work(client, alongside, at, acknowledged) {
  const forever = async (step) => {
    for (;;) await step();
  };
  const editing = forever(async () => {
    const { marks = [] } = await client.scenario();
    await client.edit({ marks: [...marks, marks.length] });
    acknowledged.edits = marks.length + 1;
  });
  const saving = async () => client.withPath('saveAs', at(`${++acknowledged.saves % 3}.footfall`));
  const running = async () => {
    const [oldest, ...others] = client.state.project.runs;
    if (others.length > 0) await client.call('deleteRun', { run: oldest.id });
    acknowledged.run = await client.call('run', { variant: client.variant });
  };
  return Promise.all([editing, alongside === 'editing' || forever(alongside === 'saving' ? saving : running)]);
}

it(`holds every acknowledged edit through ${KILLS} kills`, { timeout: 60_000 + KILLS * 15_000 }, async () => {
  const at = scratch();
  const acknowledged = { edits: 0, saves: 0, run: undefined };
  let { child, client } = await startProcess(at('data'));
  await client.call('newProject', { scenario: street(60) });
  const delaysMs = await fc.sample(fc.noBias(fc.integer({ min: 0, max: 500 })), { seed: 1, numRuns: KILLS });

  for (const [round, delayMs] of delaysMs.entries()) {
    const alongside = ['editing', 'running', 'saving'][round % 3];
    await Promise.race([
      work(client, alongside, at, acknowledged),
      sleep(alongside === 'running' ? 4 * delayMs : delayMs),
    ]);
    child.kill('SIGKILL');
    await once(child, 'exit');

    ({ child, client } = await startProcess(at('data')));
    const { marks = [] } = await client.scenario();
    expect(marks).toEqual([...marks.keys()]);
    expect(marks.length).toBeGreaterThanOrEqual(acknowledged.edits);
    const runs = client.state.project.runs.map(({ id, summary }) => summary && id);
    expect(runs).not.toContain(undefined);
    if (acknowledged.run) expect(runs).toContain(acknowledged.run);
    for (const file of readdirSync(at(), { recursive: true }).filter((name) => name.endsWith('.footfall'))) {
      const database = openToRead(at(file));
      expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
      database.close();
    }
  }
  expect(acknowledged.edits).toBeGreaterThan(KILLS);
});
