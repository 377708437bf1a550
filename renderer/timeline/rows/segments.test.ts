import { expect, it } from 'vitest';
import type { AgentRecord, VisitRecord } from '../../../core/crowd/stored-run.ts';
import { actualSegments, gapsIn } from './segments.ts';
import { zoomed } from './zoom.ts';

const visit = (times: Partial<VisitRecord>): VisitRecord => ({
  task: 't',
  place: 'p',
  pace: 'walk',
  planned: null,
  arrive: null,
  start: null,
  finish: null,
  queuedSeconds: 0,
  walkedMetres: 0,
  ...times,
});

function drawn(leave: number | null, visits: VisitRecord[]) {
  const record: AgentRecord = {
    id: 'a#1',
    population: 'a',
    outcome: 'unfinished',
    from: 'p',
    plannedLeave: 0,
    leave,
    visits,
    dropped: [],
  };
  return actualSegments({ record, moments: [], until: 500 }).map(({ kind, from, to }) => [kind, from, to]);
}

it('splits the time before a task into waiting and queueing, and stops where the run ended', () => {
  expect(drawn(10, [visit({ arrive: 100, start: 200, finish: 260, queuedSeconds: 30 }), visit({}), visit({})])).toEqual(
    [
      ['walk', 10, 100],
      ['wait', 100, 170],
      ['queue', 170, 200],
      ['task', 200, 260],
      ['walk', 260, 500],
    ],
  );
});

it('draws nothing for someone who never set out', () => {
  expect(drawn(null, [visit({})])).toEqual([]);
});

it('finds when a place is closed', () => {
  expect(
    gapsIn(
      [
        [0, 20],
        [30, 40],
        [90, 200],
      ],
      [10, 80],
    ),
  ).toEqual([
    [20, 30],
    [40, 80],
  ]);
  expect(gapsIn([], [10, 80])).toEqual([[10, 80]]);
});

it('zooms about a time that stays in place, and never past midnight', () => {
  expect(zoomed([1000, 2000], 2, 1200)).toEqual([1100, 1600]);
  expect(zoomed([0, 1000], 0.5)).toEqual([0, 2000]);
});
