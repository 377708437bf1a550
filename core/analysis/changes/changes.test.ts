import { expect, test } from 'vitest';
import type { Scenario } from '../../scenario/scenario.ts';
import { corridor } from '../testing/fixtures.ts';
import { type Change, changesBetween } from './changes.ts';

function changesOf(change: (scenario: Scenario) => void): Change[] {
  const before = corridor();
  before.map.streets = [
    {
      id: 'end',
      name: 'East End',
      path: [
        [60, 5],
        [100, 5],
      ],
    },
  ];
  const after = structuredClone(before);
  change(after);
  return changesBetween(before, after);
}

const wordsOf = (change: (scenario: Scenario) => void): string[] => changesOf(change).map(({ text }) => text);

test('a copy under another name, with its fields in another order, has no changes', () => {
  const reorder = (scenario: Scenario): void => {
    const { id, ...rest } = scenario.places[0];
    scenario.places[0] = { ...rest, id, hours: undefined };
    scenario.name = 'Copy';
  };
  expect(wordsOf(reorder)).toEqual([]);
});

test('a move says how far and where to, and marks both positions', () => {
  const [change] = changesOf((scenario) => Object.assign(scenario.places[1], { at: [70, 5] }));
  expect(change).toMatchObject({
    text: 'Near Bakery moved 50 m east, to East End',
    before: { middle: [20, 5] },
    after: { middle: [70, 5] },
  });
});

test('values, widths, closures and removals are put in words', () => {
  const change = (scenario: Scenario): void => {
    scenario.day.end = '17:00';
    scenario.places[2].hours = '09:00-12:00';
    scenario.events.push({
      id: 'works',
      time: '16:10',
      change: 'close',
      target: { street: { from: [90, 0], to: [90, 10] } },
    });
    Object.assign(scenario.map.doors[0], { from: [50, 3.5], to: [50, 6.5] });
    scenario.map.areas[0].outline[2] = [110, 12];
    scenario.map.counters = [];
    Object.assign(scenario.populations[0], { count: 1200, leave: '16:05' });
  };
  expect(wordsOf(change)).toEqual([
    'The day’s end changed from 16:30 to 17:00',
    'Far Bakery: opening hours changed from none to 09:00-12:00',
    'East End closes at 16:10',
    'Door in Corridor widened from 2 m to 3 m',
    'Area “Corridor” reshaped',
    'Counter in Corridor removed',
    'Population “all”: number of people changed from 12 to 1,200; leaving time changed from 16:00–16:01 to 16:05',
  ]);
});

test('a stair that leads to another floor has changed, though it lies where it did', () => {
  const before = corridor();
  before.map.connectors = [{ id: 's', kind: 'stairs', stops: [{ at: [1, 1] }, { at: [5, 1], floor: 'first' }] }];
  const after = structuredClone(before);
  after.map.connectors[0].stops[1].floor = 'second';
  expect(changesBetween(before, after).map(({ text }) => text)).toEqual(['Stairs on Ground floor: stops changed']);
});

test('naming the floor that a place was on anyway is no change', () => {
  const before = corridor();
  before.map.floors = [
    { id: 'ground', elevation: 0 },
    { id: 'first', name: 'First floor', elevation: 4 },
  ];
  const after = structuredClone(before);
  [after.places[1].floor, after.places[2].floor] = ['ground', 'first'];
  expect(changesBetween(before, after).map(({ text }) => text)).toEqual(['Far Bakery: now on First floor']);
});
