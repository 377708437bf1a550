// The crowd against DetourCrowd, at ten times the size, and for an afternoon in a town.
import { getHeapStatistics } from 'node:v8';
import { Crowd, init } from 'recast-navigation';
import { generateSoloNavMesh } from 'recast-navigation/generators';
import { uniformOf } from '../../agents/random.ts';
import { simulationOf } from '../../crowd/experiments/experiment.ts';
import { openSquare } from '../../crowd/experiments/layouts.ts';
import { frameReader } from '../../crowd/frames/frame-reader.ts';
import type { Simulation } from '../../crowd/simulation.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { Model } from '../../service/model.ts';
import { simulateInMemory } from '../../service/simulation.ts';
import {
  type BenchOptions,
  type Figure,
  medianOf,
  millisecondsOf,
  peakMegabytes,
  processorMillisecondsOf,
} from '../harness.ts';
import { benchTown } from '../town.ts';

const PEOPLE = 10_000;
const SIDE_METRES = 200;
const WARMING_TICKS = 50;
/** A multiple of the ticks between two sorts and between two looks, so that every round does the same work. */
const TIMED_TICKS = 48;
const ROUNDS = 5;
const SEEKS = 40;

/** In processor time: other work on the machine would cost a long round more than a short one. */
function tickMilliseconds(tick: () => unknown): number {
  const millisecondsFor = (ticks: number): number =>
    processorMillisecondsOf(() => {
      for (let done = 0; done < ticks; done++) tick();
    }) / ticks;
  millisecondsFor(WARMING_TICKS);
  return medianOf(Array.from({ length: ROUNDS }, () => millisecondsFor(TIMED_TICKS)));
}

/** The same square, people and speed, with DetourCrowd's default avoidance. */
async function detourTickMilliseconds(): Promise<number> {
  await init();
  const [low, high] = [-2, SIDE_METRES + 2];
  const corners = [low, 0, low, high, 0, low, high, 0, high, low, 0, high];
  const { navMesh } = generateSoloNavMesh(corners, [0, 2, 1, 0, 3, 2], { cs: 0.5, ch: 0.2 });
  if (!navMesh) throw new Error('Recast made no mesh of the square');
  const crowd = new Crowd(navMesh, { maxAgents: PEOPLE, maxAgentRadius: 0.2 });
  const pointOf = (person: number, key: number) => ({
    x: uniformOf(person, key) * SIDE_METRES,
    y: 0,
    z: uniformOf(person, key + 1) * SIDE_METRES,
  });
  for (let person = 0; person < PEOPLE; person++) {
    const body = { radius: 0.2, maxSpeed: 1.34, collisionQueryRange: 2, separationWeight: 0 };
    crowd.addAgent(pointOf(person, 0), body).requestMoveTarget(pointOf(person, 2));
  }
  const milliseconds = tickMilliseconds(() => crowd.update(0.1));
  crowd.destroy();
  return milliseconds;
}

function squareOf(people: number): Simulation {
  return simulationOf(openSquare(people, SIDE_METRES * Math.sqrt(people / PEOPLE)));
}

function agentStepNanoseconds(people: number): number {
  const simulation = squareOf(people);
  return (1e6 * tickMilliseconds(() => simulation.tick())) / simulation.scene.bodies.count;
}

/** The median leaves out the calls during which the heap was collected, and takes off what measuring allocates. */
function bytesPerAgent(simulation: Simulation, work: () => unknown): number {
  // Code that V8 has yet to optimise allocates for every number.
  for (let done = 0; done < 4 * WARMING_TICKS; done++) work();
  const bytesOf = (call: () => unknown): number => {
    const before = getHeapStatistics().used_heap_size;
    for (let done = 0; done < TIMED_TICKS / 4; done++) call();
    return (getHeapStatistics().used_heap_size - before) / (TIMED_TICKS / 4);
  };
  const [busy, idle] = [work, () => 0].map((call) => medianOf(Array.from({ length: 9 }, () => bytesOf(call))));
  return Math.max(0, busy - idle) / simulation.scene.bodies.count;
}

function allocation(): Figure[] {
  const simulation = squareOf(PEOPLE);
  const whole = bytesPerAgent(simulation, () => simulation.tick());
  const stepping = bytesPerAgent(simulation, () => simulation.scene.stepper.step());
  return [
    { name: 'allocated in an agent-step, by the stepper', value: stepping, unit: 'bytes', atMost: 0.1 },
    { name: 'the same with way finding and arrivals', value: whole, unit: 'bytes' },
  ];
}

/** Once everyone has gone indoors for the rest of a long day. */
async function idleMilliseconds(): Promise<number> {
  const square = openSquare(PEOPLE, SIDE_METRES);
  const scenario: Scenario = {
    ...square,
    day: { ...square.day, end: '23:00' },
    tasks: [{ id: 'arrive', duration: 36_000 }],
  };
  const simulation = simulationOf(scenario);
  while (simulation.tick() && simulation.scene.bodies.count > 0);
  return millisecondsOf(() => {
    while (simulation.tick());
  });
}

async function afternoon(options: BenchOptions): Promise<Figure[]> {
  const town = await benchTown(options, PEOPLE);
  const model = new Model(town);
  const [began, processorBegan] = [performance.now(), process.cpuUsage()];
  const run = await simulateInMemory(model, { seed: 1, threads: 1 });
  const seconds = (performance.now() - began) / 1000;
  const choosing = process.cpuUsage(processorBegan).user;
  const megabytes = peakMegabytes();
  const [from, to] = [run.chunkSpans[0][0], run.record.span[1]];
  const frameAt = frameReader(run);
  let slowest = 0;
  for (let seek = 0; seek < SEEKS; seek++) {
    slowest = Math.max(slowest, await millisecondsOf(() => frameAt(from + uniformOf(seek, 0) * (to - from))));
  }
  const bytes = run.chunkSpans.reduce((sum, _, index) => sum + run.chunk(index).data.length, 0);
  const busySeconds = run.chunkSpans.reduce((sum, [start, end]) => sum + end - start, 0);
  const blindBegan = process.cpuUsage();
  await simulateInMemory(new Model({ ...town, settings: { choosing: false } }), { seed: 1, threads: 1 });
  const blind = process.cpuUsage(blindBegan).user;
  return [
    { name: 'town, with choosing against without', value: choosing / blind, unit: '×', atMost: 1.25 },
    { name: 'town, 10,000 people, with planning', value: busySeconds / seconds, unit: '× real time', atLeast: 20 },
    { name: 'town, peak memory', value: megabytes, unit: 'MB', atMost: 1024 },
    { name: 'town, stuck', value: run.record.summary.stuck, unit: 'people', atMost: PEOPLE / 1000 },
    { name: 'town, stored frames', value: bytes / 2 ** 20, unit: 'MB' },
    { name: 'town, slowest seek', value: slowest, unit: 'ms', atMost: 100 },
  ];
}

export async function run(options: BenchOptions): Promise<Figure[]> {
  // First, so that the peak of memory is the town's.
  const town = await afternoon(options);
  const detour = (1e6 * (await detourTickMilliseconds())) / PEOPLE;
  const [small, large] = [agentStepNanoseconds(PEOPLE), agentStepNanoseconds(10 * PEOPLE)];
  return [
    { name: 'agent-step, DetourCrowd', value: detour, unit: 'ns' },
    { name: 'agent-step, 10,000 people', value: small, unit: 'ns' },
    { name: 'agent-step, 100,000 people', value: large, unit: 'ns' },
    { name: 'speed against DetourCrowd', value: detour / small, unit: '×', atLeast: 15 },
    { name: 'cost at 100,000 against 10,000', value: large / small, unit: '×', atMost: 1.5 },
    ...allocation(),
    { name: 'ten hours with 10,000 indoors', value: await idleMilliseconds(), unit: 'ms' },
    ...town,
  ];
}
