import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { inWholePeople } from '../../analysis/by-hour.ts';
import { findingOf } from '../../analysis/findings.ts';
import { corridor } from '../../analysis/testing/fixtures.ts';
import { rectangle } from '../../common/geometry.ts';
import { sumOf } from '../../common/numbers.ts';
import { footfallRows, hourlyChangeRows, passersByRows } from '../../formats/export/footfall-tables.ts';
import { Model } from '../model.ts';
import { simulateInMemory } from '../simulation.ts';
import { figuresOf } from './figures-of.ts';
import { differencesBetween, outcomeOf, outcomeOfRun } from './outcome.ts';

/** Three people at 1 m/s, who buy bread at x = 20 for 20 s, and are at x = 60 as the clock strikes 17. */
function street(change = () => {}) {
  const scenario = corridor();
  scenario.day.end = '18:00';
  scenario.archetypes[0].paces[0].speed = 1;
  scenario.places[2].hours = 'off';
  Object.assign(scenario.populations[0], { count: 3, leave: '16:58:42' });
  scenario.map.counters.push({ id: 'late', from: [75, 0], to: [75, 10] });
  change(scenario);
  return new Model(scenario);
}

const planned = (change) => outcomeOf(street(change), { seed: 1 });
const from16 = (outcomes, kind, id) =>
  figuresOf(outcomes, { kind, id }).sides.map(
    ({ figures }) =>
      figures &&
      Object.fromEntries(figures.measures.map(({ label, hours }) => [label, [hours[16] ?? 0, hours[17] ?? 0]])),
  );

test('people count in the hour in which they pass, as planned and as walked, for as many as they stand for', async () => {
  const model = street(({ populations }) => Object.assign(populations[0], { standsFor: 7 }));
  const run = await simulateInMemory(model, { seed: 1 });
  for (const outcome of [await outcomeOf(model, { seed: 1 }), await outcomeOfRun(model, run)]) {
    expect(from16([outcome], 'door', 'gap')).toEqual([{ 'People passing': [21, 0] }]);
    expect(from16([outcome], 'counter', 'late')).toEqual([{ 'People passing': [0, 21] }]);
    expect(from16([outcome], 'place', 'near')).toEqual([{ Visits: [21, 0], 'Passers-by': [0, 0] }]);
    expect(from16([outcome], 'place', 'far')).toEqual([{ Visits: [0, 0], 'Passers-by': [0, 21] }]);
    expect(from16([outcome], 'place', 'office')[0]['Set out']).toEqual([21, 0]);
  }
});

test('those who wait for a door to open pass it then, and the line before it earlier', async () => {
  const outcome = await planned(({ map, populations }) => {
    map.doors[0].hours = '17:00-18:00';
    map.counters.push({ id: 'early', from: [45, 0], to: [45, 10] });
    populations[0].leave = '16:50';
  });
  expect(from16([outcome], 'door', 'gap')).toEqual([{ 'People passing': [0, 3] }]);
  expect(from16([outcome], 'counter', 'early')).toEqual([{ 'People passing': [3, 0] }]);
});

test('a street counts the pavement beyond a verge, but not the lane behind its houses', async () => {
  const town = (y) =>
    planned(({ map, places }) => {
      Object.assign(map, { walls: [], doors: [], counters: [] });
      map.areas = [0, 14, 30].map((south) => ({ id: `way-${south}`, outline: rectangle(0, south, 100, south + 4) }));
      map.buildings = [{ id: 'houses', outline: rectangle(0, 18, 100, 30) }];
      map.streets = [{ id: 'way', name: 'High Street', path: rectangle(30, 8, 70, 8).slice(0, 2) }];
      map.areas.push({ id: 'road', outline: rectangle(0, 6, 100, 10) });
      for (const place of places) place.at = [place.at[0], y];
    });
  const passing = async (y) => (await town(y)).streets()[0].people;
  expect([await passing(2), await passing(16), await passing(32)]).toEqual([3, 3, 0]);
});

test('a shop with a room of its own is passed at its door', async () => {
  const outcome = await planned(({ map, places }) => {
    map.areas.push({ id: 'shop', outline: rectangle(70, 10, 90, 30), wallThickness: 0.2 });
    map.doors.push({ id: 'shop-door', from: [84, 10], to: [86, 10] });
    places[2].at = [75, 25];
  });
  expect(from16([outcome], 'place', 'far')).toEqual([{ Visits: [0, 0], 'Passers-by': [0, 3] }]);
});

test('closing a way takes visits and passers-by from its shops, and the tables say in which hour', async () => {
  const withBypass = (isClosed) =>
    planned(({ map, places, events }) => {
      Object.assign(map, { walls: [], doors: [], counters: [] });
      map.areas = [{ id: 'ring', outline: rectangle(0, 0, 100, 70), holes: [rectangle(10, 10, 90, 60)] }];
      places.push({ id: 'bypass', name: 'Bypass Bakery', type: 'bakery', at: [50, 65] });
      const target = { street: { from: [70, -1], to: [70, 11] } };
      if (isClosed) events.push({ id: 'works', time: '16:00', change: 'close', target });
    });
  const [open, closed] = [await withBypass(false), await withBypass(true)];
  const { trade } = differencesBetween(open, closed);
  expect(trade).toMatchObject([
    { id: 'near', visits: { before: 3, after: 0 } },
    { id: 'far', visits: { before: 0, after: 0 }, passersBy: { before: 3, after: 0 } },
    { id: 'bypass', visits: { before: 0, after: 3 } },
  ]);
  expect(hourlyChangeRows([], trade)).toContainEqual([
    'place',
    'far',
    'Far Bakery',
    'Passers-by',
    '17:00 to 18:00',
    3,
    0,
    -3,
  ]);
});

test('a counter that one side lacks is counted on both, and a place is not', async () => {
  const bare = await planned(({ map, places }) => {
    map.counters = [];
    places.splice(2, 1);
  });
  const sides = [bare, await planned()];
  expect(from16(sides, 'counter', 'late')).toEqual([{ 'People passing': [0, 3] }, { 'People passing': [0, 3] }]);
  expect(from16(sides, 'place', 'far')[0]).toBeUndefined();
});

test('the exports have a column an hour', async () => {
  const outcome = await planned();
  const { scenario } = outcome.model;
  const rows = footfallRows(scenario, outcome.streets());
  expect(rows[0].slice(4)).toEqual(['Id', '16:00 to 17:00', '17:00 to 18:00']);
  expect(rows.find((row) => row[4] === 'late').slice(5)).toEqual([0, 3]);
  expect(passersByRows(scenario, outcome.trade())).toContainEqual(['far', 'Far Bakery', 'bakery', 0, 3, 0, 3]);
});

test('rounded hours add up to the rounded day', () => {
  const property = fc.property(fc.array(fc.double({ min: 0, max: 1000, noNaN: true })), (counts) => {
    const whole = inWholePeople(counts);
    expect(sumOf(whole)).toBe(Math.round(sumOf(counts)));
    for (const [hour, count] of whole.entries()) expect(Math.abs(count - counts[hour])).toBeLessThanOrEqual(1.001);
  });
  fc.assert(property, { seed: 1 });
});

test('two days on which nobody has a schedule are not called alike', async () => {
  const shut = await planned(({ places }) => Object.assign(places[1], { hours: 'off' }));
  expect(findingOf(['A', 'B'], differencesBetween(shut, shut))).toEqual([
    'There is nothing to compare: none of the 3 people has a schedule in either.',
  ]);
});

test('a day that suits nobody is a problem, though an optional step has a warning of its own', () => {
  const shut = street(({ archetypes, activities, places, placeTypes, tasks }) => {
    archetypes[0].own = { bakery: { bakery: 1 } };
    activities[0].root.children[0].at = { own: 'bakery' };
    Object.assign(places[1], { hours: 'off' });
    tasks.push({ id: 'cash', duration: 10 });
    placeTypes.push({ id: 'bank', tasks: ['cash'] });
    places.push({ id: 'bank', type: 'bank', at: [30, 5], hours: 'off' });
    activities[0].root.children.unshift({ kind: 'task', task: 'cash', chance: 0.5 });
  });
  expect(shut.problems().map(({ rule }) => rule)).toEqual(['no-open-place', 'no-schedule']);
});
