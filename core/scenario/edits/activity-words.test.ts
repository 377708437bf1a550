import { expect, test } from 'vitest';
import { newParent } from './activity-tree.ts';
import { sentenceOf } from './activity-words.ts';
import { afterWork, step } from './testing/after-work.ts';

const scenario = afterWork();
const [food, wayHome] = scenario.activities.map(({ root }) => root);

test.each([
  [food, 'Either shop at the mall, or (get cash, then buy bread and buy meat in any order).'],
  [
    wayHome,
    'Mixed together: do “Buy food”; collect the children at school-1 between 16:30 and 16:35; perhaps drop bags at their own home. Then go home.',
  ],
  [newParent('repeat', [step('cash'), step('bread')]), '(Get cash and then buy bread) 1 to 3 times.'],
  [
    newParent('anyOrder', [step('cash'), newParent('either', [step('bread'), step('meat')])]),
    'In any order: get cash; either buy bread or buy meat.',
  ],
])('reads an activity back as a sentence: %#', (root, sentence) => {
  expect(sentenceOf(root, scenario)).toBe(sentence);
});
