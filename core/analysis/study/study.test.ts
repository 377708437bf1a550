import { expect, test } from 'vitest';
import { openSpans } from '../../scenario/hours.ts';
import { corridor, schedule, visit } from '../testing/fixtures.ts';
import { designStudy, replicationKeys } from './design.ts';
import { replicationOf, studyResult } from './results.ts';
import { type SweepKind, withSweptValue } from './sweep.ts';
import { readSweepValues } from './sweep-values.ts';

const HOUR = 3600;

function hoursAfter(hours: string | undefined, kind: SweepKind, hour: number): number[] {
  const scenario = corridor();
  scenario.placeTypes[1].hours = hours;
  const { places, day } = withSweptValue(scenario, { kind, id: 'near', values: [] }, hour * HOUR);
  return openSpans(places[1].hours, day)
    .filter(([from]) => from < 24 * HOUR)
    .flat()
    .map((seconds) => seconds / HOUR);
}

test('sweeping an opening or closing time keeps the rest of the day', () => {
  const split = 'Mo-Sa 07:00-13:00,15:00-19:00';
  expect(hoursAfter(split, 'opens', 6)).toEqual([6, 13, 15, 19]);
  expect(hoursAfter(split, 'opens', 16.5)).toEqual([16.5, 19]);
  expect(hoursAfter(split, 'opens', 20)).toEqual([]);
  expect(hoursAfter(split, 'closes', 12)).toEqual([7, 12]);
  expect(hoursAfter(undefined, 'opens', 9)).toEqual([9, 24]);
});

test('a door is widened about its middle, and is only felt by a crowd', () => {
  const variants = [{ name: 'A', scenario: corridor() }];
  const { design, scenarios } = designStudy({
    variants,
    seeds: [1],
    sweep: { kind: 'width', id: 'gap', values: [1, 4] },
  });
  expect(design).toMatchObject({ cases: ['1 m', '4 m'], crowd: true, sweep: 'Door width of gap' });
  expect(scenarios[1].map.doors[0]).toMatchObject({ from: [50, 3], to: [50, 7] });
  expect(() => designStudy({ variants, seeds: [1], sweep: { kind: 'count', id: 'gap', values: [1] } })).toThrow(
    'no population "gap"',
  );
});

test('values are read as people type them', () => {
  expect(readSweepValues('opens', '4:30 pm, 17h00')).toEqual([16.5 * HOUR, 17 * HOUR]);
  expect(['1,1.5,2', '1; 1,5; 2', '1, 1.5, 2'].map((text) => readSweepValues('width', text).join())).toEqual(
    Array(3).fill('1,1.5,2'),
  );
  expect(() => readSweepValues('count', '10,2.5')).toThrow('"2.5" is not a whole number');
});

test('pairing finds a small steady difference under a large spread, and ignores who dropped out', () => {
  const design = { cases: ['A', 'Steady', 'Noisy', 'Harsh'], seeds: [1, 2, 3, 4], crowd: false };
  const people = (...efforts: (number | null)[]) =>
    efforts.map((effort, index) => schedule(`${index}`, effort, [visit('bread', 'near')]));
  const replications = replicationKeys(design).map((key) => {
    const [easy, hard] = [100 * key.seed, 900 * key.seed];
    const step = [0, 1 + key.seed / 10, key.seed % 2 ? 5 : -4, 3][key.case];
    const schedules = people(easy + step, key.case === 3 ? null : hard + step);
    return replicationOf(design, key, { baseline: people(easy, hard), days: schedules });
  });
  const result = studyResult(design, replications);
  const [effort, infeasible] = ['effort', 'infeasible'].map(
    (id) => result.measures.find((measure) => measure.id === id)?.cases,
  );
  expect(effort?.map(({ verdict }) => verdict)).toEqual([null, 'higher', 'unclear', 'higher']);
  expect(effort?.[1].difference?.mean).toBeCloseTo(1.25);
  expect(infeasible?.map(({ verdict }) => verdict)).toEqual([null, 'same', 'same', 'higher']);
  expect(studyResult(design, [...replications].reverse())).toEqual(result);
});
