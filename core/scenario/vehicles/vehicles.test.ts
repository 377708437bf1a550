import { applyPatches, enablePatches } from 'immer';
import { expect, test } from 'vitest';
import { drawAgents } from '../../agents/draw.ts';
import { changesBetween } from '../../analysis/changes/changes.ts';
import { secondsOf } from '../../common/clock.ts';
import { boundsOf } from '../../common/geometry.ts';
import { platformScenario } from '../../crowd/vehicles/testing.ts';
import { planAgent } from '../../planning/plan.ts';
import { Model } from '../../service/model.ts';
import { sentenceOf } from '../edits/activity-words.ts';
import { repeated } from '../edits/map-copies.ts';
import { moved } from '../edits/map-reshape.ts';
import type { Scenario } from '../scenario.ts';
import { callsOf, isPlatform } from './calls.ts';
import { addPlatform, withVehicle } from './edits.ts';
import { catchingStep } from './steps.ts';
import type { Vehicle } from './vehicle.ts';

enablePatches();
const REFS = [{ kind: 'place', id: 'platform' } as const];
const platformOf = ({ places }: Scenario) => places.filter(isPlatform).at(-1);

test.each<[string, Partial<Vehicle>]>([
  ['vehicle.dwell', { dwell: 0 }],
  ['vehicle.doors', { doors: 0 }],
  ['vehicle.doors', { doors: 1e9 }],
  ['vehicle.doorWidth', { doorWidth: -1 }],
  ['vehicle.room', { room: -5 }],
  ['vehicle.timetable', { timetable: [] }],
  ['vehicle.timetable[1]', { timetable: [{ time: '17:05' }, { time: '17:05' }] }],
  ['vehicle.timetable[0].dwell', { timetable: [{ time: '17:05:20' }, { time: '17:05' }] }],
  ['vehicle.timetable[0].alight', { timetable: [{ time: '17:05', alight: 0.5 }], room: undefined }],
])('a bad %s is a problem with a place, and its fix mends it', (field, vehicle) => {
  const scenario = platformScenario(vehicle);
  const [problem] = new Model(scenario).problems();
  expect(problem).toMatchObject({ field: `places[1].${field}`, location: { at: [60, 2.5] } });
  expect(new Model(applyPatches(scenario, problem.fix?.patches ?? [])).problems()).toEqual([]);
});

test('a platform on no ground is a problem, and its fix lays the ground', () => {
  const scenario = moved(platformScenario({}), REFS, [0, 4]);
  const problem = new Model(scenario).problems().find(({ rule }) => rule === 'platform-off-ground');
  expect(problem?.location?.at).toEqual([10, 8.6]);
  expect(new Model(applyPatches(scenario, problem?.fix?.patches ?? [])).problems()).toEqual([]);
});

test('a drawn platform lies on the side that has ground, whichever way it is drawn', () => {
  for (const [from, to] of [
    [20, 100],
    [100, 20],
  ]) {
    const { scenario } = addPlatform(platformScenario({}), 'ground', [
      [from, 5],
      [to, 5],
    ]);
    expect(boundsOf(platformOf(scenario)?.area ?? [])).toEqual({ minX: 20, minY: 0, maxX: 100, maxY: 5 });
    expect(new Model(scenario).problems()).toEqual([]);
  }
});

test('a copy has an edge of its own', () => {
  expect(platformOf(repeated(platformScenario({}), REFS, 'ground', [0, 10]).scenario)?.vehicle.edge).toEqual([
    [0, 15],
    [120, 15],
  ]);
});

test('each call sets down its number, and the populations follow the timetable', () => {
  const before = platformScenario(
    { timetable: [{ time: '17:05', alight: 40 }] },
    { count: 30, alights: true },
    { count: 10, alights: true },
  );
  const after = withVehicle(before, 'platform', {
    timetable: [
      { time: '17:05', alight: 60 },
      { time: '17:09', alight: 20 },
    ],
  });
  expect(after.populations.map(({ count }) => count)).toEqual([60, 20]);
  const leaves = drawAgents(after, 1).map(({ leave }) => leave);
  expect(['17:04:15', '17:08:15'].map((time) => leaves.filter((leave) => leave === secondsOf(time)).length)).toEqual([
    60, 20,
  ]);
  expect(changesBetween(before, after)[0].text).toMatch(
    /the 17:09 added; the 17:05’s number who get off changed from 40 to 60/,
  );
});

test('a step follows its train to another time, and says why it cannot be caught', () => {
  const scenario = platformScenario({}, { count: 1, leave: '17:05:30' });
  const platform = platformOf(scenario);
  scenario.activities[0].root = catchingStep('board', platform, callsOf(platform.vehicle)[0]);
  const planOf = (model: Model) => planAgent(model.world(), model.agents(1)[0]);
  expect(planOf(new Model(scenario)).reason).toMatch(/^To catch the 17:05 they must be at .* by 17:04:50/);
  const later = withVehicle(scenario, 'platform', { timetable: [{ time: '17:07' }, { time: '17:08' }] });
  expect(sentenceOf(later.activities[0].root, later)).toBe('Catch the 17:07 at platform.');
  expect(planOf(new Model(later)).visits[0].start).toBe(secondsOf('17:06:15'));
});

test('someone who keeps time in hand plans on a later train', () => {
  const model = new Model(platformScenario({}, { count: 1, leave: '17:04:20' }));
  const startWith = (spareSeconds: number) =>
    planAgent(model.world(), { ...model.agents(1)[0], spareSeconds }).visits[0].start;
  expect(startWith(0)).toBeLessThan(secondsOf('17:05'));
  expect(startWith(30)).toBe(secondsOf('17:07:15'));
});
