import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareSchedules } from './comparison.ts';
import { findingOf } from './findings.ts';
import { gistsOf } from './gist.ts';
import { livedChange } from './lived-change.ts';
import { corridor, schedule, visit } from './testing/fixtures.ts';

function day(id, seconds, { dropped = [], unreached = [], effort = seconds, heldUpSeconds = 0 } = {}) {
  const visits = [visit('bread', 'near'), visit('rest', 'home')].filter(
    ({ task }) => ![...dropped, ...unreached].includes(task),
  );
  const lived = { seconds, effort, metres: 100, queuedSeconds: 0, heldUpSeconds, dropped, unreached };
  return { ...schedule(id, effort, visits), status: unreached.length > 0 ? 'limit' : 'planned', lived };
}

function finding(a, b) {
  const [comparison, lived] = [compareSchedules(a, b), livedChange(corridor(), a, b)];
  return findingOf(['A', 'B'], { basis: 'lived', comparison, lived, overloads: [[], []] });
}

const GAVE_UP = { dropped: ['bread'] };
const CUT_SHORT = { unreached: ['bread', 'rest'] };

test('the first sentence gives the time saved and the tasks won', () => {
  const a = [day('1', 3600), day('2', 3000), day('3', 100, GAVE_UP), day('4', 100, GAVE_UP)];
  const b = [day('1', 1200), day('2', 1800), day('3', 5000), day('4', 50, GAVE_UP)];
  expect(finding(a, b)).toEqual([
    'With “B”, the average trip is 30 min shorter (25 min instead of 55 min), and 1 more of the 4 people gets to “bread” (3 instead of 2).',
    'Of 4 people, 3 gain and 0 lose.',
    '1 person still does not get everything done.',
  ]);
  expect(gistsOf([a, b]).map(({ seconds }) => seconds)).toEqual([3300, 1500]);
});

test('a loss of tasks is told before the time that it saves the others', () => {
  const [first] = finding([day('1', 1200), day('2', 1200)], [day('1', 600), day('2', 60, GAVE_UP)]);
  expect(first).toMatch(/^With “B”, 1 fewer of the 2 people gets to “bread” \(1 instead of 2\), but .* 10 min shorter/);
});

test('nobody gains by giving up or by being cut short, however quick it is', () => {
  const seconds = fc.integer({ min: 1, max: 9000 });
  fc.assert(
    fc.property(seconds, seconds, fc.constantFrom(GAVE_UP, CUT_SHORT), (before, after, undone) => {
      const worse = compareSchedules([day('1', before)], [day('1', after, undone)]);
      expect(worse).toMatchObject({ gain: 0, lose: 1, secondsChange: null, sooner: 0 });
      const alike = compareSchedules([day('1', before, undone)], [day('1', after, undone)]);
      expect(alike).toMatchObject({ gain: 0, lose: 0, secondsChange: null });
    }),
    { seed: 1 },
  );
});

test('a few seconds, or another turn in the same jam, are no finding', () => {
  const jam = (heldUpSeconds) => ({ heldUpSeconds });
  const a = [day('1', 60), day('2', 60), day('3', 130, jam(100))];
  const b = [day('1', 56), day('2', 54), day('3', 145, jam(115))];
  expect(finding(a, b)).toEqual([
    'With “B”, the average trip takes about as long (1 min 25 s).',
    'None of the 3 people gains or loses noticeably.',
  ]);
});

test('a longer day is a loss even to somebody whom waiting costs nothing', () => {
  expect(compareSchedules([day('1', 100, { effort: 90 })], [day('1', 900, { effort: 90 })]).lose).toBe(1);
});
