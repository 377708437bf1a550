import { describe, expect, test } from 'vitest';
import { rectangle, ringContains } from '../common/geometry.ts';
import type { Point, Ring, ScenarioMap } from '../scenario/map.ts';
import { type Experiment, runExperiment } from './experiments/experiment.ts';
import { bottleneck, channel, counterflow, walkScenario } from './experiments/layouts.ts';
import {
  clearingSeconds,
  closestApproach,
  firstSamples,
  mean,
  reversingShare,
  steadyFlow,
} from './experiments/measures.ts';

function expectAllArrive({ record: { summary } }: Experiment): void {
  expect(summary).toMatchObject({ finished: summary.agents, stuck: 0, abandoned: 0 });
}

const shareOf = <Item>(items: Item[], isCounted: (item: Item) => boolean): number =>
  items.filter(isCounted).length / items.length;

function splitRoom(thickness: number, doorWidth: number): Partial<ScenarioMap> {
  return {
    areas: [{ id: 'room', outline: rectangle(-10, -6, 10, 6) }],
    walls: [
      {
        id: 'wall',
        path: [
          [0, -6],
          [0, 6],
        ],
        thickness,
      },
    ],
    doors: [{ id: 'door', from: [0, -doorWidth / 2], to: [0, doorWidth / 2] }],
  };
}

describe('faults known from other simulators', () => {
  test('nobody sticks on a door jamb, from whatever angle they come', () => {
    for (let angle = -88; angle <= 88; angle += 16) {
      const from: Point = [-0.3 - 4 * Math.cos((angle * Math.PI) / 180), 4 * Math.sin((angle * Math.PI) / 180)];
      const experiment = runExperiment(
        walkScenario(splitRoom(0.2, 0.5), [{ count: 1, from, to: [0.4, from[1]] }], 1.3),
      );
      expect(clearingSeconds(experiment)).toBeLessThan(9);
    }
  });

  test('nobody sticks on a sharp convex corner', () => {
    const wedge: Ring = [
      [-0.5, -6],
      [0.5, -6],
      [0, 3],
    ];
    const ground = { areas: splitRoom(0, 0).areas, obstacles: [{ id: 'wedge', outline: wedge }] };
    expectAllArrive(runExperiment(walkScenario(ground, [{ count: 60, from: rectangle(-6, -6, -1, 0), to: [1, -5] }])));
  });

  test('a dense crowd pushes nobody into or through a thin wall', () => {
    const experiment = runExperiment(
      walkScenario(splitRoom(0.02, 0.8), [{ count: 200, from: rectangle(-4, -6, 0, 6), to: [1, 5] }], 2.5),
    );
    expectAllArrive(experiment);
    expect(experiment.tracks.flat().filter(({ x, y }) => Math.abs(x) < 0.1 && Math.abs(y) > 0.4)).toEqual([]);
  });

  test('nobody circles a goal that others stand on', () => {
    const scenario = walkScenario(rectangle(-10, -10, 10, 10), [
      { count: 12, from: rectangle(-3, -3, 3, 3), to: rectangle(-1, -1, 1, 1) },
      { count: 5, from: rectangle(-10, -10, -9, 10), to: [0, 0] },
    ]);
    scenario.tasks.push({ id: 'stay', duration: 300 });
    scenario.placeTypes[0].tasks?.push('stay');
    scenario.activities[0].root = { kind: 'task', task: 'stay', at: { place: 'to-0' } };
    const experiment = runExperiment(scenario, { seconds: 60 });
    for (const { visits } of experiment.record.agents.slice(12)) expect(visits[0].walkedMetres).toBeLessThan(16);
    expect(experiment.frames.at(-1)).toHaveLength(12);
  });

  test('the outer half of a wide corner is used', () => {
    const ground: Ring = [
      [-40, 0],
      [6, 0],
      [6, 40],
      [0, 40],
      [0, 6],
      [-40, 6],
    ];
    const experiment = runExperiment(
      walkScenario(ground, [{ count: 400, from: rectangle(-40, 0, -10, 6), to: rectangle(0, 38, 6, 40) }]),
      { fps: 4 },
    );
    expectAllArrive(experiment);
    const onDiagonal = firstSamples(experiment, ({ x, y }) => x + y > 6);
    expect(shareOf(onDiagonal, ({ x, y }) => Math.hypot(x, y - 6) > 3)).toBeGreaterThan(0.2);
  });

  test('the outer half of a wide door is used by people who come from one side and turn back to it', () => {
    const experiment = runExperiment(
      walkScenario(splitRoom(0.2, 4), [{ count: 150, from: rectangle(-10, -6, -1, -2), to: rectangle(8, -6, 10, -4) }]),
    );
    expect(
      shareOf(
        firstSamples(experiment, ({ x }) => x > 0),
        ({ y }) => y > 0,
      ),
    ).toBeGreaterThan(0.15);
  });

  test.each([1, 2, 3, 6, 7])('two streams get through a corridor of 1 m, seed %i', (seed) => {
    const experiment = runExperiment(counterflow(1, 15, 15), { seed });
    expectAllArrive(experiment);
    expect(clearingSeconds(experiment)).toBeLessThan(60);
    // Those who are pressed to a wall must not be put back into their neighbours.
    expect(closestApproach(experiment)).toBeGreaterThan(0.25);
  });

  test('a goal just outside the ground is reached', () => {
    const experiment = runExperiment(
      walkScenario(rectangle(0, 0, 20, 4), [{ count: 10, from: [1, 2], to: [15, 4.6] }]),
    );
    expectAllArrive(experiment);
    for (const track of experiment.tracks) expect(track.at(-1)?.y).toBeGreaterThan(3.3);
  });
});

describe('walking', () => {
  test.each([1, 2, 3])('people give way in a passage one person wide, seed %i', (seed) => {
    const experiment = runExperiment(counterflow(0.55, 6, 6, 6), { seed });
    expectAllArrive(experiment);
    expect(closestApproach(experiment)).toBeGreaterThan(0.18);
  });

  test('opposing streams sort into lanes, each on its right', () => {
    const [west, east] = [rectangle(-30, -2, -10, 2), rectangle(10, -2, 30, 2)];
    const { tracks } = runExperiment(
      walkScenario(rectangle(-30, -2, 30, 2), [
        { count: 100, from: west, to: rectangle(29, -2, 30, 2) },
        { count: 100, from: east, to: rectangle(-30, -2, -29, 2) },
      ]),
      { fps: 2 },
    );
    const sideOf = (group: typeof tracks): number =>
      mean(
        group
          .flat()
          .filter(({ x }) => Math.abs(x) < 3)
          .map(({ y }) => y),
      );
    expect(sideOf(tracks.slice(100)) - sideOf(tracks.slice(0, 100))).toBeGreaterThan(1);
  });

  test('people between two doors in one wall spread over the street, at little cost in distance', () => {
    const scenario = walkScenario(rectangle(0, 0, 120, 10), [{ count: 30, from: [5, 0.3], to: [115, 0.3] }]);
    scenario.populations[0].leave = { uniform: ['12:00', '12:05'] };
    const experiment = runExperiment(scenario, { fps: 1 });
    expect(
      shareOf(
        firstSamples(experiment, ({ x }) => x > 60),
        ({ y }) => y > 2,
      ),
    ).toBeGreaterThan(0.4);
    expect(mean(experiment.record.agents.map(({ visits }) => visits[0].walkedMetres))).toBeLessThan(113);
  });

  test('no route leads through a gap narrower than the body', () => {
    const ground = splitRoom(0.2, 0.6);
    ground.doors?.push({ id: 'wide', from: [0, 4], to: [0, 5.5] });
    const scenario = walkScenario(ground, [{ count: 1, from: [-5, 0], to: [5, 0] }]);
    const crossing = (): number => firstSamples(runExperiment(scenario), ({ x }) => x > 0)[0].y;
    expect(crossing()).toBeLessThan(0.3);
    scenario.archetypes[0].body = { radius: 0.4 };
    expect(crossing()).toBeGreaterThan(4);
  });

  test('people appear without overlapping, later if there is no room', () => {
    const start = rectangle(0, 0, 2, 2);
    const experiment = runExperiment(walkScenario(rectangle(0, 0, 20, 2), [{ count: 60, from: start, to: [19, 1] }]));
    expectAllArrive(experiment);
    for (const [first] of experiment.tracks) {
      const others = experiment.frames[Math.round(first.seconds * 10)].filter((other) => other !== first);
      expect(Math.min(...others.map(({ x, y }) => Math.hypot(x - first.x, y - first.y)))).toBeGreaterThan(0.32);
    }
    expect(experiment.tracks.every(([{ x, y }]) => ringContains(start, [x, y]))).toBe(true);
    expect(Math.max(...experiment.tracks.map(([first]) => first.seconds))).toBeGreaterThan(5);
  });

  test('a crowd at a door neither overlaps nor trembles, and a longer time gap slows it', () => {
    const scenario = bottleneck(1, 80);
    const experiment = runExperiment(scenario);
    expect(closestApproach(experiment)).toBeGreaterThan(0.25);
    expect(reversingShare(experiment)).toBeLessThan(0.02);
    scenario.archetypes[0].body = { timeGap: 1.2 };
    const [usual, slow] = [experiment, runExperiment(scenario)].map((one) =>
      steadyFlow(firstSamples(one, ({ x }) => x > 0)),
    );
    expect(slow).toBeLessThan(0.7 * usual);
  });

  test('the same seed gives the same run, and another seed another', () => {
    const [first, again, other] = [1, 1, 2].map((seed) => runExperiment(counterflow(2, 15, 15), { seed, fps: 1 }));
    expect(again).toEqual(first);
    expect(other.tracks).not.toEqual(first.tracks);
  });

  test('people keep to a drawn roadmap and its one-way edges', () => {
    const nodes = rectangle(0, 0, 20, 12).map((at, index) => ({ id: `${index}`, at }));
    const edges = nodes.map(({ id }, index) => ({ from: id, to: `${(index + 1) % 4}`, oneWay: true }));
    const experiment = runExperiment(
      walkScenario({ roadmap: { nodes, edges } }, [{ count: 30, from: [8, 0], to: [3, 0] }]),
    );
    expectAllArrive(experiment);
    expect(firstSamples(experiment, ({ y }) => y > 10)).toHaveLength(30);
  });

  test('people who come out of a jam arrive at an area only on reaching it', () => {
    const { tracks } = runExperiment(counterflow(2, 60, 10));
    expect(Math.min(...tracks.slice(0, 60).map((track) => track[track.length - 1].x))).toBeGreaterThan(18.7);
  });

  test.each([0, 0.5])('a drawn door sets the flow to a place %f m beyond it', (metres) => {
    const group = { count: 100, from: rectangle(-9, -5, -1, 5), to: [metres, 0] as Point };
    const { tracks } = runExperiment(walkScenario(splitRoom(0.2, 0.8), [group]));
    expect(Math.min(...tracks.map((track) => track[track.length - 1].x))).toBeGreaterThan(metres - 0.55);
  });

  test('a counter counts each way', () => {
    const scenario = counterflow(3, 7, 4);
    scenario.map.counters = [{ id: 'middle', from: [5, -2], to: [5, 2] }];
    expect(runExperiment(scenario).record.summary.counters).toEqual([{ id: 'middle', forward: 7, backward: 4 }]);
  });

  test.each([0.4, 25])('frames come at %f a second, between ticks too', (fps) => {
    const [track] = runExperiment(walkScenario(channel(0, [[40, 2]]), [{ count: 1, from: [1, 0], to: [39, 0] }], 1), {
      fps,
    }).tracks;
    const [one, next] = track.filter(({ seconds }) => seconds >= 20);
    expect((next.x - one.x) * fps).toBeCloseTo(1, 1);
    expect(Math.abs(one.x - 21)).toBeLessThan(0.5);
  });
});
