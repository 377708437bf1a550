import { expect, test } from 'vitest';
import { emptyScenario, type Scenario } from '../scenario.ts';
import { listOf } from '../things.ts';
import { sentenceOf } from './activity-words.ts';
import { branchLibrary, importBranch, importLibrary, libraryOf } from './library.ts';
import { withoutThings } from './removal.ts';
import { afterWork, step } from './testing/after-work.ts';

const ids = (list: { id: string }[]): string[] => list.map(({ id }) => id);
const everything = (): Scenario =>
  libraryOf(afterWork(), [
    { kind: 'activity', id: 'way-home' },
    { kind: 'archetype', id: 'parent' },
  ]);

test('a library holds what the chosen things need and no more', () => {
  const food = libraryOf(afterWork(), [{ kind: 'activity', id: 'food' }]);
  expect(ids(food.tasks)).toEqual(['mall', 'cash', 'bread', 'meat']);
  expect(ids(food.placeTypes)).toEqual(['mall', 'bank', 'bakery', 'butcher']);
  expect([food.archetypes, food.places, food.populations]).toEqual([[], [], []]);
  expect(ids(everything().activities)).toEqual(['food', 'way-home']);
});

test('particular places that the project lacks are left out, and said to be', () => {
  const { scenario, report } = importLibrary(emptyScenario(), everything());
  expect(JSON.stringify(scenario)).not.toMatch(/school-1|bank-1/);
  expect(scenario.archetypes[0].placeEffort).toEqual({ mall: 30 });
  expect(report[0]).toBe('Added 1 archetype, 2 activities, 7 tasks and 6 place types.');
  expect(report[1]).toContain('“school-1” and “bank-1”');
});

test('importing into the project of origin changes nothing', () => {
  const { scenario, added } = importLibrary(afterWork(), everything());
  expect(scenario).toEqual(afterWork());
  expect(added).toEqual([]);
});

test('clashing ids are renamed, references follow, and a second import adds nothing', () => {
  const project = emptyScenario();
  project.tasks = [{ id: 'bread', name: 'Feed the ducks', duration: 5 }];
  project.placeTypes = [{ id: 'shop', name: 'Bakery', tasks: ['bread'] }];
  project.activities = [{ id: 'food', name: 'Buy food', root: step('bread') }];
  const { scenario } = importLibrary(project, everything());
  expect(scenario.activities[0]).toBe(project.activities[0]);
  expect(scenario.placeTypes[0].tasks).toEqual(['bread', 'buy-bread']);
  expect(scenario.archetypes[0].tasks).toEqual({ 'buy-bread': { penalty: 0.4 } });
  expect(sentenceOf(scenario.activities[1].root, scenario)).toContain('buy bread and buy meat');
  expect(sentenceOf(scenario.activities[2].root, scenario)).toContain('“Buy food 2”');
  expect(importLibrary(scenario, everything()).scenario).toEqual(scenario);
});

test.each(['population', 'task', 'placeType'] as const)('a %s that is cut and pasted is back as it was', (kind) => {
  const [thing] = listOf(afterWork(), kind);
  const refs = [{ kind, id: thing.id }];
  const { scenario, added } = importLibrary(withoutThings(afterWork(), refs), libraryOf(afterWork(), refs));
  expect(added).toEqual(refs);
  expect(listOf(scenario, kind).at(-1)).toEqual(thing);
});

test('a copied branch brings what it needs to another project, and nothing to its own', () => {
  const source = afterWork();
  const node = { kind: 'use', activity: 'food' } as const;
  expect(importBranch(source, branchLibrary(source, node))).toEqual({ scenario: afterWork(), node });
  const { scenario } = importBranch(emptyScenario(), branchLibrary(source, node));
  expect([ids(scenario.activities), ids(scenario.tasks)]).toEqual([['food'], ['mall', 'cash', 'bread', 'meat']]);
});
