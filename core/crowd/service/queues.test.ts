import { expect, test } from 'vitest';
import { buildClinic } from '../../../resources/examples/clinic/clinic.ts';
import { drawAgents } from '../../agents/draw.ts';
import { run as rimeaFive } from '../../bench/validation/crowd-starting.ts';
import { rectangle, ringContains } from '../../common/geometry.ts';
import { distanceTo, segmentsOf } from '../../scenario/edits/map-geometry.ts';
import { runExperiment } from '../experiments/experiment.ts';
import { walkScenario } from '../experiments/layouts.ts';
import { DOING } from '../frames/frame.ts';

const SERPENTINE = [
  [18, 9],
  [24, 9],
  [24, 7.8],
  [18, 7.8],
  [18, 6.6],
  [24, 6.6],
];

/** A hall of 40 × 12 m, crossed from west to east by way of a desk. */
function hall(count, duration, desks, map = {}) {
  const scenario = walkScenario(rectangle(0, 0, 40, 12), [{ count, from: rectangle(0, 0, 8, 12), to: [39, 2] }]);
  Object.assign(scenario.map, map);
  scenario.tasks.push({ id: 'serve', duration });
  scenario.placeTypes.push({ id: 'desk', tasks: ['serve'] });
  scenario.places.push(...desks.map((desk, at) => ({ id: `desk-${at}`, type: 'desk', capacity: 1, ...desk })));
  const { root } = scenario.activities[0];
  scenario.activities[0].root = { kind: 'sequence', children: [{ kind: 'task', task: 'serve' }, root] };
  return scenario;
}

const turnsOf = ({ record }) => record.agents.map(({ visits }) => visits[0]).sort((a, b) => a.start - b.start);
const queueingAt = ({ frames }, frame) => frames[frame].filter(({ doing }) => doing === DOING.queueing);
const threeDesks = [15, 17, 19].map((x) => ({ at: [x, 11.7], queue: 'queue' }));

test.each([
  ['one desk', 3, [{ at: [20, 11.7] }], []],
  ['one place for six', 8, [{ at: [20, 11.7], capacity: 6 }], []],
  ['an area', 12, [{ at: [20, 10], area: rectangle(18, 8, 22, 12), capacity: 3 }], []],
  ['three desks at a serpentine', 9, threeDesks, [{ id: 'queue', path: SERPENTINE }]],
  ['three desks far from their waiting area', 12, threeDesks, [{ id: 'queue', outline: rectangle(26, 3, 36, 11) }]],
])('%s passes capacity ÷ duration, and never more', (_, seconds, desks, queues) => {
  const run = runExperiment(hall(60, seconds, desks, { queues }), { fps: 0.01 });
  const servers = desks.length * (desks[0].capacity ?? 1);
  const starts = turnsOf(run).map(({ start }) => start);
  const share = (42 / (starts[54] - starts[12])) * (seconds / servers);
  expect(share).toBeGreaterThan(0.95);
  for (let at = servers; at < 60; at++) expect(starts[at] - starts[at - servers]).toBeGreaterThan(seconds - 0.11);
  expect(run.record.summary).toMatchObject({ finished: 60, stuck: 0 });
});

test('people stand on a drawn line, and are called in order to whichever desk is free', () => {
  const scenario = hall(24, { uniform: [60, 120] }, threeDesks, { queues: [{ id: 'queue', path: SERPENTINE }] });
  const run = runExperiment(scenario, { fps: 1 });
  const lane = segmentsOf(SERPENTINE, false);
  const offLine = queueingAt(run, 55).map(({ x, y }) => Math.min(...lane.map((part) => distanceTo([x, y], part))));
  expect(offLine).toHaveLength(21);
  expect(Math.max(...offLine)).toBeLessThan(0.35);
  const turns = turnsOf(run);
  expect(new Set(turns.map(({ place }) => place)).size).toBe(3);
  const overtaken = turns.filter((one) =>
    turns.some((other) => other.arrive > one.arrive && other.start < one.start - 8),
  );
  expect(overtaken).toEqual([]);
});

test('the queue for a room forms outside it, and that for a desk in a hall at the desk', () => {
  const room = rectangle(16, 6, 23, 12);
  const map = {
    areas: [
      { id: 'hall', outline: rectangle(0, 0, 40, 12) },
      { id: 'room', outline: room, wallThickness: 0.2 },
    ],
    doors: [{ id: 'door', from: [19, 6], to: [20, 6] }],
  };
  const insideOf = (desks) => {
    const run = runExperiment(hall(10, 90, desks, map), { fps: 1 });
    expect(run.record.summary).toMatchObject({ finished: 10, stuck: 0 });
    return queueingAt(run, 70).map(({ x, y }) => ringContains(room, [x, y]));
  };
  expect(insideOf([{ at: [19, 9] }])).toEqual(new Array(9).fill(false));
  expect(insideOf([{ at: [17, 11] }, { at: [22, 11] }])).toEqual(new Array(8).fill(true));
});

test('in the clinic, patients wait in the waiting area, and see their own doctor no sooner than their slot', () => {
  const clinic = buildClinic();
  for (const population of clinic.populations) population.count = 3;
  const agents = drawAgents(clinic, 1);
  const run = runExperiment(clinic, { fps: 1 / 60 });
  expect(run.record.summary).toMatchObject({ finished: 15, stuck: 0, abandoned: 0 });
  for (const [at, { slot, own }] of agents.slice(0, 12).entries()) {
    expect(run.record.agents[at].visits[1].place).toBe(own.get('doctor'));
    expect(run.record.agents[at].visits[1].start).toBeGreaterThanOrEqual(slot);
  }
  const early = run.frames.flat().filter(({ agent, doing }) => agent < 12 && doing === DOING.waiting);
  const inside = early.filter(({ x, y }) => ringContains(clinic.map.queues[1].outline, [x, y]));
  expect(inside.length / early.length).toBeGreaterThan(0.95);
});

test('people stand in their starting area until their own time', () => {
  expect(rimeaFive()[0].holds).toBe(true);
});

test('nobody gives up their place in a shared queue for another of its desks', () => {
  const scenario = hall(30, { exponential: 30 }, threeDesks, { queues: [{ id: 'queue', path: SERPENTINE }] });
  expect(runExperiment(scenario, { fps: 0.01 }).record.summary).toMatchObject({ finished: 30, replanned: 0 });
});

test('those who wait for a desk to open are served in the order of their coming', () => {
  const scenario = hall(12, 20, [{ at: [20, 11.7], hours: '12:04-13:00' }]);
  scenario.populations[0].leave = { uniform: ['12:00', '12:03'] };
  const arrivals = turnsOf(runExperiment(scenario, { fps: 0.01 })).map(({ arrive }) => arrive);
  expect(arrivals.filter((arrive, at) => arrive < arrivals[at - 1] - 4)).toEqual([]);
});
