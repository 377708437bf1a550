import { expect, test } from 'vitest';
import { withNewId } from './renaming.ts';
import { afterWork } from './testing/after-work.ts';

test.each([
  ['task', 'bread'],
  ['placeType', 'house'],
  ['placeType', 'butcher'],
  ['activity', 'food'],
  ['activity', 'way-home'],
  ['archetype', 'parent'],
  ['population', 'parents'],
] as const)('a new id for the %s %s is a search and replace in the file', (kind, id) => {
  const scenario = afterWork();
  scenario.populations[0].activityMix = [
    ['way-home', 1],
    ['food', 2],
  ];
  const expected = JSON.stringify(scenario).replaceAll(`"${id}"`, '"__proto__"');
  expect(JSON.stringify(withNewId(scenario, kind, id, '__proto__'))).toBe(expected);
});

test('things of another kind keep a shared id', () => {
  const { tasks, placeTypes } = withNewId(afterWork(), 'task', 'mall', 'shop');
  expect([tasks[0].id, placeTypes[0]]).toEqual(['shop', { id: 'mall', tasks: ['shop'] }]);
});
