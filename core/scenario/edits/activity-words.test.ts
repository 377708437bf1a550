import { expect, test } from 'vitest';
import { newParent } from './activity-tree.ts';
import { sentenceOf } from './activity-words.ts';
import { afterWork, step } from './testing/after-work.ts';

const scenario = afterWork();

test('reads an activity back as a sentence', () => {
  expect(scenario.activities.map(({ root }) => sentenceOf(root, scenario))).toEqual([
    'Either shop at the mall or (get cash, then (buy bread and buy meat, in any order)).',
    '(Do “Buy food”, collect the children at school-1 between 16:30 and 16:35 and perhaps drop bags at their own home, ' +
      'mixed together), then go home at their own home.',
  ]);
});

test('says how often, and brackets what is repeated', () => {
  const root = newParent('repeat', [step('cash'), step('bread')]);
  expect(sentenceOf(root, scenario)).toBe('(Get cash, then buy bread) 1 to 3 times.');
});
