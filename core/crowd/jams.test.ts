/** Crowds that are large, but that the ground has room for: nobody may be held up for long, or packed like sardines. */
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rectangle } from '../common/geometry.ts';
import type { Point, Ring } from '../scenario/map.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { runExperiment } from './experiments/experiment.ts';
import { bottleneck, channel, walkScenario } from './experiments/layouts.ts';
import { clearingSeconds, firstSamples, mean, peakDensity } from './experiments/measures.ts';

const groundOf = (...outlines: Ring[]) => ({ areas: outlines.map((outline, index) => ({ id: `${index}`, outline })) });

function leavingOver(minutes: number, scenario: Scenario): Scenario {
  for (const population of scenario.populations) population.leave = { uniform: ['12:00', `12:0${minutes}`] };
  return scenario;
}

function flowing(scenario: Scenario, seed = 1) {
  const experiment = runExperiment(scenario, { fps: 0.5, seed });
  const { summary } = experiment.record;
  expect(summary).toMatchObject({ finished: summary.agents, stuck: 0, abandoned: 0 });
  return experiment;
}

describe('no jam by the model’s own fault', () => {
  test('two streams of 5 persons/s pass each other round the corner of a street 10 m wide', () => {
    const ground = groundOf(rectangle(-40, 0, 10, 10), rectangle(0, 0, 10, 50));
    const experiment = flowing(
      leavingOver(
        2,
        walkScenario(ground, [
          { count: 600, from: rectangle(-38, 0, -28, 10), to: rectangle(0, 48, 10, 50) },
          { count: 600, from: rectangle(0, 36, 10, 46), to: rectangle(-40, 0, -39, 10) },
        ]),
      ),
    );
    const slowness = experiment.record.agents.map(({ visits: [{ start, planned }], plannedLeave }) => {
      return ((start ?? Infinity) - plannedLeave) / ((planned?.start ?? 0) - plannedLeave);
    });
    expect(mean(slowness)).toBeLessThan(1.4);
  });

  test('a crowd that leaves a yard round one corner uses the far half of the street', () => {
    const ground = groundOf(rectangle(-40, -12, 50, 0), rectangle(0, -1, 50, 25));
    const experiment = flowing(
      walkScenario(ground, [{ count: 1100, from: rectangle(2, 2, 48, 24), to: rectangle(-40, -12, -38, 0) }]),
    );
    const atCorner = firstSamples(experiment, ({ x }) => x < 0);
    expect(atCorner.filter(({ y }) => y < -6).length / atCorner.length).toBeGreaterThan(0.15);
  });

  test.each([1, 2, 3])('two crowds swap rooms through a door of 3 m, seed %i', (seed) => {
    const ground = channel(-15, [
      [15, 16],
      [0.3, 3],
      [15, 16],
    ]);
    const groups = [
      { count: 150, from: rectangle(-13, -7, -2, 7), to: rectangle(14, -8, 15.3, 8) },
      { count: 150, from: rectangle(2, -7, 13, 7), to: rectangle(-15, -8, -14, 8) },
    ];
    const experiment = flowing(walkScenario(ground, groups), seed);
    expect(clearingSeconds(experiment)).toBeLessThan(105);
    expect(peakDensity(experiment)).toBeLessThan(7);
  });

  test('crowds on both sides of a narrow door get through, whatever their bodies and wherever they turn', async () => {
    const cases = fc.record({
      width: fc.constantFrom(0.85, 1, 1.25),
      against: fc.integer({ min: 10, max: 50 }),
      goalY: fc.constantFrom(-7.5, 0, 7.5),
      body: fc.constantFrom({}, { radius: 0.22 }, { timeGap: 1 }),
      seed: fc.nat(1000),
    });
    await fc.assert(
      fc.property(cases, ({ width, against, goalY, body, seed }) => {
        const ground = channel(-10, [
          [10, 16],
          [0.4, width],
          [10, 16],
        ]);
        const scenario = walkScenario(ground, [
          { count: 50, from: rectangle(-9, -6, -1, 6), to: rectangle(9, -8, 10, 8) },
          { count: against, from: rectangle(1.5, -6, 9, 6), to: [goalY === 0 ? -9 : -0.5, goalY] },
        ]);
        scenario.archetypes[0].body = body;
        expect(clearingSeconds(flowing(scenario, seed))).toBeLessThan(150);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test('a stream that fills a yard does not dam itself at the nearest point of it', () => {
    const ground = groundOf(rectangle(-40, -14, 50, 0), rectangle(0, -1, 50, 30));
    const scenario = walkScenario(ground, [
      { count: 700, from: rectangle(-39, -8, -25, 0), to: rectangle(1, 2, 49, 29) },
    ]);
    scenario.tasks[0].duration = 150;
    expect(peakDensity(flowing(leavingOver(2, scenario)))).toBeLessThan(5);
  });

  test('a busy shop’s door holds nobody back for long, going in or coming out', () => {
    const scenario = walkScenario(rectangle(-30, 0, 30, 12), [
      { count: 450, from: rectangle(-29, 0, -20, 12), to: rectangle(29, 0, 30, 12) },
    ]);
    scenario.tasks.push({ id: 'pay', duration: 30 });
    scenario.placeTypes.push({ id: 'shop', tasks: ['pay'] });
    scenario.places.push({ id: 'shop', type: 'shop', at: [0, 12] });
    const [activity] = scenario.activities;
    activity.root = { kind: 'sequence', children: [{ kind: 'task', task: 'pay' }, activity.root] };
    const { agents } = flowing(leavingOver(3, scenario)).record;
    const lateSeconds = agents.map(({ visits: [, last] }) => (last.start ?? Infinity) - (last.planned?.start ?? 0));
    expect(Math.max(...lateSeconds)).toBeLessThan(60);
  });

  test('a crowd before a narrow door queues: it is not stuck, and does not mill about', () => {
    const experiment = flowing(bottleneck(0.7, 250));
    const detours = experiment.record.agents.map(
      ({ visits: [{ walkedMetres, planned }] }) => walkedMetres - (planned?.distance ?? 0),
    );
    expect(mean(detours)).toBeLessThan(3);
  });

  test('a crowd before a door that nobody gets through is stuck', () => {
    const nodes = [-8, 0, 8].map((x, index) => ({ id: `${index}`, at: [x, 0] as Point }));
    const edges = ['1', '2'].map((to, from) => ({ from: `${from}`, to, width: 1 }));
    const ground = {
      ...groundOf(rectangle(-10, -3, 10, 3)),
      obstacles: [{ id: 'bricked-up', outline: rectangle(0.3, -3, 0.6, 3) }],
      roadmap: { nodes, edges },
    };
    const scenario = walkScenario(ground, [{ count: 40, from: [-8, 0], to: [8, 0] }]);
    expect(runExperiment(scenario, { fps: 0.1, seconds: 200 }).record.summary.stuck).toBeGreaterThan(30);
  });
});

describe('going round crowds', () => {
  test('people do not weave in a stream that moves evenly', () => {
    const group = { count: 600, from: rectangle(0, 0, 50, 8), to: rectangle(199, 0, 200, 8) };
    const { tracks } = runExperiment(walkScenario(rectangle(0, 0, 200, 8), [group]), { fps: 2, seconds: 30 });
    const travel = (axis: 'x' | 'y') =>
      mean(tracks.flatMap((track) => track.slice(1).map((sample, at) => Math.abs(sample[axis] - track[at][axis]))));
    expect(travel('y') / travel('x')).toBeLessThan(0.15);
  });

  test('a walker goes round a waiting crowd rather than through it', () => {
    const yard = rectangle(-4, -4, 4, 4);
    const scenario = walkScenario(rectangle(-30, -12, 30, 12), [
      { count: 85, from: yard, to: yard },
      { count: 1, from: [-28, 0], to: [28, 0] },
    ]);
    scenario.tasks.push({ id: 'stay', duration: 100 });
    scenario.placeTypes[0].tasks?.push('stay');
    scenario.activities[0].root = { kind: 'task', task: 'stay', at: { place: 'to-0' } };
    const walker = runExperiment(scenario, { fps: 2, seconds: 60 }).tracks[85];
    expect(Math.abs(walker.find(({ x }) => x > 0)?.y ?? 0)).toBeGreaterThan(3.5);
  });
});
