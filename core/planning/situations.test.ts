import { expect, test } from 'vitest';
import { clockOf } from '../common/clock.ts';
import { newParent } from '../scenario/edits/activity-tree.ts';
import { afterWork, step } from '../scenario/edits/testing/after-work.ts';
import type { ActivityNode } from '../scenario/scenario.ts';
import { type SituationSummary, summariseSituations } from './situations.ts';

function summaryOf(root: ActivityNode, bankHours?: string): SituationSummary {
  const scenario = afterWork();
  scenario.placeTypes[1].hours = bankHours;
  return summariseSituations({ ...scenario, activities: [{ id: 'it', root }] }, 'it');
}

const intervalsOf = ({ drawn = [] }: SituationSummary): (string | undefined)[] =>
  drawn.map(({ feasible }) => feasible?.map((time) => (Number.isFinite(time) ? clockOf(time) : '')).join('-'));

const cashThenChild = newParent('sequence', [step('cash'), { ...step('child'), window: ['16:30', '16:35'] }]);

test('intervals follow from windows, hours and durations', () => {
  expect(intervalsOf(summaryOf(cashThenChild))).toEqual(['16:00-16:34', '16:01-16:35', '16:31-']);
  expect(intervalsOf(summaryOf(cashThenChild, '16:10-16:20'))).toEqual(['16:00-16:20', '16:11-16:35', '16:31-']);
  expect(intervalsOf(summaryOf(cashThenChild, '17:00-18:00'))).toEqual([undefined, undefined, undefined]);
});

test('a huge activity is sampled, and neither counted nor drawn', () => {
  const tasks = Array.from({ length: 40 }, (_, index) => step(`task-${index}`));
  const summary = summaryOf(newParent('anyOrder', tasks));
  expect(summary).toMatchObject({ situations: null, drawn: undefined });
  expect(summary.samples.map((sample) => new Set(sample).size)).toEqual(new Array(12).fill(40));
});
