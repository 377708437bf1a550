import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkScenario } from '../checks/index.ts';
import { parseScenario } from '../parse.ts';
import {
  type DrawnKind,
  inSeconds,
  kindOf,
  type LeaveKind,
  onTheClock,
  regularBursts,
  typicalOf,
  withKind,
  withLeaveKind,
} from './drawn.ts';
import { afterWork } from './testing/after-work.ts';

const KINDS: DrawnKind[] = ['fixed', 'uniform', 'normal', 'oneOf'];

test('the typical value respects weights and bounds', () => {
  expect(
    typicalOf({
      oneOf: [
        [1, 3],
        [5, 1],
      ],
    }),
  ).toBe(2);
  expect(typicalOf({ normal: [1, 0.2], min: 1.5 })).toBe(1.5);
});

test('a change of kind keeps the middle, and stays within bounds', () => {
  for (const kind of KINDS) expect(typicalOf(withKind(1.3, kind, 0.2, { min: 0, max: 9 }))).toBeCloseTo(1.3);
  expect(withKind(0, 'uniform', 0.5, { min: 0, max: 9 })).toEqual({ uniform: [0, 0.5] });
});

test('any run of changes of kind leaves a scenario without problems', () => {
  const check = (kinds: LeaveKind[]): void => {
    const scenario = afterWork();
    const [
      {
        paces: [pace],
      },
      people,
    ] = [scenario.archetypes[0], scenario.populations[0]];
    for (const kind of kinds) {
      people.leave = withLeaveKind(people.leave, kind, people.count, scenario.day);
      expect(kindOf(people.leave)).toBe(kind);
      if (kind !== 'curve' && kind !== 'timetable') pace.speed = withKind(pace.speed, kind, 2, { min: 0.1, max: 12 });
    }
    expect(checkScenario(parseScenario(scenario))).toEqual([]);
  };
  const kinds = fc.array(fc.constantFrom<LeaveKind>(...KINDS, 'curve', 'timetable'));
  return fc.assert(fc.property(kinds, check), { seed: 3, numRuns: 60 });
});

test('a deviation written as a clock time is read as seconds', () => {
  expect(onTheClock(inSeconds({ normal: ['16:00', '00:05'], min: '15:50' }))).toEqual({
    normal: ['16:00', 300],
    min: '15:50',
  });
});

test('regular bursts hold everybody', () => {
  const bursts = regularBursts(3600, 600, 3, 10).map(({ time, count }) => `${time} ${count}`);
  expect(bursts).toEqual(['01:00 4', '01:10 3', '01:20 3']);
});
