// Plays 10,000 people in the built studio, and reads the script time from Chromium's own counters.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Page } from '@playwright/test';
import { buildStudio } from '../../../scripts/build.ts';
import { findOrInstallChromium } from '../../../scripts/chromium.ts';
import { ROOT } from '../../../scripts/shell.ts';
import { rectangle } from '../../common/geometry.ts';
import { emptyScenario, type Scenario } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';
import { saveRun, saveScenario } from '../../service/scenario-io.ts';
import { simulateModel } from '../../service/simulation.ts';
import type { Figure } from '../harness.ts';

const PEOPLE = 10_000;
/** At the usual 10 times real time, this crosses from one chunk to the next. */
const PLAYED_MS = 9000;

/** Everybody is on the square, walking, for the first three minutes. */
function square(): Scenario {
  const scenario = emptyScenario('Square');
  scenario.day.end = '16:10';
  scenario.map.areas = [{ id: 'square', outline: rectangle(0, 0, 500, 200) }];
  scenario.tasks = [{ id: 'cross', duration: 0 }];
  scenario.placeTypes = [{ id: 'side', tasks: ['cross'] }];
  scenario.places = [
    { id: 'west', type: 'side', at: [100, 100], area: rectangle(0, 0, 200, 200) },
    { id: 'east', type: 'side', at: [495, 100], area: rectangle(490, 0, 500, 200) },
  ];
  scenario.activities = [{ id: 'cross', root: { kind: 'task', task: 'cross', at: { place: 'east' } } }];
  scenario.archetypes = [{ id: 'adult', paces: [{ id: 'walk', speed: { uniform: [1, 1.6] }, cost: 1 }] }];
  scenario.populations = [
    { id: 'all', archetype: 'adult', activity: 'cross', count: PEOPLE, from: { place: 'west' }, leave: '16:00' },
  ];
  return scenario;
}

async function scriptMsPerFrame(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const scriptMs = async (): Promise<number> =>
    1000 *
    ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration')?.value ??
      Number.NaN);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  const before = await scriptMs();
  const frames = await page.evaluate(async (durationMs) => {
    let count = 0;
    for (const end = performance.now() + durationMs; performance.now() < end; count++)
      await new Promise(requestAnimationFrame);
    return count;
  }, PLAYED_MS);
  return ((await scriptMs()) - before) / frames;
}

export async function run(): Promise<Figure[]> {
  await buildStudio();
  const folder = mkdtempSync(join(tmpdir(), 'footfall-bench-'));
  const [path, model] = [join(folder, 'square.footfall'), new Model(square())];
  await saveScenario(path, model.scenario);
  const { summary } = await saveRun(path, { seed: 1 }, (onChunk) => simulateModel(model, { seed: 1, onChunk }));
  const env = { ...process.env, FOOTFALL_DATA: folder };
  const studio = spawn(process.execPath, [join(ROOT, 'dist/node/cli.cjs'), 'studio', path, '--browser'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const printed = once(createInterface(studio.stdout), 'line');
  const browser = await chromium.launch({
    executablePath: findOrInstallChromium(),
    args: ['--disable-gpu', '--disable-background-networking'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto((await printed)[0]);
    await page.getByRole('tab', { name: 'Crowd' }).click();
    await page.getByText('Out in the crowd').waitFor({ timeout: 120_000 });
    return [
      { name: 'People on show', value: summary.agents - summary.infeasible, unit: '', atLeast: PEOPLE },
      { name: 'Script time in playback', value: await scriptMsPerFrame(page), unit: 'ms a frame', atMost: 16 },
    ];
  } finally {
    await browser.close();
    studio.kill();
    await once(studio, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }
}
