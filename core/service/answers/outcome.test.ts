import { expect, test } from 'vitest';
import { metresWalked } from '../../analysis/day.ts';
import { warningsOf } from '../../analysis/findings.ts';
import { corridor } from '../../analysis/testing/fixtures.ts';
import { rectangle } from '../../common/geometry.ts';
import { Model } from '../model.ts';
import { crowdQueries } from '../queries/crowd.ts';
import { simulateInMemory } from '../simulation.ts';
import { differencesBetween, outcomeOf, outcomeOfRun } from './outcome.ts';

function edited(change) {
  const scenario = corridor();
  change(scenario);
  return new Model(scenario);
}

const planned = (change = () => {}) => outcomeOf(edited(change), { seed: 1 });

test('schedules that overload a door or a desk name it, and quiet ones say nothing', async () => {
  const quiet = await planned();
  const busy = await planned(({ map, places, populations, archetypes }) => {
    map.doors[0].to = [50, 4.8];
    places[2].capacity = 2;
    Object.assign(populations[0], { count: 80, leave: '16:00' });
    archetypes[0].paces[0].speed = 1.3;
  });
  expect(warningsOf(['A', 'B'], differencesBetween(quiet, quiet))).toEqual([]);
  // Two tills take 80 people at 20 s each, so that the last pair waits 39 turns.
  expect(warningsOf(['A', 'B'], differencesBetween(quiet, busy))).toEqual([
    'The schedules overload Far Bakery: in “B”, 76 of 80 would wait, for up to 13 min.',
    expect.stringContaining('The schedules overload the door in Corridor:'),
  ]);
});

test('a counter that only one side has drawn is counted on both', async () => {
  const counted = await planned(({ map }) => map.counters.push({ id: 'new', from: [30, 0], to: [30, 10] }));
  expect(differencesBetween(await planned(), counted).streets).toEqual([]);
  expect(differencesBetween(counted, await planned()).streets).toEqual([]);
});

test('the time in a lift is not metres walked', async () => {
  const outcome = await planned(({ map, places }) => {
    map.floors = [0, 1].map((level) => ({ id: `level-${level}`, elevation: 9 * level }));
    map.areas.push({ id: 'loft', floor: 'level-1', outline: rectangle(0, 0, 100, 10) });
    map.connectors = [{ id: 'lift', kind: 'lift', stops: map.floors.map(({ id }) => ({ floor: id, at: [90, 5] })) }];
    places[3].floor = 'level-1';
  });
  expect(metresWalked(outcome.days()[0])).toBeCloseTo(96, 0);
});

test('a run without lived figures or legs gives nearly the same from its visits and frames', async () => {
  const model = edited(({ places }) => {
    places.splice(1, 1);
    places[1].capacity = 1;
  });
  const run = await simulateInMemory(model, { seed: 1 });
  const agents = run.record.agents.map(({ lived, legs, queuesLeft, ...stored }) => stored);
  const [now, old] = [
    await outcomeOfRun(model, run),
    await outcomeOfRun(model, { ...run, record: { ...run.record, agents } }),
  ];
  expect([now.isDated, old.isDated]).toEqual([false, true]);
  for (const [index, { lived }] of old.days().entries()) {
    const recorded = now.days()[index].lived;
    for (const key of ['seconds', 'effort', 'metres', 'queuedSeconds'])
      expect(Math.abs(lived[key] - recorded[key]), key).toBeLessThan(2 + 0.05 * recorded[key]);
  }
  for (const outcome of [now, old]) expect(outcome.streets().map(({ people }) => people)).toEqual([12, 12]);
});

test('a run is counted where people walked, and its changes of plan as its summary counts them', async () => {
  const model = edited(({ map, events }) => {
    map.doors.push({ id: 'side', from: [50, 8], to: [50, 9.5] });
    events.push({ id: 'shut', time: '16:00', change: 'close', target: { door: 'gap' }, known: false });
    events.push({ id: 'sold-out', time: '16:00', change: 'close', target: { place: 'far' }, known: false });
    events.push({ id: 'gone', time: '16:00', change: 'close', target: { place: 'near' }, known: false });
  });
  const run = await simulateInMemory(model, { seed: 1 });
  const through = (outcome, door) => outcome.streets().find(({ id }) => id === door).people;
  const [meant, walked] = [await outcomeOf(model, { seed: 1 }), await outcomeOfRun(model, run)];
  expect([through(meant, 'gap'), through(meant, 'side'), through(walked, 'gap')]).toEqual([12, 0, 0]);
  expect(through(walked, 'side')).toBeGreaterThanOrEqual(12);
  const moments = crowdQueries.runMoments.answer({ run: '' }, { run: () => run });
  const countOf = (wanted) => moments.find(({ kind }) => kind === wanted).count;
  expect([countOf('rescheduled'), countOf('dropped')]).toEqual([run.record.summary.replanned, 12]);
});
