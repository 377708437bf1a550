import { applyPatches, enablePatches, produce } from 'immer';
import { expect, test } from 'vitest';
import { buildClinic } from '../../resources/examples/clinic/clinic.ts';
import { rectangle } from '../common/geometry.ts';
import { Model } from '../service/model.ts';
import { checkScenario } from './checks/index.ts';
import { drawnDurationInWords, readDrawnDuration } from './edits/drawn-duration.ts';
import { repeated } from './edits/map-copies.ts';
import { withoutThings } from './edits/removal.ts';
import { readWindowEnd, windowEndInShort } from './windows.ts';

test.each([
  ['2-4 min', { uniform: [120, 240] }],
  ['4 – 2 minutes', { uniform: [120, 240] }],
  ['30 s to 1,5 min', { uniform: [30, 90] }],
  ['20-40', { uniform: [20, 40] }],
  ['3 +/- 1 min', { normal: [180, 60], min: 0 }],
  ['20 s on average', { exponential: 20 }],
  ['1:30', 90],
  ['-4', undefined],
  ['2-3-4', undefined],
])('the duration "%s" is read, and read back as it is written', (text, drawn) => {
  expect(readDrawnDuration(text)).toEqual(drawn);
  if (drawn) expect(readDrawnDuration(drawnDurationInWords(drawn))).toEqual(drawn);
});

test.each([
  ['+20 min', 'leave+00:20'],
  ['+20', 'leave+00:20'],
  ['+1h30', 'leave+01:30'],
  ['+45 s', 'leave+00:00:45'],
  ['Slot - 5 min', 'slot-00:05'],
  ['slot', 'slot'],
  ['4:30 pm', '16:30'],
  ['slot + soon', undefined],
])('the end of a window "%s" is read, and read back as it is written', (text, end) => {
  expect(readWindowEnd(text)).toBe(end);
  if (end) expect(readWindowEnd(windowEndInShort(end))).toBe(end);
});

test.each([
  ['places[1].queue', ({ places }) => Object.assign(places[1], { queue: 'gone' })],
  ['places[1].queue', ({ places }) => delete places[1].capacity],
  ['map.queues[0].path', ({ map }) => map.queues[0].path.splice(1)],
  ['map.queues[2].id', ({ map }) => map.queues.push({ ...map.queues[0], id: 'spare' })],
  ['populations[0].leave.slots.every', ({ populations }) => Object.assign(populations[0].leave.slots, { every: 0 })],
  ['populations[0].leave.slots.size', ({ populations }) => Object.assign(populations[0].leave.slots, { size: -1 })],
  [
    'populations[0].leave.slots.last',
    ({ populations }) => Object.assign(populations[0].leave.slots, { last: '08:00' }),
  ],
  ['populations[0].leave.slots', ({ populations }) => Object.assign(populations[0], { count: 100 })],
  ['populations[0].present', ({ populations }) => Object.assign(populations[0], { present: true })],
  ['tasks[0].duration', ({ tasks }) => Object.assign(tasks[0], { duration: { exponential: -20 } })],
])('a bad %s is a problem there, and its fix mends it', (field, spoil) => {
  enablePatches();
  const spoilt = produce(buildClinic(), (draft) => void spoil(draft));
  const problems = checkScenario(spoilt);
  expect(problems.map((problem) => problem.field)).toEqual([field]);
  expect(checkScenario(applyPatches(spoilt, problems[0].fix.patches))).toEqual([]);
});

test('a desk that is copied with its queue uses the copy, and forgets a queue that is deleted', () => {
  const queue = { kind: 'queue', id: 'reception-queue' };
  const { scenario } = repeated(buildClinic(), [queue, { kind: 'place', id: 'desk-1' }], 'ground', [10, 0]);
  expect(scenario.places.at(-1).queue).toBe('reception-queue-1');
  expect(checkScenario(withoutThings(scenario, [queue]))).toEqual([]);
});

test.each([
  ['line through a wall', ([line]) => line.path.push([6.8, -3])],
  ['waiting area off the ground', ([, area]) => Object.assign(area, { outline: rectangle(50, 0, 55, 5) })],
])('a %s is a problem with a place, and its fix mends it', (_, spoil) => {
  enablePatches();
  const spoilt = produce(buildClinic(), ({ map }) => void spoil(map.queues));
  const problems = new Model(spoilt).problems();
  expect(problems).toMatchObject([{ rule: 'queue-off-ground', location: {} }]);
  expect(new Model(applyPatches(spoilt, problems[0].fix.patches)).problems()).toEqual([]);
});
