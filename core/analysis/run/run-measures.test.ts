import { expect, test } from 'vitest';
import { rectangle } from '../../common/geometry.ts';
import type { VisitRecord } from '../../crowd/stored-run.ts';
import { buildGround } from '../../ground/ground.ts';
import { agentRecord, corridor, type Motion, START, scriptedRun } from '../testing/fixtures.ts';
import { measureRun } from './run-measures.ts';

const scenario = corridor();
scenario.places[2].area = rectangle(70, -5, 80, 10);
const { floors } = buildGround(scenario);

function bought(arrive: number, start: number, plannedStart: number): VisitRecord {
  const planned = {
    place: 'near',
    distance: 18,
    arrive: START,
    start: START + plannedStart,
    finish: START + plannedStart + 20,
  };
  const times = { arrive: START + arrive, start: START + start, finish: START + start + 20 };
  return {
    task: 'bread',
    place: 'near',
    pace: 'walk',
    planned,
    ...times,
    queuedSeconds: start - arrive,
    walkedMetres: 19,
  };
}

// Three arrive together at a bakery that serves one at a time.
const served = scriptedRun(scenario, 100, [], {
  agents: [10, 30, 50].map((start, index) => agentRecord(index, [bought(10, start, 15)])),
  queues: [{ place: 'near', seconds: [10, 30, 50].map((time) => START + time), length: [2, 1, 0] }],
});

test('a steady stream has its rate at a counter', () => {
  const seconds = Array.from({ length: 120 }, (_, second) => START + second);
  const crossings = [
    { id: 'middle', seconds, agent: seconds.map(() => 0), direction: seconds.map((time) => (time % 5 ? 1 : -1)) },
  ];
  const [counter] = measureRun(scriptedRun(scenario, 120, [], { crossings }), floors).counters;
  expect(counter).toMatchObject({ forward: 96, backward: 24, peakPerMinute: 60, widthMetres: 10 });
  expect([new Set(counter.forwardPerMinute), new Set(counter.backwardPerMinute)]).toEqual([
    new Set([48]),
    new Set([12]),
  ]);
});

test('an area holds those who are inside it, and only its walkable part is its size', () => {
  const walker =
    (from: number): Motion =>
    (seconds) => ({ at: [from + seconds, 5] });
  const { occupancy, doing, stepSeconds } = measureRun(scriptedRun(scenario, 30, [walker(60.5), walker(65.5)]), floors);
  expect(stepSeconds).toBe(5);
  expect(occupancy.find(({ id }) => id === 'far')).toMatchObject({
    people: [0, 1, 2, 1, 0, 0],
    peak: 2,
    squareMetres: 100,
  });
  expect(doing.walking).toEqual([2, 2, 2, 2, 2, 2]);
});

test('time in congestion is counted for each person, across chunks', () => {
  const heldUp: Motion = (seconds) => ({ at: [seconds < 90 ? seconds * 0.2 : seconds - 72, 5] });
  const run = scriptedRun(scenario, 150, [heldUp, () => ({ at: [5, 1], doing: 'queueing' })]);
  expect(run.chunkSpans.length).toBeGreaterThan(1);
  expect([...measureRun(run, floors).congestedSeconds]).toEqual([90, 0]);
});

test('queues, waits, lateness and indoor occupancy follow from the visits', () => {
  const { queues, lateness, occupancy, flows } = measureRun(served, floors);
  expect(queues).toMatchObject([{ name: 'Near Bakery', longest: 2, waits: { count: 2, mean: 30, most: 40 } }]);
  expect(queues[0].lengths.slice(0, 12)).toEqual([0, 0, 2, 2, 2, 2, 1, 1, 1, 1, 0, 0]);
  expect(lateness.atEnd).toMatchObject({ count: 3, mean: 50 / 3, median: 15, most: 35 });
  expect(lateness.tasks).toMatchObject([{ id: 'bread', late: { most: 35 }, waited: { most: 0 } }]);
  expect(occupancy).toMatchObject([{ id: 'near', peak: 1, squareMetres: null }]);
  expect(flows).toEqual([{ from: 'office', to: 'bakery', trips: 3 }]);
});

test('a room that is both a named area and a place is listed once', () => {
  const twice = structuredClone(scenario);
  twice.map.areas.push({ id: 'shop', name: 'Far Bakery', outline: rectangle(69.9, 0, 80.1, 10) });
  const { occupancy } = measureRun(scriptedRun(twice, 3, [() => ({ at: [75, 5] })]), floors);
  expect(occupancy.map(({ name }) => name).sort()).toEqual(['Corridor', 'Far Bakery']);
});
