import { expect, test } from 'vitest';
import { generatedTownXml } from '../bench/generated-town.ts';
import { secondsOf } from '../common/clock.ts';
import { imported } from '../formats/import/testing/imports.ts';
import { refuseErrors } from '../scenario/checks/index.ts';
import type { ActivityNode, Scenario } from '../scenario/scenario.ts';
import { Model } from '../service/model.ts';
import { canAddAfterWorkPeople, withAfterWorkPeople } from './after-work.ts';

const { scenario: town } = await imported('town.osm', generatedTownXml(4));

const without = (...types: string[]): Scenario => ({
  ...town,
  places: town.places.filter(({ type }) => !types.includes(type)),
});

/** Such as `sequence(a b)`. */
function outlineOf(node: ActivityNode): string {
  if (node.kind === 'task') return node.task;
  return 'children' in node ? `${node.kind}(${node.children.map(outlineOf).join(' ')})` : node.kind;
}

function activityIn(scenario: Scenario): string {
  const populated = withAfterWorkPeople(scenario, 10);
  refuseErrors(populated);
  return outlineOf(populated.activities[0].root);
}

test("a town with every kind of place gives the paper's activity", () => {
  expect(activityIn(town)).toBe(
    'sequence(interlace(either(buy-groceries sequence(get-cash anyOrder(buy-bread buy-meat))) collect-child repeat(drop-bags)) be-home)',
  );
});

test('errands with no place, or none that is open, are dropped', () => {
  const earlyBakers = without('supermarket', 'school', 'bank', 'atm');
  earlyBakers.places = earlyBakers.places.map((place) =>
    place.type === 'bakery' ? { ...place, hours: '06:00-12:00' } : place,
  );
  expect(activityIn(earlyBakers)).toBe('sequence(interlace(buy-meat repeat(drop-bags)) be-home)');
  expect(activityIn(without('supermarket', 'bakery', 'butcher', 'school'))).toBe('be-home');
});

test('without homes there is nobody to add', () => {
  expect(canAddAfterWorkPeople(without('home'))).toBe(false);
  expect(() => withAfterWorkPeople(without('home'), 1)).toThrow(/"home"/);
});

test('everybody has a schedule that ends at home, by way of the school that the home names', async () => {
  const scenario = withAfterWorkPeople(town, 200);
  const model = new Model(scenario);
  const schedules = await model.schedules({ seed: 1, threads: 1 });
  expect(schedules.map(({ status }) => status)).toEqual(Array(200).fill('planned'));
  for (const { visits } of schedules) {
    const home = scenario.places.find(({ id }) => id === visits.at(-1)?.place);
    expect(visits.find(({ task }) => task === 'collect-child')?.place).toBe(home?.own?.school);
  }
});

test('a crowd leaves over a longer time, within a day that holds it', () => {
  const [few, many] = [100, 10_000].map((count) => {
    const { day, populations } = withAfterWorkPeople(town, count);
    const [first, last] = (populations[0].leave as { uniform: string[] }).uniform.map(secondsOf);
    expect(secondsOf(day.start)).toBeLessThanOrEqual(first);
    return last - first;
  });
  expect(few).toBe(20 * 60);
  expect(many).toBeGreaterThan(2 * 3600);
});

test('adding people twice makes a second population', () => {
  const twice = withAfterWorkPeople(withAfterWorkPeople(town, 5), 7);
  refuseErrors(twice);
  expect(twice.populations.map(({ count }) => count)).toEqual([5, 7]);
});
