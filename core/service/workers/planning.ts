import { parentPort, workerData } from 'node:worker_threads';
import { buildGround } from '../../ground/ground.ts';
import { buildNavigation } from '../../ground/navigation.ts';
import { planAgent } from '../../planning/plan.ts';
import { World } from '../../planning/world.ts';
import type { PlannedBatch, PlanningJob } from '../plan-everybody.ts';

const BATCH_MS = 25;

const { scenario, navigation: shared, delays, agents, planner, budget, waiting, cursor } = workerData as PlanningJob;
const navigation = buildNavigation(buildGround(scenario), scenario.places);
navigation.adopt(shared);
const world = new World(scenario, navigation, delays);

for (let isOver = false; !isOver; ) {
  const batch: PlannedBatch = [];
  for (const began = performance.now(); !isOver && performance.now() - began < BATCH_MS; ) {
    const person = waiting[Atomics.add(cursor, 0, 1)];
    isOver = person === undefined;
    if (!isOver) batch.push([person, planAgent(world, agents[person], { planner, budget })]);
  }
  parentPort?.postMessage(batch);
}
