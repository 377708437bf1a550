import { expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import { type Experiment, runExperiment } from '../experiments/experiment.ts';
import { twoFloors, walkScenario } from '../experiments/layouts.ts';
import { clearingSeconds, firstSamples, steadyFlow } from '../experiments/measures.ts';
import { DOING } from '../frames/frame.ts';

const arrivals = (experiment: Experiment) =>
  firstSamples(experiment, ({ floor, doing }) => floor === 1 && doing !== DOING.riding);

test.each([0.8, 2])('people get past each other on stairs %f m wide', (width) => {
  expect(runExperiment(twoFloors('stairs', 20, 20, { width })).record.summary).toMatchObject({
    finished: 40,
    stuck: 0,
  });
});

test('stairs carry about one person a second for each metre of width', () => {
  const flow = steadyFlow(arrivals(runExperiment(twoFloors('stairs', 100, 0, { width: 1.8 }), { fps: 4 }))) / 1.8;
  expect(flow).toBeGreaterThan(0.8);
  expect(flow).toBeLessThan(1.3);
});

test('people who come from the side use the whole width of the stairs, and nobody is passed over', () => {
  const scenario = twoFloors('stairs', 200, 0, { width: 3 });
  scenario.map.areas[0].outline = rectangle(-8, -6, 1, 30);
  Object.assign(scenario.places[0], { at: [-1, 20], area: rectangle(-3, 8, 1, 30) });
  const experiment = runExperiment(scenario, { fps: 2 });
  expect(steadyFlow(arrivals(experiment)) / 3).toBeGreaterThan(0.85);
  expect(experiment.record.summary.stuck).toBe(0);
});

test('crowds at both ends of narrow stairs are queueing, not stuck', () => {
  const { summary } = runExperiment(twoFloors('stairs', 120, 80, { width: 1.2 }), { fps: 0.1 }).record;
  expect(summary).toMatchObject({ finished: 200, stuck: 0 });
});

test('an escalator carries people at its own speed, one way only', () => {
  const { tracks, record } = runExperiment(twoFloors('escalator', 1, 1, { speed: 0.5 }));
  expect(record.agents.map(({ outcome }) => outcome)).toEqual(['finished', 'infeasible']);
  const seconds = tracks[0].filter(({ doing, x }) => doing === DOING.riding && x > 0).length / 10;
  expect(seconds).toBeCloseTo(Math.hypot(8, 4.5) / 0.5, 0);
});

test('a lift keeps people waiting, and takes no more than it holds', () => {
  const experiment = runExperiment(twoFloors('lift', 10, 3, { capacity: 4, wait: 20 }), { fps: 2 });
  expect(experiment.record.summary).toMatchObject({ finished: 13, stuck: 0 });
  expect(
    Math.max(...experiment.frames.map((frame) => frame.filter(({ doing }) => doing === DOING.riding).length)),
  ).toBe(4);
  const [call] = firstSamples(experiment, ({ doing }) => doing === DOING.queueing);
  const [boarding] = firstSamples(experiment, ({ doing }) => doing === DOING.riding);
  expect(boarding.seconds - call.seconds).toBeGreaterThanOrEqual(19.5);
});

test('a ramp without length joins two floors without slowing anyone', () => {
  const { map } = twoFloors('ramp', 0, 0, { stops: ['lower', 'upper'].map((floor) => ({ at: [0, 0], floor })) });
  map.areas[1].outline = rectangle(-0.5, -2, 20, 2);
  const groups = [{ count: 20, from: rectangle(-20, -2, -10, 2), to: rectangle(19, -2, 20, 2), toFloor: 'upper' }];
  const experiment = runExperiment(walkScenario(map, groups, 1.3));
  expect(experiment.record.summary.finished).toBe(20);
  expect(clearingSeconds(experiment)).toBeLessThan(33);
});
