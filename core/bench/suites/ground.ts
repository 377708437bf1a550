/** Building a town's ground, asking it the way, editing it, and the same for a town ten times the size. */

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { produce } from 'immer';
import { rectangle } from '../../common/geometry.ts';
import { sumBy } from '../../common/numbers.ts';
import { importFile } from '../../formats/import/import-file.ts';
import { buildGround } from '../../ground/ground.ts';
import { buildNavigation, type Navigation } from '../../ground/navigation.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { AACHEN_BLOCKS, generatedTownXml } from '../generated-town.ts';
import { type BenchOptions, type Figure, processorMillisecondsOf } from '../harness.ts';
import { benchTown } from '../town.ts';

const QUESTIONS = 20_000;
const LARGE_BLOCKS = Math.ceil(AACHEN_BLOCKS * Math.sqrt(10));
const SIZE_RATIO = (LARGE_BLOCKS / AACHEN_BLOCKS) ** 2;
/** Sweeps, search trees and shortcuts each grow a little faster than the town. */
const IN_STEP = 2;

function megabytesInUse(): number {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  // The second round frees the buffers that the first found.
  for (let round = 0; round < 2; round++) collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** Up to the distances from one place to all others. */
function build(scenario: Scenario, previous?: Navigation): { navigation: Navigation; ms: number; megabytes: number } {
  const before = megabytesInUse();
  let navigation = previous as Navigation;
  const ms = processorMillisecondsOf(() => {
    navigation = buildNavigation(buildGround(scenario, previous?.ground), scenario.places, previous);
    navigation.router().distancesFrom(0);
  });
  return { navigation, ms, megabytes: megabytesInUse() - before };
}

function questionFigures(navigation: Navigation): Figure[] {
  const router = navigation.router();
  const timed = (name: string, count: number, ask: (from: number, to: number) => unknown): Figure => {
    const ms = processorMillisecondsOf(() => {
      for (let i = 0; i < count; i++) ask((i * 7919) % router.placeCount, (i * 104_729 + 13) % router.placeCount);
    });
    return { name, value: (1000 * ms) / count, unit: 'µs' };
  };
  return [
    timed('distance between places not used before', router.placeCount, (from, to) => router.distance(from, to)),
    timed('distance between places', QUESTIONS, (from, to) => router.distance(from, to)),
    timed('distances to all places', 100, (from) => router.distancesFrom(from)),
    timed('route between places', QUESTIONS, (from, to) => router.route(from, to)),
    timed('route from a position', QUESTIONS, (from, to) => router.route(navigation.positions[from], to)),
  ];
}

function editFigures(town: Scenario, navigation: Navigation): Figure[] {
  const [x, y] = town.places[1].at;
  const after = (edit: (draft: Scenario) => unknown): number =>
    build(
      produce(town, (draft) => void edit(draft)),
      navigation,
    ).ms;
  const moved = after(({ places }) => Object.assign(places[0], { at: [x, y] }));
  const built = after(({ map }) => map.obstacles.push({ id: 'kiosk', outline: rectangle(x, y, x + 1, y + 1) }));
  return [
    { name: 'ready again after moving a place', value: moved, unit: 'ms', atMost: 100 },
    { name: 'ready again after adding an obstacle', value: built, unit: 'ms', atMost: 3000 },
  ];
}

function townFigures(town: Scenario): Figure[] {
  const { navigation, ms, megabytes } = build(town);
  const triangles = sumBy(navigation.ground.floors, (floor) => floor.mesh.vertices.length / 3);
  return [
    { name: 'ready to plan', value: ms / 1000, unit: 's', atMost: 3 },
    { name: 'memory kept', value: megabytes, unit: 'MB', atMost: 200 },
    { name: 'triangles', value: triangles, unit: '' },
    { name: 'nodes of the topological graph', value: navigation.router().graph.nodeCount, unit: '' },
    ...questionFigures(navigation),
    ...editFigures(town, navigation),
  ];
}

async function costOfGenerated(blocks: number): Promise<{ ms: number; megabytes: number }> {
  const { scenario } = await importFile({ name: 'generated.osm', bytes: Buffer.from(generatedTownXml(blocks)) }, {});
  const { ms, megabytes } = build(scenario);
  return { ms, megabytes };
}

export async function run(options: BenchOptions): Promise<Figure[]> {
  const figures = townFigures(await benchTown(options, 1));
  const [small, large] = [await costOfGenerated(AACHEN_BLOCKS), await costOfGenerated(LARGE_BLOCKS)];
  const growth = (name: string, value: number): Figure => ({
    name: `${name} at ${SIZE_RATIO.toFixed(1)} times the size`,
    value,
    unit: '×',
    atMost: Math.round(IN_STEP * SIZE_RATIO),
  });
  return [...figures, growth('time', large.ms / small.ms), growth('memory', large.megabytes / small.megabytes)];
}
