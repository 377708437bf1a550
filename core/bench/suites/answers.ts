import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withPlaceAt } from '../../analysis/best-spot.ts';
import { compareSchedules } from '../../analysis/comparison.ts';
import { footfallDifference } from '../../analysis/maps/footfall-map.ts';
import { crowdMaps } from '../../analysis/run/crowd-maps.ts';
import { measureRun } from '../../analysis/run/run-measures.ts';
import { measuredFloor } from '../../analysis/run/windows.ts';
import { differencesBetween, footfallMaps, Outcome, outcomeOf } from '../../service/answers/outcome.ts';
import { Model } from '../../service/model.ts';
import { saveRun, saveScenario, withStoredRun } from '../../service/scenario-io.ts';
import { simulateModel } from '../../service/simulation.ts';
import { bestMillisecondsOf, type Figure, millisecondsOf, peakMegabytes } from '../harness.ts';
import { crowdedTown } from '../town.ts';

const PEOPLE = 10_000;
const SEED = 1;

async function comparing(model: Model): Promise<Figure[]> {
  const moved = new Model(withPlaceAt(model.scenario, 'bakery-2', { at: [410, 229] }), model);
  const [a, b] = [await outcomeOf(model, { seed: SEED }), await outcomeOf(moved, { seed: SEED })];
  const people = await bestMillisecondsOf(3, () => compareSchedules(a.schedules, b.schedules));
  const everything = await bestMillisecondsOf(3, () => {
    const [before, after] = [a, b].map(({ model, schedules }) => new Outcome(model, SEED, schedules));
    const maps = footfallMaps([before, after], model.ground().floors[0].id);
    return [differencesBetween(before, after), footfallDifference(maps[0], maps[1])];
  });
  return [
    { name: 'compare two plans of 10,000, person by person', value: people, unit: 'ms', atMost: 1000 },
    { name: '… with all routes, street counts and the difference map', value: everything, unit: 'ms', atMost: 1000 },
  ];
}

/** From a project on disk, as the studio reads it. */
async function measuring(model: Model, path: string): Promise<Figure[]> {
  const { floors } = model.ground();
  await saveScenario(path, model.scenario);
  const walking = await millisecondsOf(() =>
    saveRun(path, { seed: SEED }, (onChunk) => simulateModel(model, { seed: SEED, onChunk })),
  );
  return withStoredRun(path, {}, async (run): Promise<Figure[]> => {
    if (!run) throw new Error('The run was not stored');
    const maps = await millisecondsOf(() => crowdMaps(run, measuredFloor(0, floors[0].polygons)));
    const series = await millisecondsOf(() => measureRun(run, floors));
    return [
      { name: 'all five maps of a run of 10,000', value: maps, unit: 'ms' },
      { name: 'counters, occupancy, queues and lateness of that run', value: series, unit: 'ms' },
      { name: 'both, as a share of walking it', value: (100 * (maps + series)) / walking, unit: '%' },
      { name: 'peak memory, planning and walking included', value: peakMegabytes(), unit: 'MB', atMost: 1024 },
    ];
  });
}

export async function run(): Promise<Figure[]> {
  const [model, folder] = [new Model(crowdedTown(PEOPLE)), mkdtempSync(join(tmpdir(), 'footfall-bench-'))];
  try {
    return [...(await comparing(model)), ...(await measuring(model, join(folder, 'town.footfall')))];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
