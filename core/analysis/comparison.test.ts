import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Schedule } from '../planning/schedule.ts';
import { compareSchedules } from './comparison.ts';
import { findingOf } from './findings.ts';
import { corridor, START, schedule, visit } from './testing/fixtures.ts';
import { visitChanges, visitTable } from './visits.ts';

const [bread, meat] = [visit('bread', 'near'), visit('meat', 'butcher')];

test('each kind of difference is told apart, and those who lose most come first', () => {
  const before = [...'abcdef'].map((id) => schedule(id, 100, [bread, meat]));
  const after = [
    schedule('a', 100, [bread, meat]),
    schedule('b', 90, [meat, bread]),
    schedule('c', 130, [
      { ...bread, place: 'far' },
      { ...meat, finish: START + 60 },
    ]),
    schedule('d', 105, [{ ...bread, pace: 'run' }, meat]),
    schedule('e', null, []),
    schedule('f', 100, [bread]),
    schedule('g', 1, [bread]),
  ];
  const comparison = compareSchedules(before, after);
  expect(comparison).toMatchObject({
    agents: 6,
    changed: 5,
    effortChange: 5,
    secondsChange: 12,
    gain: 1,
    lose: 3,
    later: 1,
    onlyInB: 1,
  });
  expect(comparison.people.map(({ id, differences }) => `${id} ${differences}`)).toEqual([
    'e infeasible',
    'c places',
    'd paces',
    'f tasks',
    'b order',
  ]);
  expect(findingOf(['A', 'B'], { basis: 'planned', comparison, overloads: [[], []] })).toEqual([
    'With queues and crowding left out, of 6 people, 1 gains and 3 lose; 5 change their plans.',
    'On average a person spends 5 more units of effort, takes 12 s longer and walks 2 m less.',
    '1 person can no longer get everything done.',
    '1 person is in only one of the two, and not compared.',
  ]);
});

test('a person has changed exactly if their tasks, places, paces or status differ', async () => {
  const pick = fc.constantFrom('x', 'y');
  const visits = fc.array(
    fc.tuple(pick, pick, pick).map(([task, place, pace]) => visit(task, place, { pace })),
    { maxLength: 3 },
  );
  const day = fc.tuple(visits, fc.boolean()).map(([list, isCut]): Schedule => {
    const planned = schedule('a', list.length > 0 ? list.length : null, list);
    return isCut ? { ...planned, status: 'limit' } : planned;
  });
  const gist = ({ status, visits }: Schedule): string =>
    status + visits.map(({ task, place, pace }) => task + place + pace);
  const property = fc.property(day, day, (a, b) => {
    const [forth, back] = [compareSchedules([a], [b]), compareSchedules([b], [a])];
    expect(forth.changed).toBe(Number(gist(a) !== gist(b)));
    expect([forth.gain, forth.lose]).toEqual([back.lose, back.gain]);
    expect(compareSchedules([a], [a]).people).toEqual([]);
  });
  await fc.assert(property, { seed: 3, numRuns: 500 });
});

test('visits fall in the hour in which they start', () => {
  const scenario = { ...corridor(), day: { date: '2026-03-10', start: '15:30', end: '18:00' } };
  const at = (place: string, hours: number): Schedule =>
    schedule('a', 1, [visit('bread', place, { start: hours * 3600 })]);
  const table = visitTable(scenario, [at('near', 15.9), at('near', 16), at('near', 18), at('far', 17)]);
  expect(table.seconds).toEqual([15, 16, 17].map((hour) => hour * 3600));
  expect(table.places.map(({ id, counts }) => `${id} ${counts}`)).toEqual(['near 1,1,1', 'far 0,0,1', 'home 0,0,0']);
  expect(visitChanges(table, visitTable(scenario, [at('far', 16)]), new Set())).toEqual([
    { id: 'near', name: 'Near Bakery', before: 3, after: 0 },
  ]);
});
