import { expect, test } from 'vitest';
import { secondsOf } from '../../common/clock.ts';
import { callsOf, isPlatform } from '../../scenario/vehicles/calls.ts';
import { catchingStep } from '../../scenario/vehicles/steps.ts';
import { runExperiment, type Sample } from '../experiments/experiment.ts';
import { platformScenario } from './testing.ts';

const doorOf = ({ x }: Sample) => Math.floor(x / 20);
const last = (track: Sample[]) => track[track.length - 1];

test('people spread along the platform, and board only by an open door', () => {
  const { record, tracks } = runExperiment(platformScenario({}, { count: 180 }), { fps: 5 });
  expect(record.summary).toMatchObject({ finished: 180, stuck: 0, abandoned: 0 });
  expect(record.summary.calls?.[0]).toMatchObject({ boarded: 180, leftBehind: 0, missed: 0 });
  expect(record.summary.calls?.[0].mostPeople).toBeGreaterThan(175);
  const byDoor = [0, 1, 2, 3, 4, 5].map((door) => tracks.filter((track) => doorOf(last(track)) === door).length);
  expect(Math.min(...byDoor)).toBeGreaterThan(15);
  expect(byDoor[0]).toBeGreaterThan(byDoor[5]);
  for (const { x, y, seconds } of tracks.map(last)) {
    expect(Math.abs((x % 20) - 10)).toBeLessThan(1.6);
    expect(y).toBeGreaterThan(3.7);
    expect(seconds).toBeGreaterThanOrEqual(255);
    expect(seconds).toBeLessThanOrEqual(300);
  }
});

test('the density is that of the fullest 10 m', () => {
  const { record, frames } = runExperiment(platformScenario({}, { count: 90 }), { fps: 1 });
  const inStretch = (frame: Sample[], stretch: number) =>
    frame.filter(({ x, y }) => y > 0 && Math.floor(x / 10) === stretch).length;
  const most = Math.max(
    ...frames.flatMap((frame) => Array.from({ length: 12 }, (_, stretch) => inStretch(frame, stretch))),
  );
  expect(Math.abs((record.summary.calls?.[0].mostDensity ?? 0) - most / 50)).toBeLessThan(0.03);
});

test('a full train leaves the rest for the next, and after the last they give up', () => {
  const { record } = runExperiment(platformScenario({ room: 30 }, { count: 70 }), { fps: 1 });
  expect(record.summary.calls).toMatchObject([
    { boarded: 30, leftBehind: 40, missed: 0 },
    { boarded: 30, leftBehind: 10 },
  ]);
  expect(record.summary).toMatchObject({ abandoned: 10, leftBehind: 40, missedVehicle: 0 });
  const causes = record.agents.flatMap(({ notBoarded = [] }) => notBoarded.map(({ cause }) => cause));
  expect(causes).toEqual(new Array(50).fill('full'));
});

test('a door passes its flow, and those whom it cannot take in the dwell are left behind', () => {
  const { record } = runExperiment(
    platformScenario({ doors: 1, dwell: 40 }, { count: 70, leave: { uniform: ['17:00', '17:01'] } }),
    { fps: 1 },
  );
  const [first, second] = record.summary.calls ?? [];
  expect(first.boarded / (40 * 1.3 * 0.85)).toBeCloseTo(0.95, 1);
  expect([first.leftBehind, second.boarded]).toEqual([70 - first.boarded, 70 - first.boarded]);
  expect(record.agents.find(({ notBoarded }) => notBoarded)?.notBoarded?.[0].cause).toBe('doors-closed');
});

test('at each door all get off before any gets on', () => {
  const timetable = [
    { time: '17:05', alight: 70 },
    { time: '17:08', alight: 20 },
  ];
  const { record, tracks } = runExperiment(
    platformScenario({ timetable }, { count: 60 }, { count: 90, alights: true }),
    { fps: 5 },
  );
  expect(record.summary.calls).toMatchObject([{ alighted: 70, boarded: 60 }, { alighted: 20 }]);
  expect(record.summary).toMatchObject({ finished: 150, stuck: 0 });
  const [on, off] = [tracks.slice(0, 60).map(last), tracks.slice(60, 130).map(([first]) => first)];
  for (const boarding of on)
    expect(off.filter((one) => doorOf(one) === doorOf(boarding) && one.seconds > boarding.seconds + 0.2)).toEqual([]);
});

test('a train is held until everybody is off', () => {
  const timetable = [{ time: '17:05', alight: 60 }];
  const { record } = runExperiment(platformScenario({ doors: 1, dwell: 20, timetable }, { count: 60, alights: true }), {
    fps: 1,
  });
  const [{ departed, opened, alighted }] = record.summary.calls ?? [];
  expect(alighted).toBe(60);
  expect((departed - opened) / (60 / (1.3 * 0.85))).toBeCloseTo(1, 1);
});

test('whoever is to catch the 17:08 lets the 17:05 go', () => {
  const scenario = platformScenario({}, { count: 10 });
  const [platform] = scenario.places.filter(isPlatform);
  scenario.activities[0].root = catchingStep('board', platform, callsOf(platform.vehicle)[1]);
  expect(runExperiment(scenario, { fps: 1 }).record.summary.calls).toMatchObject([
    { boarded: 0, leftBehind: 0 },
    { boarded: 10 },
  ]);
});

test.each([true, false])('someone who is held up misses their train and takes the next (named: %s)', (isNamed) => {
  const scenario = platformScenario({}, { count: 5, leave: '17:04' });
  const [platform] = scenario.places.filter(isPlatform);
  if (isNamed) scenario.activities[0].root = catchingStep('board', platform, callsOf(platform.vehicle)[0]);
  const target = { street: { from: [11, -8] as [number, number], to: [19, -8] as [number, number] } };
  scenario.events = [
    { id: 'shut', time: '17:00', change: 'close', target, known: false },
    { id: 'open', time: '17:05:30', change: 'open', target, known: false },
  ];
  const { record } = runExperiment(scenario, { fps: 1 });
  expect(record.summary.calls).toMatchObject([
    { boarded: 0, missed: 5, leftBehind: 0 },
    { boarded: 5, missed: 0 },
  ]);
  expect(record.agents[0].notBoarded).toEqual([{ place: 'platform', time: secondsOf('17:05'), cause: 'late' }]);
  expect(record.summary.abandoned).toBe(0);
});

test('a party is not split by a full train', () => {
  const { record } = runExperiment(platformScenario({ room: 20 }, { count: 30, party: 3 }), { fps: 1 });
  expect(record.summary.calls).toMatchObject([{ boarded: 18, leftBehind: 12 }, { boarded: 12 }]);
});
