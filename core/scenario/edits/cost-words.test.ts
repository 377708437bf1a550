import { expect, test } from 'vitest';
import { easiestPace, loadInWords, paceInWords, placeEffortInWords, waitingInWords } from './cost-words.ts';

// A metre costs 0.8 at a walk, and 1.25 in a hurry.
const walk = { id: 'walk', speed: 1.25, cost: 1 };
const hurry = { id: 'hurry', speed: 2, cost: 2.5 };

test('tells costs as metres at the easiest pace', () => {
  expect(easiestPace({ paces: [hurry, { id: 'still', speed: 0, cost: 1 }, walk] })).toBe(walk);
  expect(waitingInWords({ uniform: [1, 3] }, walk)).toBe('Would walk 150 m further to save a minute’s wait.');
  expect(paceInWords(hurry, walk)).toBe('100 m saves 30 s, but tires like 156 m at “walk”.');
  expect(placeEffortInWords(-40, walk)).toBe('Would walk 50 m further to go there.');
  expect(loadInWords(0.2, walk)).toBe('Afterwards, 100 m tires like 120 m.');
});
